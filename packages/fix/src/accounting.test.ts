// Nothing of a secret stays, and nothing else goes unreported.
import { bytesOf, jpegWith, tiffOf } from "@redact-audit/backends/image/parts/containers.fixture";
import { grow } from "@redact-audit/core/geometry/box";
import { imageOf, photograph, SHEET, scannedPdf, scanOf, WHOLE } from "@redact-audit/detectors/scan.fixture";
import { SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { attach, expanded, fixed, fixOne, graysIn, objectsOf, SSN, textOf } from "./fix.fixture.ts";

const WHITE = [255, 255, 255];
const covered = (page) => page.box(page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET));
const listed = ({ findings }) => findings.map(({ severity, text }) => `${severity} ${text}`);

describe("the concealed text of a warning", () => {
  const ASIDE = "The board discussed a settlement in private";
  const withAside = (color) =>
    buildPdf((page, { objects, trailer }) => {
      page.text("The meeting was called to order.");
      page.text(ASIDE, { y: 300, color });
      trailer.push(`/Info ${objects.add(`<< /Subject (${ASIDE}) >>`)}`);
    });

  it("is removed with no bar, and only there", async () => {
    const file = await fixed(withAside(WHITE), { reveal: true });
    expect([listed(file), file.warnings]).toEqual([[`warning ${ASIDE}`], []]);
    expect(await textOf(file.bytes)).toBe("The meeting was called to order.");
    expect(await graysIn(file.bytes, [60, 280, 400, 310])).toEqual([255, 255]);
    expect(expanded(file.bytes)).toContain(`(${ASIDE})`);
  });

  it("stays when it can be seen, or is allowed", async () => {
    const allow = [{ text: ASIDE, reason: "It is public." }];
    expect(await textOf((await fixed(withAside([0, 0, 0]))).bytes)).toContain(ASIDE);
    expect(await textOf((await fixed(withAside(WHITE), { config: { allow } })).bytes)).toContain(ASIDE);
  });

  it("stays, and is listed, when part of it shows", async () => {
    const pdf = buildPdf((page) => {
      const [x0, y0, x1, y1] = page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET);
      page.box([x0, y0 + 7, x1, y1 + 4]);
    });
    const file = await fixOne(pdf, {
      config: { detectors: { "solid-box": "warning", "weak-redaction": "off" } },
    });
    expect(file).toMatchObject({ findings: [], warnings: [{ detector: "solid-box" }] });
    expect(await textOf(file.bytes)).toContain(SECRET);
  });
});

describe("other text under a cover", () => {
  it("stays when only a match under that cover is removed", async () => {
    const pdf = buildPdf((page) => page.box(page.text("Ledgers and letters were kept.").bbox));
    const file = await fixOne(pdf, {
      patterns: ["and"],
      config: { detectors: { "solid-box": "off" } },
      reveal: true,
    });
    expect([listed(file), await textOf(file.bytes)]).toEqual([["error and"], "Ledgers letters were kept."]);
  });

  it.each([false, true])("is listed when it goes with a finding (dry run: %s)", async (dryRun) => {
    const pdf = buildPdf((page) => {
      const [x0, y0, x1, y1] = page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET);
      page.text("xxxx xxxx", { x: x0, y: y1 + 10 });
      page.box([x0, y0, x1, y1 + 14]);
    });
    const file = await fixOne(pdf, { dryRun, reveal: true });
    expect(listed(file)).toEqual([`error ${SECRET}`, "info xxxx xxxx"]);
    expect([file.status, "bytes" in file]).toEqual(dryRun ? ["planned", false] : ["mended", true]);
  });
});

it("says in a dry run where else the words would be removed", async () => {
  const pdf = buildPdf((page, { objects, trailer }) => {
    covered(page);
    trailer.push(`/Info ${objects.add(`<< /Title (About ${SECRET}) >>`)}`);
  });
  const { notices } = await fixOne(pdf, { dryRun: true, detectors: ["solid-box"] });
  expect(notices).toEqual([expect.stringMatching(/^Text was also removed from: .*Title/)]);
});

it("says that a link under a bar goes", async () => {
  const pdf = buildPdf((page) => {
    const bbox = page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET);
    page.box(bbox);
    page.annotation("Link", bbox, `/Dest [${page.ref} /Fit]`);
  });
  expect((await fixed(pdf)).notices).toEqual([
    expect.stringMatching(/^A black bar replaced 1 added item.*page 1/),
  ]);
});

it("lists the concealed text that goes from an attachment with its leak", async () => {
  const inner = buildPdf((page) => {
    covered(page);
    page.text("The board met in private", { y: 300, color: WHITE });
  });
  const file = await fixed(buildPdf((_, pdf) => attach(pdf, "a.pdf", inner)));
  expect(file.findings.map(({ severity, location }) => `${severity} ${location}`)).toEqual([
    "error attachment 1, page 1",
    "warning attachment 1, page 1",
  ]);
});

describe("what a picture stores", () => {
  const jpegOf = () => imageOf(photograph()).jpeg().toBuffer();
  const withCaption = async (caption) => {
    const text = bytesOf(`${caption}\0`);
    const jpeg = jpegWith(
      await jpegOf(),
      0xe1,
      bytesOf("Exif\0\0", tiffOf(text, [[0x10e, 2, text.length, 8]])),
    );
    const entries =
      "/Subtype /Image /Width 300 /Height 200 /BitsPerComponent 8 /ColorSpace /DeviceGray /Filter /DCTDecode";
    return buildPdf((page, { objects }) => {
      covered(page);
      page.place(objects.addStream(entries, jpeg), [72, 200, 372, 400]);
    });
  };

  it.each([[undefined], [["solid-box"]]])(
    "loses EXIF with the secret, and no pixel (detectors: %s)",
    async (detectors) => {
      const pixelsOf = (bytes) => objectsOf(bytes).find(({ source }) => source.includes("DCT")).stream;
      const pdf = await withCaption(`Photo of ${SECRET}`);
      const { bytes } = await fixed(pdf, { detectors });
      expect(Buffer.from(bytes).includes(SECRET)).toBe(false);
      expect(pixelsOf(bytes).equals(pixelsOf(pdf))).toBe(true);
    },
  );

  it("keeps other EXIF", async () => {
    expect(Buffer.from((await fixed(await withCaption("The harbor"))).bytes).includes("The harbor")).toBe(
      true,
    );
  });

  it("loses the preview in XMP metadata, and the report says so", async () => {
    const preview = (await jpegOf()).toString("base64").replace(/.{72}/g, "$&&#xA;");
    const xmp = `<x:xmpmeta><dc:title>Minutes</dc:title><xmpGImg:image>${preview}</xmpGImg:image></x:xmpmeta>`;
    const pdf = buildPdf((page, { objects, catalog }) => {
      covered(page);
      catalog.push(`/Metadata ${objects.addStream("", xmp)}`);
    });
    const { bytes, notices } = await fixed(pdf);
    expect(expanded(bytes)).toContain("Minutes</dc:title><xmpGImg:image></xmpGImg:image>");
    expect(notices).toContain(
      "The copy leaves out this data, which does not appear on any page: the preview in XMP metadata.",
    );
  });

  it("loses the pixels under zero alpha", async () => {
    const { pixels, bar } = await scanOf({ secret: SECRET, dpi: 144 });
    const { width, height, data } = pixels;
    const [x0, y0, x1, y1] = bar.map((edge) => edge * 2);
    const isErased = (at) => at % width >= x0 && at % width < x1 && at / width >= y0 && at / width < y1;
    const entries = `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
    const pdf = buildPdf((page, { objects }) => {
      const mask = objects.addStream(
        entries,
        data.map((_, at) => (isErased(at) ? 0 : 255)),
      );
      page.place(objects.addStream(`${entries} /SMask ${mask}`, data), WHOLE);
    }, SHEET);
    const file = await fixed(pdf);
    const { stream } = objectsOf(file.bytes).find(({ source }) => source.includes("SMask"));
    expect(file.findings).toMatchObject([{ code: "old-content-transparent" }]);
    expect(new Set(stream.filter((_, at) => isErased(at))).size).toBe(1);
    expect(stream.every((gray, at) => isErased(at) || gray === data[at])).toBe(true);
  });

  it("loses all of a cropped part that has a listed name, and the page gets no bar", async () => {
    const { pixels, bar } = await scanOf({ secret: SECRET });
    const pdf = buildPdf((page) => {
      page.raw(`q ${page.rect([0, 0, 480, 65])} W n`);
      page.image(pixels, WHOLE);
      page.raw("Q");
    });
    const { bytes } = await fixed(pdf, { terms: [`${scratch({ "names.txt": SECRET })}/names.txt`] });
    expect(await graysIn(bytes, [5, 70, 475, 195], { imageAlone: 0 })).toEqual([0, 0]);
    expect(await graysIn(bytes, grow(bar, -2))).toEqual([255, 255]);
  });
});

it("leaves no dark edge around a labeled white cover on a picture", async () => {
  let cover = WHOLE;
  const after = (page, [x0, y0, x1, y1]) => {
    cover = [x0 - 1.3, y0 - 0.3, x1 + 1.3, y1 + 0.3];
    page.box(cover, { color: WHITE });
    page.text("(b)(6)", { x: x0 + 10, y: y1 - 4, size: 8 });
  };
  const { bytes } = await fixed(await scannedPdf({ secret: SSN, dpi: 150, after }));
  const [darkest, lightest] = await graysIn(bytes, cover, { imageAlone: 0 });
  expect([darkest > 230, lightest - darkest < 10]).toEqual([true, true]);
});

it("leaves no dark edge around a white Redact mark either", async () => {
  const mark = [100.3, 150.3, 200.3, 170.3];
  const { bytes } = await fixed(
    await scannedPdf({ after: (page) => page.annotation("Redact", mark, "/IC [1 1 1]") }),
  );
  expect((await graysIn(bytes, mark, { imageAlone: 0 }))[0]).toBeGreaterThan(200);
});

it("removes covered digits whose width is zero", async () => {
  const pdf = buildPdf((page) => {
    const widths = `/FirstChar 48 /LastChar 57 /Widths [${"0 ".repeat(10)}]`;
    const font = page.resource("Font", `<< /Type /Font /Subtype /Type1 /BaseFont /Times-Bold ${widths} >>`);
    const [, y0, x, y1] = page.text("The account is ", { y: 92 }).bbox;
    page.raw(
      `BT ${font} 12 Tf ${x} 700 Td [${[..."58213907"].map((digit) => `(${digit}) -500`).join(" ")}] TJ ET`,
    );
    page.box([x - 1, y0, x + 49, y1]);
  });
  expect(await textOf((await fixed(pdf)).bytes)).toBe("The account is");
});
