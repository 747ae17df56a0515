import { type Pixels, pixelBounds, pixelsOf, type View } from "@redact-audit/core/model/pixels";
import type { Bitmap } from "./bitmap.ts";

/** Rec. 601, as `brightness` has it. */
const GRAY_WEIGHTS = [0.299, 0.587, 0.114];

/** The source pixels that one pixel of a view lies on, and how much of it each makes up. */
interface Taps {
  first: number;
  weights: number[];
}

/** A pixel takes the mean over its own width, or over one source pixel's if that is more, which interpolates. */
function tapsOf(from: number, to: number, scale: number, size: number): Taps[] {
  const reach = Math.max(1, 1 / scale) / 2;
  return Array.from({ length: to - from }, (_, index) => {
    const center = (from + index + 0.5) / scale;
    const [start, end] = [Math.max(0, center - reach), Math.min(size, center + reach)];
    const first = Math.floor(start);
    const weights: number[] = [];
    for (let at = first; at < end && start < end; at++)
      weights.push((Math.min(end, at + 1) - Math.max(start, at)) / (end - start));
    return { first, weights };
  });
}

/** Draws a view of a bitmap. What lies outside it is white. */
export function resample(bitmap: Bitmap, view: View): Pixels {
  const [x0, y0, x1, y1] = pixelBounds(view);
  const columns = tapsOf(x0, x1, view.scale, bitmap.width);
  const { channels, data: source } = bitmap;
  const wanted = view.gray ? 1 : 3;
  const data = new Uint8Array(columns.length * (y1 - y0) * wanted).fill(255);
  const line = new Float32Array(bitmap.width * channels);
  const last = columns[columns.length - 1];
  const [left, right] = [
    columns[0].first * channels,
    Math.min(line.length, (last.first + last.weights.length) * channels),
  ];
  const color = new Float32Array(3);
  tapsOf(y0, y1, view.scale, bitmap.height).forEach((row, y) => {
    if (row.weights.length === 0) return;
    line.fill(0, left, right);
    row.weights.forEach((weight, tap) => {
      const start = (row.first + tap) * line.length;
      for (let at = left; at < right; at++) line[at] += weight * source[start + at];
    });
    for (let x = 0, to = y * columns.length * wanted; x < columns.length; x++, to += wanted) {
      const { first, weights } = columns[x];
      if (weights.length === 0) continue;
      for (let channel = 0; channel < channels; channel++) {
        let sum = 0.5;
        for (let tap = 0; tap < weights.length; tap++)
          sum += weights[tap] * line[(first + tap) * channels + channel];
        color[channel] = sum;
      }
      if (wanted < channels)
        data[to] = color[0] * GRAY_WEIGHTS[0] + color[1] * GRAY_WEIGHTS[1] + color[2] * GRAY_WEIGHTS[2];
      else for (let channel = 0; channel < wanted; channel++) data[to + channel] = color[channel % channels];
    }
  });
  return pixelsOf(view, data);
}
