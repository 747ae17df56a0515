import { jpegWith, pngWith, thumbnailExif } from "@redact-audit/backends/image/parts/containers.fixture";
import { chunksOf } from "@redact-audit/backends/image/parts/png-chunks";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { auditBytes } from "../audit.fixture.ts";
import { NAME } from "../filing.fixture.ts";
import { imageOf, pictureOf } from "../scan.fixture.ts";
import { solidBox } from "../solid-box.ts";
import { residue } from "./index.ts";
import { attach, find, redacted } from "./residue.fixture.ts";

const SIZE = { width: 300, height: 120 };
const SCALE = 2;
const PLACE = [26, 72, 170, 98];

/** An account screen, whose last line is the name. */
const screen = (more, name = NAME) =>
  pictureOf(
    buildPdf((page) => {
      page.text("Customer record for review", { x: 30, y: 40, size: 14 });
      page.text(name, { x: 30, y: 90, size: 14 });
      more?.(page);
    }, SIZE),
    SCALE,
  );
const [whole, barred, blank] = [
  await screen(),
  await screen((page) => page.box(PLACE)),
  await screen(undefined, " "),
];
const png = (pixels) => imageOf(pixels).png().toBuffer();
const jpeg = (pixels, width) => imageOf(pixels).resize(width).jpeg({ quality: 90 }).toBuffer();

function inPdf(entries, data, mask) {
  const picture = `/Subtype /Image /Width ${whole.width} /Height ${whole.height} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
  return buildPdf((page, pdf) => {
    const masked = mask ? `/SMask ${pdf.objects.addStream(picture, mask)}` : "";
    page.place(pdf.objects.addStream(`${picture} ${entries} ${masked}`, data), [72, 72, 372, 192]);
  });
}

describe("a thumbnail from before the bar", async () => {
  const withThumbnail = async (pixels) =>
    jpegWith(await jpeg(barred), 0xe1, thumbnailExif(await jpeg(pixels, 400)));
  const [stale, current] = [await withThumbnail(whole), await withThumbnail(barred)];

  test("in a JPEG", async () => {
    expect(await find(stale)).toEqual([`error the EXIF thumbnail ${NAME}`]);
    expect(await find(current)).toEqual([]);
  });

  test("in a JPEG in a PDF", async () => {
    const [finding, ...others] = await find(inPdf("/Filter /DCTDecode", stale));
    expect([finding.replace(/\d+/, "N"), others]).toEqual([
      `error the image in object N, the EXIF thumbnail ${NAME}`,
      [],
    ]);
    expect(await find(inPdf("/Filter /DCTDecode", current))).toEqual([]);
  });
});

test("a further frame with no bar", async () => {
  const animated = async (pixels) => {
    const { chunks } = chunksOf(await png(pixels));
    const control = Buffer.concat([Buffer.alloc(4), chunks[0].body.subarray(0, 8), Buffer.alloc(14)]);
    const data = chunks.filter(({ type }) => type === "IDAT").map(({ body }) => body);
    return pngWith(await png(barred), ["fcTL", control], ["fdAT", Buffer.concat([Buffer.alloc(4), ...data])]);
  };
  expect(await find(await animated(whole))).toEqual([`error further frame 1 ${NAME}`]);
  expect(await find(await animated(barred))).toEqual([]);
});

test("a TIFF's second image with no bar, if it is marked as a copy of the first", async () => {
  const tiff = async (second, subfileType) => {
    const { width, height } = barred;
    const raw = { width, height: 2 * height, channels: 1, pageHeight: height };
    const bytes = await imageOf({ ...raw, data: Buffer.concat([barred.data, second.data]) })
      .tiff({ compression: "deflate" })
      .toBuffer();
    const tag = Buffer.from("fe00040001000000", "hex");
    bytes[bytes.lastIndexOf(tag) + tag.length] = subfileType;
    return bytes;
  };
  expect(await find(await tiff(whole, 1))).toEqual([`error smaller copy 1 ${NAME}`]);
  expect(await find(await tiff(barred, 1))).toEqual([]);
  expect(await find(await tiff(whole, 2))).toEqual([]);
});

test("the uncropped original after the end of a picture", async () => {
  const cropped = await imageOf(whole)
    .extract({ left: 0, top: 0, width: whole.width, height: 120 })
    .png()
    .toBuffer();
  expect(await find(Buffer.concat([cropped, await png(whole)]))).toEqual([
    `error the data after the end of the image ${NAME}`,
  ]);
  expect(await find(Buffer.concat([cropped, cropped]))).toEqual([]);
});

test("a leftover header after the end of a picture is not a damaged file", async () => {
  const header = Buffer.from("49492a00d8400000", "hex");
  const { findings, incomplete } = await auditBytes(Buffer.concat([await png(barred), header]), [residue]);
  expect([findings, incomplete]).toEqual([[], []]);
});

describe("words that were erased to transparency", () => {
  const [x0, y0, x1, y1] = PLACE.map((side) => side * SCALE);
  const alpha = Buffer.alloc(whole.data.length, 255);
  for (let y = y0; y < y1; y++) alpha.fill(0, y * whole.width + x0, y * whole.width + x1);

  test("in a PNG", async () => {
    const raw = { width: whole.width, height: whole.height, channels: 1 };
    const erased = (pixels) => imageOf(pixels).joinChannel(alpha, { raw }).png().toBuffer();
    expect(await find(await erased(whole))).toEqual([`error the transparent pixels ${NAME}`]);
    expect(await find(await erased(blank))).toEqual([]);
  });

  test("but not where only the paper around them is transparent", async () => {
    const lettered = alpha.map((opacity, at) => (whole.data[at] < 250 ? 255 : opacity));
    expect(await find(inPdf("", whole.data, lettered))).toEqual([]);
  });

  test("where the hole fits the words closely", async () => {
    const snug = Buffer.alloc(whole.data.length, 255);
    for (let y = 78 * SCALE; y < 92 * SCALE; y++)
      snug.fill(0, y * whole.width + 29 * SCALE, y * whole.width + 132 * SCALE);
    const raw = { width: whole.width, height: whole.height, channels: 1 };
    const erased = (pixels) => imageOf(pixels).joinChannel(snug, { raw }).png().toBuffer();
    expect(await find(await erased(await screen(undefined, "Wendeline Moss")))).toEqual([
      "error the transparent pixels Wendeline Moss",
    ]);
    expect(await find(await erased(blank))).toEqual([]);
  });

  test("in a PDF", async () => {
    const { findings } = await auditBytes(inPdf("", whole.data, alpha), [residue]);
    expect(findings).toMatchObject([{ code: "old-content-transparent", severity: "error", text: NAME }]);
    expect(await find(inPdf("", blank.data, alpha))).toEqual([]);
  });
});

describe("a subset font", () => {
  const withFont = (characters, shown) => (page, pdf) => {
    const hex = (code, digits) => code.toString(16).padStart(digits, "0");
    const pairs = [...characters].map(
      (character, at) => `<${hex(65 + at, 2)}> <${hex(character.charCodeAt(0), 4)}>`,
    );
    const map = pdf.objects.addStream(
      "",
      `1 begincodespacerange <00> <ff> endcodespacerange ${pairs.length} beginbfchar ${pairs.join(" ")} endbfchar`,
    );
    const font = pdf.objects.add(
      `<< /Type /Font /Subtype /Type1 /BaseFont /ABCDEF+Lettering /ToUnicode ${map} >>`,
    );
    page.raw(`BT ${page.resource("Font", font)} 12 Tf 72 100 Td (${shown}) Tj ET`);
  };
  const textsOf = async (bytes) =>
    (await auditBytes(bytes, [residue])).findings.map((f) => `${f.severity} ${f.text}`);

  test("whose unused characters spell removed words is a warning", async () => {
    expect(await textsOf(redacted(withFont("To Marlwe", "AB")))).toEqual(["warning Marlwe"]);
  });

  test("is no finding if the only black shape is a legend's swatch or part of an icon", async () => {
    const beside = (shape) =>
      buildPdf((page, pdf) => {
        page.text("Stakeholders", { x: 72, y: 200, size: 12 });
        page.raw(`0 g ${shape} f`);
        withFont("To Marlwe", "AB")(page, pdf);
      });
    const [bar, swatch] = [beside("146 590 40 12 re"), beside("146 590 14 12 re")];
    expect(await textsOf(bar)).toEqual(["warning Marlwe"]);
    expect(await textsOf(swatch)).toEqual([]);
    const icon = beside("147 590 m 160 591 l 159 602 l 146 601 l h");
    expect((await auditBytes(swatch, [residue])).redactions).toHaveLength(1);
    expect((await auditBytes(icon, [residue])).redactions ?? []).toEqual([]);
  });

  test("is no finding if the page uses its characters, or nothing was redacted", async () => {
    expect(await textsOf(redacted(withFont("To Marlwe", "ABCDEFGHI")))).toEqual([]);
    expect(await textsOf(buildPdf(withFont("To Marlwe", "AB")))).toEqual([]);
  });
});

test("an attachment that cannot be read is named once, whichever detectors run", async () => {
  const bytes = buildPdf((_, pdf) => attach(pdf, Buffer.from("377abcaf271c00040000", "hex")));
  const codesOf = async (detector) => {
    const { incomplete, notes } = await auditBytes(bytes, [detector]);
    return [incomplete, notes].map((entries) => entries.map(({ code }) => code));
  };
  expect(await codesOf(solidBox)).toEqual([["unread-attachment"], []]);
  expect(await codesOf(residue)).toEqual([["unread-attachment"], []]);
  expect(await codesOf([residue, { otherAttachments: "note" }])).toEqual([[], ["unread-attachment"]]);
});
