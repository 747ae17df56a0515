import type { Matrix } from "@redact-audit/core/geometry/matrix";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import type { Pixels } from "@redact-audit/core/model/pixels";
import type { PageEdit } from "./edits.ts";

/** An image's samples, with each row padded to whole bytes. `bits` is the size of one pixel. */
export interface Samples {
  data: Uint8Array;
  width: number;
  height: number;
  bits: number;
}

export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const scale = 1 / (a * d - b * c);
  return [d * scale, -b * scale, -c * scale, a * scale, (c * f - d * e) * scale, (b * e - a * f) * scale];
}

/** `outline` is `[x, y, x, y, …]`. */
export const transformOutline = (outline: readonly number[], m: Matrix): number[] =>
  outline.map((value, at) =>
    at % 2 ? m[1] * outline[at - 1] + m[3] * value + m[5] : m[0] * value + m[2] * outline[at + 1] + m[4],
  );

/** From the leftmost to the rightmost point of the outline between two heights. */
function extentOf(outline: readonly number[], top: number, bottom: number): [number, number] {
  let [left, right] = [Infinity, -Infinity];
  for (let i = 0, j = outline.length - 2; i < outline.length; j = i, i += 2) {
    const [x0, y0, x1, y1] = [outline[j], outline[j + 1], outline[i], outline[i + 1]];
    if (Math.max(y0, y1) < top || Math.min(y0, y1) > bottom) continue;
    const xAt = (y: number): number =>
      x0 + ((Math.min(bottom, Math.max(top, y)) - y0) / (y1 - y0)) * (x1 - x0);
    const ends = y0 === y1 ? [x0, x1] : [xAt(y0), xAt(y1)];
    left = Math.min(left, ...ends);
    right = Math.max(right, ...ends);
  }
  return [left, right];
}

/** Sets the pixels from `left` up to `right` in a row to those of `fill`, or to zero. */
export function fillRun(
  { data, width, bits }: Samples,
  row: number,
  left: number,
  right: number,
  fill?: Uint8Array,
): void {
  const start = row * Math.ceil((width * bits) / 8);
  const end = Math.min(width, right) * bits;
  for (let bit = Math.max(0, left) * bits; bit < end; ) {
    const isWholeByte = bit % 8 === 0 && end - bit >= 8;
    const mask = isWholeByte ? 0xff : 0x80 >> (bit % 8);
    data[start + (bit >> 3)] = (data[start + (bit >> 3)] & ~mask) | ((fill?.[bit >> 3] ?? 0) & mask);
    bit += isWholeByte ? 8 : 1;
  }
}

/** Erases every pixel that an outline, in pixels, touches. `fill` is a row of the color, which is otherwise zero. */
export function blankOutline(samples: Samples, outline: readonly number[], fill?: Uint8Array): void {
  const [, top, , bottom] = boundsOf([outline]);
  for (let row = Math.max(0, Math.floor(top)); row < Math.min(samples.height, bottom); row++) {
    const [left, right] = extentOf(outline, row, row + 1);
    fillRun(samples, row, Math.floor(left), Math.ceil(right), fill);
  }
}

/** Paints an edit's areas black in an image of the whole page. */
export function burnIn(pixels: Omit<Pixels, "bbox" | "scale">, edit: PageEdit, scale: number): void {
  const samples = { ...pixels, bits: pixels.channels * 8 };
  for (const { outline, only } of edit.areas)
    if (!only) blankOutline(samples, transformOutline(outline, [scale, 0, 0, scale, 0, 0]));
}
