import type { Box } from "./box.ts";

/** PDF's `[a, b, c, d, e, f]`: a point goes to `(ax + cy + e, bx + dy + f)`. */
export type Matrix = readonly [number, number, number, number, number, number];

/** The matrix that applies `first`, then `second`. */
export function multiply(first: Matrix, second: Matrix): Matrix {
  const [a, b, c, d, e, f] = first;
  return [
    a * second[0] + b * second[2],
    a * second[1] + b * second[3],
    c * second[0] + d * second[2],
    c * second[1] + d * second[3],
    e * second[0] + f * second[2] + second[4],
    e * second[1] + f * second[3] + second[5],
  ];
}

/** The upright box around the transformed corners of `box`. */
export function transformBox(box: Box, m: Matrix): Box {
  const [x0, y0, x1, y1] = box;
  return [
    Math.min(m[0] * x0, m[0] * x1) + Math.min(m[2] * y0, m[2] * y1) + m[4],
    Math.min(m[1] * x0, m[1] * x1) + Math.min(m[3] * y0, m[3] * y1) + m[5],
    Math.max(m[0] * x0, m[0] * x1) + Math.max(m[2] * y0, m[2] * y1) + m[4],
    Math.max(m[1] * x0, m[1] * x1) + Math.max(m[3] * y0, m[3] * y1) + m[5],
  ];
}

/** By how much `m` scales a length, averaged over its two axes. */
export const expansion = (m: Matrix): number => Math.sqrt(Math.abs(m[0] * m[3] - m[1] * m[2]));
