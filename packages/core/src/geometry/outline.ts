import type { Box } from "./box.ts";

/** How far, in points, rounding may put a rectangle's corner out of line. */
const TRUE_ENOUGH = 0.05;

/** The box around subpaths of the form `[x, y, x, y, …]`. */
export function boundsOf(outline: readonly (readonly number[])[]): Box {
  let x0 = Infinity;
  let y0 = Infinity;
  let x1 = -Infinity;
  let y1 = -Infinity;
  for (const points of outline) {
    for (let i = 0; i < points.length; i += 2) {
      x0 = Math.min(x0, points[i]);
      x1 = Math.max(x1, points[i]);
      y0 = Math.min(y0, points[i + 1]);
      y1 = Math.max(y1, points[i + 1]);
    }
  }
  return [x0, y0, x1, y1];
}

export const outlineOf = ([x0, y0, x1, y1]: Box): number[] => [x0, y0, x1, y0, x1, y1, x0, y1];

const near = (a: number, b: number): boolean => Math.abs(a - b) <= TRUE_ENOUGH;

/** Four corners joined by level and upright sides. Any further points must be back at the first. */
export function isUprightRectangle(p: readonly number[]): boolean {
  if (p.length < 8 || p.length > 12) return false;
  for (let i = 8; i < p.length; i += 2) if (!near(p[i], p[0]) || !near(p[i + 1], p[1])) return false;
  return (
    (near(p[1], p[3]) && near(p[2], p[4]) && near(p[5], p[7]) && near(p[6], p[0])) ||
    (near(p[0], p[2]) && near(p[3], p[5]) && near(p[4], p[6]) && near(p[7], p[1]))
  );
}

/** The area that one subpath encloses. */
export function areaOf(points: readonly number[]): number {
  let twice = 0;
  for (let i = 0, j = points.length - 2; i < points.length; j = i, i += 2) {
    twice += points[j] * points[i + 1] - points[i] * points[j + 1];
  }
  return Math.abs(twice) / 2;
}

/** Whether filling the outline paints the point. */
export function fillsPoint(
  outline: readonly (readonly number[])[],
  evenOdd: boolean,
  x: number,
  y: number,
): boolean {
  let winding = 0;
  for (const p of outline) {
    for (let i = 0, j = p.length - 2; i < p.length; j = i, i += 2) {
      if (p[j + 1] <= y === p[i + 1] <= y) continue;
      const crossing = p[j] + ((y - p[j + 1]) / (p[i + 1] - p[j + 1])) * (p[i] - p[j]);
      if (crossing > x) winding += p[i + 1] > p[j + 1] ? 1 : -1;
    }
  }
  return evenOdd ? winding % 2 !== 0 : winding !== 0;
}

/** The length of the part of a line segment, `[x0, y0, x1, y1]`, that lies in `box`. */
export function lengthIn(segment: Box, box: Box): number {
  let enter = 0;
  let leave = 1;
  for (let axis = 0; axis < 2; axis++) {
    const from = segment[axis];
    const step = segment[axis + 2] - from;
    if (step === 0) {
      if (from < box[axis] || from > box[axis + 2]) return 0;
      continue;
    }
    const a = (box[axis] - from) / step;
    const b = (box[axis + 2] - from) / step;
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  return leave > enter ? (leave - enter) * Math.hypot(segment[2] - segment[0], segment[3] - segment[1]) : 0;
}
