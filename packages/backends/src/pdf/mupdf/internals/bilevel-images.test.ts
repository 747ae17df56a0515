import { crop } from "@redact-audit/analysis/scan/raster";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, onTestFinished, test, vi } from "vitest";
import { openDocument } from "../document.ts";
import { mupdf, wasm } from "./engine.ts";

/** Whole blocks, since mupdf averages the partial ones of a palette image in its own way. */
const [WIDTH, HEIGHT] = [408, 304];
const BITS = Buffer.from(
  Array.from({ length: Math.ceil(WIDTH / 8) * HEIGHT }, (_, at) => (at % 51 < 20 ? 255 : (at * at) % 251)),
).toString("hex");
const IMAGE = `/Subtype /Image /Width ${WIDTH} /Height ${HEIGHT} /BitsPerComponent 1 /Filter /ASCIIHexDecode`;
const PAGE = [0, 0, 120, 100];

const plain = (entries) => (objects) => objects.addStream(`${IMAGE} ${entries}`, `${BITS}>`);
const masked = (key, entries) => (objects) =>
  objects.addStream(
    `/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray /${key} ${plain(entries)(objects)}`,
    "@",
  );

function drawnByMupdf(bytes, scale) {
  const page = mupdf.Document.openDocument(bytes, "application/pdf").loadPage(0);
  return page.toPixmap(mupdf.Matrix.scale(scale, scale), mupdf.ColorSpace.DeviceRGB).getPixels().slice();
}

test.each([
  ["gray", plain("/ColorSpace /DeviceGray"), true],
  ["inverted", plain("/ColorSpace /DeviceGray /Decode [1 0]"), true],
  ["interpolated", plain("/ColorSpace /DeviceGray /Interpolate true"), true],
  ["a palette of grays", plain("/ColorSpace [/Indexed /DeviceRGB 1 <f0f0f0202020>]"), true],
  ["a stencil", plain("/ImageMask true"), true],
  ["an inverted stencil", plain("/ImageMask true /Decode [1 0]"), true],
  ["a mask", masked("Mask", "/ImageMask true"), true],
  ["a soft mask", masked("SMask", "/ColorSpace /DeviceGray"), true],
  ["a palette of colors", plain("/ColorSpace [/Indexed /DeviceRGB 1 <ffffffff0000>]"), false],
  ["a color key", plain("/ColorSpace /DeviceGray /Mask [0 0]"), false],
])("a one-bit image looks as mupdf draws it: %s", async (_name, image, isReduced) => {
  const bytes = buildPdf((page, pdf) => page.place(image(pdf.objects), [10, 10, 110, 85]), {
    width: 120,
    height: 100,
  });
  const document = openDocument(bytes, { limits: DEFAULT_LIMITS });
  const made = vi.spyOn(wasm, "_wasm_new_image_from_pixmap");
  onTestFinished(() => made.mockRestore());
  const page = await document.page(1);
  const scales = [0.4, 0.9, 1.5, 3, 9];
  for (const scale of scales) {
    const [{ data }] = await page.render([{ bbox: PAGE, scale }]);
    const expected = drawnByMupdf(bytes, scale);
    const worst = data.reduce((most, level, at) => Math.max(most, Math.abs(level - expected[at])), 0);
    expect(worst, `at scale ${scale}`).toBeLessThanOrEqual(2);
  }
  expect([made.mock.calls.length, page.problems]).toEqual([isReduced ? scales.length : 0, []]);
  page.close();
  await document.close();
});

test.each([
  ["upright", "100 0 0 75 10 10"],
  ["upside down", "-100 0 0 -75 110 85"],
  ["on its side", "0 80 -75 0 100 10"],
  ["skewed", "98 6 -5 74 12 8"],
])("a region of a one-bit image that is %s shows what the whole page shows there", async (_name, matrix) => {
  const bytes = buildPdf(
    (page, pdf) => {
      const name = page.resource("XObject", plain("/ColorSpace /DeviceGray")(pdf.objects));
      page.raw(`q ${matrix} cm ${name} Do Q`);
    },
    { width: 120, height: 100 },
  );
  const document = openDocument(bytes, { limits: DEFAULT_LIMITS });
  const page = await document.page(1);
  const bbox = [40, 40, 60, 50];
  for (const scale of [1, 3, 8]) {
    const [region] = await page.render([{ bbox, scale, gray: true }]);
    const [whole] = await page.render([{ bbox: PAGE, scale, gray: true }]);
    const expected = crop(whole, bbox).data;
    expect(new Set(expected).size).toBeGreaterThan(1);
    const total = region.data.reduce((sum, level, at) => sum + Math.abs(level - expected[at]), 0);
    expect(total / expected.length, `at scale ${scale}`).toBeLessThan(2);
  }
  page.close();
  await document.close();
});
