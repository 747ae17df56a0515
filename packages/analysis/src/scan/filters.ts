// Filters that give each pixel a value from the pixels around it.
import type { Pixels } from "@redact-audit/core/model/pixels";
import { type Kernels, workspace } from "./simd.ts";

/** The columns and rows of a neighborhood. */
type Size = readonly [across: number, down: number];

/** Puts `data` in the workspace with `before` zeros ahead of it and `after` zeros behind it. */
function padded(data: Uint8Array, before: number, after: number): ReturnType<typeof workspace> {
  const space = workspace(before + data.length + after);
  space.bytes.fill(0, 0, before).fill(0, before + data.length);
  space.bytes.set(data, before);
  return space;
}

/** Gives each byte the extreme of the `length` that start at it and are `step` apart. Each pass doubles the reach. */
function slide(extreme: Kernels["max"], start: number, end: number, length: number, step: number): void {
  for (let covered = 1; covered < length; covered *= 2)
    extreme(start, end, Math.min(covered, length - covered) * step);
}

/** Marks the top left corner of each rectangle that fits in a mask. They start at `span`, its first to last pixel. */
function cornersOf(mask: Uint8Array, width: number, [across, down]: Size) {
  const span = (down - 1) * width + across - 1;
  const { bytes, kernels } = padded(mask, span, span);
  const end = span + mask.length;
  slide(kernels.min, span, end, across, 1);
  // Rows follow each other in memory, and a rectangle must not run on into the next.
  const overhang = Math.min(across - 1, width);
  for (let row = span + width; overhang > 0 && row <= end; row += width) bytes.fill(0, row - overhang, row);
  slide(kernels.min, span, end, down, width);
  return { bytes, kernels, span };
}

/** Keeps the parts of a mask that a rectangle fits into. */
export function keepFitting(mask: Uint8Array, width: number, size: Size): Uint8Array {
  const [across, down] = size.map((side) => Math.max(1, Math.ceil(side)));
  if (across > width || down * width > mask.length) return new Uint8Array(mask.length);
  const { bytes, kernels, span } = cornersOf(mask, width, [across, down]);
  slide(kernels.max, 0, span + mask.length, across, 1);
  slide(kernels.max, 0, span + mask.length, down, width);
  return bytes.slice(0, mask.length);
}

/** Keeps the parts of a mask that a square of `side` pixels fits into: bars stay, and print is removed. */
export const keepThick = (mask: Uint8Array, width: number, side: number): Uint8Array =>
  keepFitting(mask, width, [side, side]);

/** Erodes a mask: keeps a pixel only if all pixels within `reach` of it are set. */
export function shrink(mask: Uint8Array, width: number, reach: number): Uint8Array {
  const { bytes, span } = cornersOf(mask, width, [2 * reach + 1, 2 * reach + 1]);
  return bytes.slice(span / 2, span / 2 + mask.length);
}

/**
 * Fills each dark stroke that is at most twice `reach` wide with the gray beside it. The picture's margins must be
 * even, since each row runs on into the next.
 */
export function fillStrokes(pixels: Pixels, reach: number): Pixels {
  const { data, width } = pixels;
  const [side, half] = [2 * reach + 1, reach * width + reach];
  const { bytes, kernels } = padded(data, 2 * half, 2 * half);
  // Each filter leaves its result `half` bytes earlier than what it read.
  slide(kernels.max, half, 2 * half + data.length, side, 1);
  slide(kernels.max, half, 2 * half + data.length, side, width);
  bytes.fill(255, 0, half).fill(255, half + data.length);
  slide(kernels.min, 0, half + data.length, side, 1);
  slide(kernels.min, 0, half + data.length, side, width);
  return { ...pixels, data: bytes.slice(0, data.length) };
}

/** Averages each pixel with those up to `reach` away, across and then down. */
export function blur(pixels: Pixels, reach: number): Pixels {
  const { data, width, height } = pixels;
  const { bytes, kernels } = workspace(2 * (data.length + width + reach));
  const across = data.length + width + reach;
  bytes.set(data);
  const average = (to: number, from: number, at: number, length: number, step: number, run: number): void => {
    const first = Math.max(0, at - reach);
    const count = Math.min(length - 1, at + reach) - first + 1;
    kernels.mean(to + at * step, to + at * step + run, from + first * step, step, count);
  };
  // Everything goes from left to right, since a kernel writes a little too far.
  for (let row = 0; row < data.length; row += width) {
    for (let x = 0, run = 1; x < width; x += run) {
      run = x === reach ? Math.max(1, width - 2 * reach) : 1;
      average(across + row, row, x, width, 1, run);
    }
  }
  for (let y = 0; y < height; y++) average(0, across, y, height, width, width);
  return { ...pixels, data: bytes.slice(0, data.length) };
}

/** A mask of the pixels from `low` to `high`, both included, or of those `outside` that range. */
export function maskOf({ data }: Pixels, low: number, high: number, { outside = false } = {}): Uint8Array {
  const [first, last] = [Math.max(0, Math.ceil(low)), Math.min(255, Math.floor(high))];
  if (!(first <= last)) return new Uint8Array(data.length).fill(Number(outside));
  const { bytes, kernels } = workspace(data.length);
  bytes.set(data);
  kernels.between(0, data.length, first, last);
  if (outside) kernels.between(0, data.length, 0, 0);
  return bytes.slice(0, data.length);
}
