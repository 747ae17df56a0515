// Erases pixels in a color that does not stand out from those around them.
import { boundsOf } from "@redact-audit/core/geometry/outline";
import type { Samples } from "../../model/outlines.ts";

/** How many pixels are enough to tell a typical color. */
const ENOUGH = 400;
const BYTE = 8;

const strideOf = ({ width, bits }: Samples): number => Math.ceil((width * bits) / BYTE);

function bitsOf(samples: Samples, x: number, y: number): number[] {
  const { data, bits } = samples;
  const first = y * strideOf(samples) * BYTE + x * bits;
  return Array.from({ length: bits }, (_, index) => {
    const bit = first + index;
    return (data[Math.floor(bit / BYTE)] >> (BYTE - 1 - (bit % BYTE))) & 1;
  });
}

/** A whole row in the median color of these pixels. With none, it is all zeros. */
export function rowLike(samples: Samples, pixels: readonly (readonly [number, number])[]): Uint8Array {
  const step = Math.ceil(pixels.length / ENOUGH);
  const sumOf = (bits: number[]): number =>
    bits.reduce((sum, bit, at) => sum + (bit << (BYTE - 1 - (at % BYTE))), 0);
  const colors = pixels.filter((_, at) => at % step === 0).map(([x, y]) => bitsOf(samples, x, y));
  const color = colors.sort((a, b) => sumOf(a) - sumOf(b))[colors.length >> 1] ?? [0];
  const row = new Uint8Array(strideOf(samples));
  for (let bit = 0; bit < row.length * BYTE; bit++)
    row[bit >> 3] |= color[bit % color.length] << (BYTE - 1 - (bit % BYTE));
  return row;
}

/** The pixels just outside the box of an outline. */
export function pixelsAround({ width, height }: Samples, outline: readonly number[]): [number, number][] {
  const [left, top, right, bottom] = boundsOf([outline]).map((edge, side) =>
    side < 2 ? Math.floor(edge) - 1 : Math.ceil(edge),
  );
  const pixels: [number, number][] = [];
  for (let x = Math.max(0, left); x <= Math.min(width - 1, right); x++) pixels.push([x, top], [x, bottom]);
  for (let y = Math.max(0, top); y <= Math.min(height - 1, bottom); y++) pixels.push([left, y], [right, y]);
  return pixels.filter(([x, y]) => x >= 0 && y >= 0 && x < width && y < height);
}
