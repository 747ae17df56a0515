// Erasing part of a picture often only makes it transparent. Its colors stay in the file.
import { findHoles } from "@redact-audit/backends/image/mask-holes";
import type { PDFDocument, PDFObject } from "mupdf";
import { fillRun, type Samples } from "../../model/outlines.ts";
import { editImage } from "./images.ts";
import { loadImage } from "./objects.ts";
import type { Reachable } from "./reachable.ts";
import { rowLike } from "./samples.ts";

/** An opacity below this, out of 255, shows nothing. Lossy compression leaves a hole a little opaque. */
const TRANSPARENT = 32;
/** Every so many pixels help to choose the color. */
const SAMPLED = 97;

interface Mask {
  columns: number;
  rows: number;
  opacities: Uint8Array;
}

function readMask(document: PDFDocument, stream: PDFObject): Mask {
  const image = loadImage(document, stream);
  const pixmap = image.toPixmap();
  const mask = {
    columns: pixmap.getWidth(),
    rows: pixmap.getHeight(),
    opacities: Uint8Array.from(pixmap.getPixels()),
  };
  for (const item of [pixmap, image]) item.destroy();
  return mask;
}

function fillHidden(samples: Samples, { columns, rows, opacities }: Mask): void {
  const { width, height } = samples;
  // A mask may be finer than its image, and a pixel that shows anywhere stays.
  const isShown = (x: number, y: number): boolean => {
    for (let row = Math.floor((y * rows) / height); row * height < (y + 1) * rows; row++) {
      for (let column = Math.floor((x * columns) / width); column * width < (x + 1) * columns; column++)
        if (opacities[row * columns + column] >= TRANSPARENT) return true;
    }
    return false;
  };
  const shown: [number, number][] = [];
  for (let at = 0; at < width * height; at += SAMPLED) {
    const pixel: [number, number] = [at % width, Math.floor(at / width)];
    if (isShown(...pixel)) shown.push(pixel);
  }
  const fill = rowLike(samples, shown);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (!isShown(x, y)) fillRun(samples, y, x, x + 1, fill);
  }
}

/** Gives one color to the transparent pixels of each image that has holes, as the audit finds them. */
export function eraseTransparentPixels(
  document: PDFDocument,
  all: readonly Reachable[],
  onImage: () => void,
): void {
  for (const { object: image } of all) {
    const stream = [image.get("SMask"), image.get("Mask")].find((entry) => entry.isStream());
    if (!stream || !image.isStream()) continue;
    const mask = readMask(document, stream);
    const { columns, rows, opacities } = mask;
    if (findHoles(columns, rows, (x, y) => opacities[y * columns + x] < TRANSPARENT).length > 0)
      editImage(document, image, true, (samples) => fillHidden(samples, mask));
    onImage();
  }
}
