import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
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
  ["gray", { paper: 175, dpi: 100 }],
])("a %s scan", (_, look) => {
  test.each([
    ["text-layer-under-bar", burn],
    ["text-layer-not-erased", erase],
  ])("%s: the layer still has the name", async (code, retouch) => {
    expect(await find(scannedPdf({ ...look, retouch, layer: {} }))).toMatchObject([leak(code)]);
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
    // The one strip is between the header and the directory.
    const data = tiff.subarray(8, tiff.readUInt32LE(4));
    const entries = `/Subtype /Image /Width ${width} /Height ${height} /ImageMask true /Filter /CCITTFaxDecode /DecodeParms << /K -1 /Columns ${width} >>`;
    const file = buildPdf((page, pdf) => {
      page.place(pdf.objects.addStream(entries, data), WHOLE);
      typeset(page, { state: "3 Tr" });
    }, SHEET);
    return { found: await find(file), bar };
  };
  const { found, bar } = await faxed(burn);
  expect(found).toMatchObject([leak("text-layer-under-bar", { bbox: within(bar) })]);
  expect((await faxed()).found).toEqual([]);
});

test("OCR's misreading of a bar is not a leak", async () => {
  const after = (page, bar) => page.text("IIIEEEE BBll", { x: bar[0], y: bar[3] - 3, state: "3 Tr" });
  expect(await find(scannedPdf({ retouch: burn, layer: WITHOUT_NAME, after }))).toEqual([]);
});

test("a bar with an exemption code hides the name, and a band that shows it does not", async () => {
  const printed = (text, x, size) => (page, bar) => {
    burn(page, bar);
    page.text(text, { x: bar[0] + x, y: bar[3] - 3, size, font: "Times-Roman", ...WHITE });
  };
  expect(await find(scannedPdf({ retouch: printed("(b)(6)", 34, 10), layer: {} }))).toMatchObject([
    leak("text-layer-under-bar"),
  ]);
  expect(await find(scannedPdf({ retouch: printed(NAME, 0, 12), layer: {} }))).toEqual([]);
});

test("a layer that is slightly offset from its scan is clean", async () => {
  expect(await find(scannedPdf({ layer: { y: 7 } }))).toEqual([]);
});

const UNSEEN = { font: "Times-Roman", size: 12, state: "3 Tr" };
/** A searchable scan with `printed` below its paragraph, and `layered` in its text layer. */
const withExtra = (printed, layered) => scannedPdf({ retouch: printed, layer: {}, after: layered });

test.each([
  ["half a line", 6],
  ["a line", 13],
  ["three lines", 40],
])("words whose layer is %s away are visible, and the same words erased are a leak", async (_, drop) => {
  const print = (page) => page.text(NAME, { x: 300, y: 140, font: "Times-Roman", size: 12 });
  const layer = (page) => page.text(NAME, { x: 300, y: 140 + drop, ...UNSEEN });
  expect(await find(withExtra(print, layer))).toEqual([]);
  expect(await find(withExtra(undefined, layer))).toMatchObject([leak("text-layer-not-erased")]);
});

test("a lone name on blank paper is a warning, and a word read from dust is not", async () => {
  const layer = (text) => (page) => page.text(text, { x: 300, y: 160, ...UNSEEN });
  const dust = (page) => [302, 309, 315].map((x, at) => page.box([x, 155 + at, x + 0.8, 155.8 + at]));
  expect(await find(withExtra(undefined, layer("Dora")))).toMatchObject([
    { code: "text-layer-isolated-word", severity: "warning", text: "Dora" },
  ]);
  expect(await find(withExtra(dust, layer("Dora")))).toEqual([]);
  expect(await find(withExtra(undefined, layer("ocniu")))).toEqual([]);
});

test("long words on blank paper are an error if they read as words, and junk is not", async () => {
  const layer = (text) => withExtra(undefined, (page) => page.text(text, { x: 300, y: 160, ...UNSEEN }));
  expect(await find(layer("second payment"))).toMatchObject([
    leak("text-layer-not-erased", { text: "second payment" }),
  ]);
  expect(await find(layer("ocniu vawen"))).toMatchObject([{ code: "text-layer-isolated-word" }]);
  expect(await find(layer("Thornq=. Clerl<"))).toEqual([]);
});

describe("a short word in a gap in a line", () => {
  const gap = (draw) =>
    scannedPdf({
      secret: "cousins",
      layer: {},
      retouch: (page, bar) => {
        erase(page, bar);
        draw?.(page, bar);
      },
    });

  test("is a leak", async () => {
    expect(await find(gap())).toMatchObject([leak("text-layer-not-erased", { text: "cousins" })]);
  });

  test("is a misreading where it is a short number across a table's rule", async () => {
    const erased = (isRuled) =>
      scannedPdf({
        secret: "47023",
        layer: {},
        retouch: (page, bar) => {
          erase(page, bar);
          if (isRuled) page.box([bar[0] + 1, 20, bar[0] + 1.8, 120]);
        },
      });
    expect(await find(erased(false))).toMatchObject([leak("text-layer-not-erased", { text: "47023" })]);
    expect(await find(erased(true))).toEqual([]);
  });

  test("is a misreading where the gap has leader dots, or an empty outlined box", async () => {
    const dots = (page, [x, , , y]) =>
      page.text(". . . . . .", { x, y: y - 3, font: "Times-Roman", size: 12 });
    const frame = (page, [x0, y0, x1, y1]) => [y0, y1].map((y) => page.box([x0, y - 0.5, x1, y + 0.5]));
    expect(await find(gap(dots))).toEqual([]);
    expect(await find(gap(frame))).toEqual([]);
  });
});

test("a running head behind a dark full-page picture is not a leak", async () => {
  const file = buildPdf((page) => {
    page.text("Harbor Review 19", { x: 30, y: 180 });
    page.image({ width: 480, height: 200, channels: 1, data: new Uint8Array(480 * 200).fill(40) }, WHOLE);
  }, SHEET);
  expect(await find(file)).toEqual([]);
});

test("two short words that were erased from typewriting are a gap, though its layer's spaces are wide", async () => {
  const line = "was given Odalys Marlow for the ledgers";
  const PITCH = 7.2;
  const layered = (page) => {
    for (const { 0: word, index } of line.matchAll(/\S+/g))
      page.text(word, { x: 30 + PITCH * index, y: 160, size: 8, state: "3 Tr" });
  };
  const typed = (text) => (page) => page.text(text, { x: 30, y: 160, font: "Courier", size: 12 });
  const found = await find(withExtra(typed(line.replace("Odalys Marlow", " ".repeat(13))), layered));
  expect(found.map(({ code, text }) => `${code} ${text}`)).toEqual([
    "text-layer-not-erased Odalys",
    "text-layer-not-erased Marlow",
  ]);
  expect(await find(withExtra(typed(line), layered))).toEqual([]);
});
