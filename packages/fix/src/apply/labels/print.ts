import type { Bitmap } from "@redact-audit/backends/image/bitmap";
import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { labelFont, type PlacedLabel } from "./layout.ts";

/** Prints a label in white on the black bar of an image file. It replaces every pixel of its box. */
export function printLabel({ data, width, height, channels }: Bitmap, { lines, bbox }: PlacedLabel): void {
  const [x0, y0] = [Math.max(0, Math.floor(bbox[0])), Math.max(0, Math.floor(bbox[1]))];
  const [x1, y1] = [Math.min(width, Math.ceil(bbox[2])), Math.min(height, Math.ceil(bbox[3]))];
  if (x1 <= x0 || y1 <= y0) return;
  const pixmap = new mupdf.Pixmap(mupdf.ColorSpace.DeviceGray, [x0, y0, x1, y1], false);
  pixmap.clear(0);
  const device = new mupdf.DrawDevice(mupdf.Matrix.identity, pixmap);
  const text = new mupdf.Text();
  for (const line of lines) text.showString(labelFont(), [...line.matrix], line.text);
  device.fillText(text, mupdf.Matrix.identity, mupdf.ColorSpace.DeviceGray, [1], 1);
  device.close();
  for (const [at, gray] of pixmap.getPixels().entries()) {
    const start = ((y0 + Math.floor(at / (x1 - x0))) * width + x0 + (at % (x1 - x0))) * channels;
    data.fill(gray, start, start + channels);
  }
  for (const item of [text, device, pixmap]) item.destroy();
}
