import { encode } from "bmp-ts";
import sharp from "sharp";
import { expect, test } from "vitest";
import { auditBytes } from "../audit.fixture.ts";
import { imageOf, photograph, scannedPdf, scanOf } from "../scan.fixture.ts";
import { ocrUnderBox } from "./index.ts";
import { find, leak, within } from "./ocr.fixture.ts";

const MARKER = "Print shows through marker";

test.each([
  ["20 greys darker", [45, 25], { noise: 3 }],
  ["6 greys darker", [8, 2], {}],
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

test("an image that is cut short is incomplete", async () => {
  const png = await imageOf(faint).png().toBuffer();
  const { findings, incomplete } = await auditBytes(png.subarray(0, png.length / 2), [ocrUnderBox]);
  expect(findings).toEqual([]);
  expect(incomplete).toEqual([{ page: 1, reason: expect.stringContaining("The image is damaged") }]);
});
