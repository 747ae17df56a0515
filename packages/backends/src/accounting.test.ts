import { createHash } from "node:crypto";
import { deflateSync, gzipSync } from "node:zlib";
import { findIdentifiers } from "@redact-audit/analysis/identifiers/index";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { bytesOf, jpegWith, number, pngWith, tiffOf, webpWith } from "./image/parts/containers.fixture.ts";
import { mupdf, openWith, pdfBackends } from "./index.ts";

const SSN = "523-41-7789";
const RUNS = { seed: 14, numRuns: 300 };

/** Whether a file's texts have the identifier, and what it names as unread or attached. */
async function account(bytes, backend = mupdf) {
  const document = await openWith(backend, bytes, { limits: DEFAULT_LIMITS });
  try {
    const texts = await document.texts();
    const attachments = await document.attachments();
    return {
      found: texts
        .filter(({ text }) => findIdentifiers(text).some((each) => each.text === SSN))
        .map((t) => t.location),
      unread: (await document.unread()).map(({ location }) => location),
      attached: attachments
        .filter(({ kind }) => kind !== "text")
        .map(({ location, kind }) => `${kind}: ${location}`),
      problems: document.problems,
    };
  } finally {
    await document.close();
  }
}

const NOTHING = { found: [], unread: [], attached: [], problems: [] };
const isAccountedFor = async (bytes, backend) =>
  Object.values(await account(bytes, backend)).some((list) => list.length > 0);

const noise = (seed, length) =>
  createHash("shake256", { outputLength: length }).update(String(seed)).digest();
const sentence = fc.constantFrom(SSN, `SSN ${SSN}`, `The number of the witness is ${SSN}, as stated.`);
/** The ways in which programs store text. */
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  (text) => Buffer.from(`<?xml version="1.0"?><note about="${text}"/>`),
  (text) => Buffer.from(`%!PS-Adobe-3.0\n/Text (${text}) def`),
  (text, seed) => bytesOf(noise(seed, 20), `\0${text}\0`, noise(seed + 1, 100)),
  (text) => deflateSync(text),
  (text) => gzipSync(text),
];
const payload = fc
  .tuple(fc.constantFrom(...ENCODINGS), sentence, fc.nat())
  .map(([encode, text, seed]) => encode(text, seed));

const plain = () => sharp({ create: { width: 16, height: 16, channels: 3, background: "white" } });
const [JPEG, PNG, WEBP, TIFF] = await Promise.all(
  ["jpeg", "png", "webp", "tiff"].map((kind) => plain()[kind]().toBuffer()),
);

const exif = fc
  .tuple(fc.constantFrom(0x10e, 0x13b, 0x2bc, 0x83bb, 0x9286, 0x1234), fc.constantFrom(1, 2, 7), payload)
  .map(([id, type, data]) => tiffOf(data, [[id, type, data.length, 8]]));
const xmp = fc
  .tuple(
    fc.constantFrom("dc:source", "photoshop:Headline", "xmpMM:DocumentID", "xmp:ModifyDate"),
    sentence,
    fc.boolean(),
  )
  .map(([name, text, isAttribute]) =>
    isAttribute ? `<rdf:Description ${name}="${text}"/>` : `<${name}>${text}</${name}>`,
  );
const photoshop = sentence.map((text) =>
  bytesOf(
    "Photoshop 3.0\x008BIM\x04\x04\0\0",
    number(text.length + 5, 4),
    "\x1c\x02\x78",
    number(text.length, 2),
    text,
  ),
);
const jpeg = fc.oneof(
  fc
    .tuple(fc.oneof(fc.integer({ min: 0xe0, max: 0xef }), fc.constant(0xfe)), payload)
    .map((part) => jpegWith(JPEG, ...part)),
  exif.map((data) => jpegWith(JPEG, 0xe1, bytesOf("Exif\0\0", data))),
  // A tag that was deleted, and whose value was not.
  sentence.map((text) =>
    jpegWith(JPEG, 0xe1, bytesOf("Exif\0\0", tiffOf(Buffer.from(text), [[0x112, 3, 1, 0x10000]]))),
  ),
  xmp.map((packet) => jpegWith(JPEG, 0xe1, bytesOf("http://ns.adobe.com/xap/1.0/\0", packet))),
  photoshop.map((data) => jpegWith(JPEG, 0xed, data)),
  payload.map((data) => bytesOf(JPEG, data)),
);
const pngChunk = fc.oneof(
  fc.tuple(fc.stringMatching(/^[a-z][a-z][A-Z][a-z]$/), payload),
  payload.map((data) => ["tEXt", bytesOf("Comment\0", data)]),
  payload.map((data) => ["zTXt", bytesOf("Comment\0\0", deflateSync(data))]),
  payload.map((data) => ["iTXt", bytesOf("Comment\0\x01\0en\0\0", deflateSync(data))]),
  sentence.map((text) => ["tEXt", bytesOf(text, "\0yes")]),
  xmp.map((packet) => ["iTXt", bytesOf("XML:com.adobe.xmp\0\0\0\0\0", packet)]),
  exif.map((data) => ["eXIf", data]),
);
const image = fc.oneof(
  jpeg,
  pngChunk.map((chunk) => pngWith(PNG, chunk)),
  fc
    .oneof(
      fc.tuple(fc.constantFrom("XMP ", "note"), payload),
      exif.map((data) => ["EXIF", data]),
    )
    .map((chunk) => webpWith(WEBP, ...chunk)),
  fc.tuple(fc.constantFrom(PNG, WEBP, TIFF), payload).map((pieces) => bytesOf(...pieces)),
);

const key = fc.oneof(
  fc.stringMatching(/^Z[a-z]{2,8}$/),
  fc.constantFrom(..."Private Data Contents Metadata JS V ToUnicode FontFile2 Thumb SMask N XFA".split(" ")),
);
const filtered = fc.constantFrom(
  (data) => ["", data],
  (data) => ["/Filter /FlateDecode", deflateSync(data)],
  (data) => ["/Filter [/ASCIIHexDecode /FlateDecode]", `${deflateSync(data).toString("hex")}>`],
);
/** Each makes a dictionary's entry. */
const entry = fc.oneof(
  fc.tuple(key, payload, filtered).map(
    ([name, data, filter]) =>
      (pdf) =>
        `/${name} ${pdf.objects.addStream(...filter(data))}`,
  ),
  fc.tuple(key, payload).map(
    ([name, data]) =>
      () =>
        `/${name} [<${data.toString("hex")}>]`,
  ),
  fc.tuple(fc.constantFrom("NM", "M", "DA", "Lang", "ID", "FontFamily"), sentence).map(
    ([name, text]) =>
      () =>
        `/${name} (${text})`,
  ),
  fc.constantFrom(`/${SSN} true`, `/State /SSN#20${SSN}`, `/A 1 % ${SSN}\n`).map((text) => () => text),
);
const HOLDERS = [
  (_, pdf, given) => pdf.catalog.push(`/PieceInfo << /Program << ${given} >> >>`),
  (_, pdf, given) => pdf.trailer.push(`/Extra ${pdf.objects.add(`<< ${given} >>`)}`),
  (_, pdf, given) => pdf.objects.add(`<< ${given} >>`),
  (page, _, given) => page.annotation("Text", [0, 0, 9, 9], `/Extra << ${given} >>`),
  (page, _, given) => page.resource("Properties", `<< ${given} >>`),
];
const IMAGE = "/Subtype /Image /Width 16 /Height 16 /BitsPerComponent 8 /ColorSpace /DeviceRGB";
const EMPTY = buildPdf(() => {});
const pdf = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom(...HOLDERS), entry)
      .map(([hold, make]) => buildPdf((page, file) => hold(page, file, make(file)))),
  },
  fc
    .tuple(payload, filtered)
    .map(([data, filter]) => buildPdf((_, file) => file.objects.addStream(...filter(data)))),
  fc.tuple(jpeg, fc.boolean()).map(([data, isPacked]) =>
    buildPdf((page, file) => {
      const filters = `/Filter [${isPacked ? "/FlateDecode" : ""} /DCTDecode]`;
      page.place(
        file.objects.addStream(`${IMAGE} ${filters}`, isPacked ? deflateSync(data) : data),
        [0, 0, 99, 99],
      );
    }),
  ),
  fc
    .tuple(sentence, fc.boolean())
    .map(([text, isComment]) =>
      buildPdf((page) => page.raw(isComment ? `% ${text}\n` : `/Span << /Note (${text}) >> BDC EMC`)),
    ),
  payload.map((data) => bytesOf(EMPTY, data)),
  sentence.map((text) =>
    bytesOf(Buffer.from(EMPTY).toString("latin1").replace("trailer", `% ${text}\ntrailer`)),
  ),
);

describe("an identifier that is hidden anywhere is found, or the file is marked as not wholly searched", () => {
  test("in an image", () =>
    fc.assert(
      fc.asyncProperty(image, (bytes) => isAccountedFor(bytes)),
      RUNS,
    ));

  test.each(pdfBackends)("in a PDF, with $name", (backend) =>
    fc.assert(
      fc.asyncProperty(pdf, (bytes) => isAccountedFor(bytes, backend)),
      RUNS,
    ),
  );

  test("and the same files without it have nothing to report", async () => {
    const withPicture = buildPdf((page, file) =>
      page.place(file.objects.addStream(`${IMAGE} /Filter /DCTDecode`, JPEG), [0, 0, 99, 99]),
    );
    for (const bytes of [JPEG, PNG, WEBP, TIFF, EMPTY, withPicture])
      expect(await account(bytes)).toEqual(NOTHING);
  });
});

describe.each(pdfBackends)("$name", (backend) => {
  const accountFor = (draw) => account(buildPdf(draw), backend);
  const inTrailer = (data) =>
    accountFor((_, file) => file.trailer.push(`/Extra [${file.objects.addStream("", data)}]`));

  test("a stream that no viewer reads is searched, attached or named as unread", async () => {
    expect(await inTrailer(`SSN ${SSN}`)).toEqual({ ...NOTHING, found: ["object 3"] });
    expect(await inTrailer(EMPTY)).toEqual({ ...NOTHING, attached: ["document: the file in object 3"] });
    expect(await inTrailer(bytesOf("Rar!\x1a\x07\x01\0", noise(1, 100)))).toEqual({
      ...NOTHING,
      attached: ["other: the file in object 3"],
    });
    expect(await inTrailer(noise(1, 200))).toEqual({ ...NOTHING, unread: ["object 3"] });
    expect(await inTrailer(noise(1, 16))).toEqual(NOTHING);
  });

  test("fonts, color profiles and color tables are structure", async () => {
    const found = await accountFor((page, { objects }) => {
      const data = () => objects.addStream("", noise(2, 300));
      page.resource("Font", `<< /FontDescriptor << /FontName /A /FontFile2 ${data()} >> >>`);
      page.resource("ColorSpace", `[/Indexed [/ICCBased ${data()}] 99 <${noise(3, 300).toString("hex")}>]`);
    });
    expect(found).toEqual(NOTHING);
  });

  test("the names in a signer's certificate are searched", async () => {
    const signed = (name) => {
      const values = bytesOf("\x13", number(name.length, 1), name, "\x04\x64", noise(4, 100));
      const hex = bytesOf("\x30\x81", number(values.length, 1), values, Buffer.alloc(40)).toString("hex");
      return accountFor((_, file) =>
        file.catalog.push(`/Signed ${file.objects.add(`<< /ByteRange [] /Contents <${hex}> >>`)}`),
      );
    };
    expect(await signed(SSN)).toEqual({ ...NOTHING, found: ["object 3"] });
    expect(await signed("Harbor Office")).toEqual(NOTHING);
  });

  test("an object that one save defines twice is named", async () => {
    const twice = bytesOf(
      Buffer.from(EMPTY).toString("latin1").replace("1 0 obj", "1 0 obj (old) endobj\n$&"),
    );
    expect((await account(twice, backend)).unread).toEqual(["an earlier definition of object 1"]);
  });
});

test("a palette in EXIF data is searched, and is not named as unread", async () => {
  const tagged = (id, data) =>
    account(jpegWith(JPEG, 0xe1, bytesOf("Exif\0\0", tiffOf(data, [[id, 1, data.length, 8]]))));
  expect(await tagged(0x5102, noise(5, 768))).toEqual(NOTHING);
  expect((await tagged(0x5102, bytesOf(noise(5, 99), `\0${SSN}\0`))).found).toEqual(["EXIF metadata"]);
  expect((await tagged(0x5102, noise(5, 2000))).unread).toEqual(["EXIF metadata"]);
  expect((await tagged(0x1234, noise(5, 768))).unread).toEqual(["EXIF metadata"]);
});

test("an image whose metadata is damaged is still accounted for", () =>
  fc.assert(
    fc.asyncProperty(jpeg, fc.nat(), fc.nat(255), async (bytes, at, byte) => {
      const added = Math.max(1, bytes.length - JPEG.length - 6);
      const damaged = Buffer.from(bytes).fill(byte, 6 + (at % added), 7 + (at % added));
      const file = buildPdf((page, { objects }) =>
        page.place(objects.addStream(`${IMAGE} /Filter /DCTDecode`, damaged), [0, 0, 9, 9]),
      );
      expect((await account(file)).problems).toEqual([]);
    }),
    RUNS,
  ));
