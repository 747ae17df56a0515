import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { encode } from "bmp-ts";
import sharp from "sharp";
import { expect, test } from "vitest";
import { auditBytes } from "../audit.fixture.ts";
import { NAME } from "../filing.fixture.ts";
import {
  imageOf,
  photograph,
  pictureOf,
  SHEET,
  scannedPdf,
  scanOf,
  typeset,
  WHOLE,
} from "../scan.fixture.ts";
import { ocrUnderBox } from "./index.ts";
import { find, leak, within } from "./ocr.fixture.ts";

const MARKER = "text-through-marker";

test.each([
  ["20 grays darker", [45, 25], { noise: 3 }],
  ["6 grays darker", [8, 2], {}],
  ["plain to see, through light ink", [130, 30], { noise: 3 }],
  ["lighter", [25, 50], { noise: 3 }],
  ["in a skewed JPEG", [60, 30], { noise: 3, skew: 2, quality: 80 }],
])("print is read through marker where it is %s, and opaque marker is clean", async (_, marker, look) => {
  expect(await find(scannedPdf({ ...look, marker }))).toMatchObject([leak(MARKER)]);
  expect(await find(scannedPdf({ ...look, marker: [marker[0], marker[0]] }))).toEqual([]);
});

const { pixels: faint, bar } = await scanOf({ marker: [50, 22], noise: 2 });
const { pixels: opaque } = await scanOf({ marker: [50, 50], noise: 2 });
const inPixels = bar.map((edge) => (edge * 200) / 72);
const stated = (pixels) => imageOf(pixels).withMetadata({ density: 200 });

function bmpOf({ width, height, data }) {
  const abgr = Buffer.alloc(data.length * 4).map((_, at) => data[at >> 2]);
  return encode({ width, height, data: abgr, bitPP: 24, hr: 7874, vr: 7874 }).data;
}

test.each([
  ["PNG", (pixels) => stated(pixels).png().toBuffer()],
  ["JPEG", (pixels) => stated(pixels).jpeg({ quality: 90 }).toBuffer()],
  ["TIFF", (pixels) => stated(pixels).tiff({ compression: "lzw" }).toBuffer()],
  ["WebP", (pixels) => imageOf(pixels).webp({ lossless: true, effort: 0 }).toBuffer()],
  ["BMP", bmpOf],
])("a %s file is an input, and its boxes are in pixels", async (_, write) => {
  expect(await find(write(faint))).toMatchObject([leak(MARKER, { page: 1, bbox: within(inPixels) })]);
  expect(await find(write(opaque))).toEqual([]);
});

test("every page of a TIFF is read", async () => {
  const { width, height } = faint;
  const raw = { width, height: 3 * height, channels: 1, pageHeight: height };
  const pages = sharp(Buffer.concat([opaque.data, opaque.data, faint.data]), { raw });
  const tiff = pages.withMetadata({ density: 200 }).tiff({ compression: "deflate" }).toBuffer();
  expect(await find(tiff)).toMatchObject([leak(MARKER, { page: 3 })]);
});

test("a photograph is clean", async () => {
  expect(await find(imageOf(photograph(600, 400)).png().toBuffer())).toEqual([]);
});

test("an image that is truncated is incomplete", async () => {
  const png = await imageOf(faint).png().toBuffer();
  const { findings, incomplete } = await auditBytes(png.subarray(0, png.length / 2), [ocrUnderBox]);
  expect(findings).toEqual([]);
  expect(incomplete).toEqual([
    { code: "damaged-image", page: 1, reason: expect.stringContaining("The image is damaged") },
  ]);
});

test("an image's stated resolution does not change its findings", async () => {
  // Only the fingerprint is measured at the stated scale, so that older baselines keep matching.
  const tagged = async (density) =>
    (await find(imageOf(faint).withMetadata({ density }).png().toBuffer())).map(
      ({ fingerprint: _, ...finding }) => finding,
    );
  const found = await tagged(72);
  expect(found).toMatchObject([leak(MARKER)]);
  expect(await tagged(600)).toEqual(found);
  expect(await tagged(1200)).toEqual(found);
});

test.each([
  ["at full size", [60, 300, 540, 500]],
  ["at half size", [60, 300, 300, 400]],
])("marker is found in a screenshot on a page of text, %s", async (_, place) => {
  const memo = (pixels) =>
    buildPdf((page) => {
      typeset(page, { secret: "the supplier" });
      page.image(pixels, place);
    });
  expect(await find(memo(faint))).toMatchObject([leak(MARKER, { bbox: within(place) })]);
  expect(await find(memo(opaque))).toEqual([]);
});

/** A color picture of the paragraph and of what `draw` adds below it. */
async function pictured(draw) {
  const source = buildPdf((page) => {
    draw(page, typeset(page));
  }, SHEET);
  const picture = await pictureOf(source, 2, false);
  return buildPdf((page) => page.image(picture, WHOLE), SHEET);
}

const TYPE = { font: "Times-Roman", size: 12 };

function chartBar(color) {
  return (page) => {
    page.text("Berth three", { x: 30, y: 160, ...TYPE });
    page.box([92, 148, 330, 166], { color });
    page.text("Tonnage 3194", { x: 96, y: 160, ...TYPE });
  };
}

function shadedLabel(page) {
  page.box([28, 148, 116, 165], { color: [110, 110, 110] });
  page.text("Name of witness", { x: 32, y: 160, ...TYPE });
  page.text("Not yet known", { x: 120, y: 160, ...TYPE });
}

/** A scanner shows one end of a shaded row a little lighter, so only the rest of it is taken for a bar. */
const shadedRow = (gray) => (page) => {
  page.box([28, 148, 112, 165], { color: [gray, gray, gray] });
  page.box([112, 148, 240, 165], { color: [120, 120, 120] });
  page.text("Harbor Master and Deputy Harbor Master", { x: 32, y: 160, ...TYPE });
};

function dimmedDialog(page) {
  page.box([150, 120, 330, 195], { color: [120, 120, 120] });
  page.text("Camera flash is off", { x: 170, y: 150, color: [70, 70, 70], ...TYPE });
}

const onBar = (ink, text, color) => (page, bar) => {
  page.box(bar, { color: ink });
  page.text(text, { x: bar[0], y: bar[3] - 3, color, ...TYPE });
};

test.each([
  ["a value on a chart's red bar", chartBar([215, 48, 48])],
  ["a value on a chart's gray bar", chartBar([105, 105, 105])],
  ["a form's shaded label", shadedLabel],
  ["a piece of a shaded row", shadedRow(165)],
  ["a dimmed dialog", dimmedDialog],
  ["a red label on a black bar", onBar([10, 10, 10], "Statute 7(1)(c)", [150, 0, 60])],
  ["a highlighted name", onBar([255, 0, 255], NAME, [0, 0, 0])],
])("%s is not marker", async (_, draw) => {
  expect(await find(pictured(draw))).toEqual([]);
});

test("gray ink that starts on paper within a line is marker", async () => {
  expect(await find(pictured(shadedRow(255)))).toMatchObject([{ code: MARKER, severity: "error" }]);
});

test("dark blue ink over a name is marker", async () => {
  expect(await find(pictured(onBar([20, 25, 90], NAME, [5, 8, 55])))).toMatchObject([leak(MARKER)]);
});

test("a ruled cell whose shading scanned dark is a warning, and ink on a line to write on is an error", async () => {
  const darkCell = (rules) =>
    pictured((page) => {
      for (const rule of rules) page.box(rule);
      page.box([150, 130, 260, 148], { color: [55, 55, 55] });
      page.text("Harbor Master Fees", { x: 154, y: 143, color: [20, 20, 20], ...TYPE });
    });
  const across = [130, 148, 190].map((y) => [40, y - 0.5, 370, y + 0.5]);
  const down = [40, 150, 260, 370].map((x) => [x - 0.5, 130, x + 0.5, 190]);
  const found = await find(darkCell([...across, ...down]));
  expect(found).toMatchObject([{ code: "text-on-dark-shading", severity: "warning" }]);
  expect(await find(darkCell([across[1]]))).toMatchObject([{ code: MARKER, severity: "error" }]);
});

test("a dark band that is much longer than its heading is a warning", async () => {
  const band = (right) =>
    pictured((page) => {
      page.box([150, 130, right, 148], { color: [55, 55, 55] });
      page.text("Harbor Master Fees", { x: 154, y: 143, color: [20, 20, 20], ...TYPE });
    });
  expect(await find(band(400))).toMatchObject([{ code: "text-on-dark-shading", severity: "warning" }]);
  expect(await find(band(260))).toMatchObject([{ code: MARKER, severity: "error" }]);
});
