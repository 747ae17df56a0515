import { buildPdf } from "@redact-audit/core/testing/build-pdf";
import { describe, expect, test } from "vitest";
import { NAME } from "../filing.fixture.ts";
import { imageOf, SHEET, scannedPdf, scanOf, typeset, WHOLE } from "../scan.fixture.ts";
import { burn, erase, find, leak, WHITE, within } from "./ocr.fixture.ts";

/** The name's place in the layer, with nothing in it. */
const WITHOUT_NAME = { secret: " ".repeat(31) };

describe.each([
  ["plain", {}],
  ["skewed", { skew: 2.5 }],
  ["noisy JPEG", { noise: 22, quality: 40, dpi: 150 }],
  ["speckled black-and-white", { noise: 38, bilevel: true }],
  ["grey", { paper: 175, dpi: 100 }],
])("a %s scan", (_, look) => {
  test.each([
    ["A bar is burnt", burn],
    ["Words are erased", erase],
  ])("%s, and the layer has the name", async (words, retouch) => {
    expect(await find(scannedPdf({ ...look, retouch, layer: {} }))).toMatchObject([leak(words)]);
    expect(await find(scannedPdf({ ...look, retouch, layer: WITHOUT_NAME }))).toEqual([]);
  });

  test("that is merely searchable is clean", async () => {
    expect(await find(scannedPdf({ ...look, layer: {} }))).toEqual([]);
  });
});

test("a CCITT scan is searched, and the finding has the words' box", async () => {
  const faxed = async (retouch) => {
    const { pixels, bar } = await scanOf({ retouch, bilevel: true });
    const { width, height } = pixels;
    const options = { compression: "ccittfax4", bitdepth: 1, miniswhite: true, tileHeight: height };
    const tiff = await imageOf(pixels).tiff(options).toBuffer();
    // The one strip lies between the header and the directory.
    const data = tiff.subarray(8, tiff.readUInt32LE(4));
    const entries = `/Subtype /Image /Width ${width} /Height ${height} /ImageMask true /Filter /CCITTFaxDecode /DecodeParms << /K -1 /Columns ${width} >>`;
    const file = buildPdf((page, pdf) => {
      page.place(pdf.objects.addStream(entries, data), WHOLE);
      typeset(page, { state: "3 Tr" });
    }, SHEET);
    return { found: await find(file), bar };
  };
  const { found, bar } = await faxed(burn);
  expect(found).toMatchObject([leak("A bar is burnt", { bbox: within(bar) })]);
  expect((await faxed()).found).toEqual([]);
});

test("what OCR made of a bar is no leak", async () => {
  const after = (page, bar) => page.text("IIIEEEE BBll", { x: bar[0], y: bar[3] - 3, state: "3 Tr" });
  expect(await find(scannedPdf({ retouch: burn, layer: WITHOUT_NAME, after }))).toEqual([]);
});

test("a bar with an exemption code hides the name, and a band that shows it does not", async () => {
  const printed = (text, x, size) => (page, bar) => {
    burn(page, bar);
    page.text(text, { x: bar[0] + x, y: bar[3] - 3, size, font: "Times-Roman", ...WHITE });
  };
  expect(await find(scannedPdf({ retouch: printed("(b)(6)", 34, 10), layer: {} }))).toMatchObject([
    leak("A bar is burnt"),
  ]);
  expect(await find(scannedPdf({ retouch: printed(NAME, 0, 12), layer: {} }))).toEqual([]);
});

test("a layer that lies a little off its scan is clean", async () => {
  expect(await find(scannedPdf({ layer: { y: 7 } }))).toEqual([]);
});
