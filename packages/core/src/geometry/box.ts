/** `[x0, y0, x1, y1]`, from the top left of the page as displayed. */
export type Box = readonly [number, number, number, number];

/** The neutral element of `union`. */
export const EMPTY_BOX: Box = [Infinity, Infinity, -Infinity, -Infinity];

/** The neutral element of `intersection`. */
export const EVERYWHERE: Box = [-Infinity, -Infinity, Infinity, Infinity];

export const width = (box: Box): number => Math.max(0, box[2] - box[0]);

export const height = (box: Box): number => Math.max(0, box[3] - box[1]);

export const area = (box: Box): number => width(box) * height(box);

export const isEmpty = (box: Box): boolean => !(box[2] > box[0] && box[3] > box[1]);

export function union(a: Box, b: Box): Box {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

/** The smallest box around all of `boxes`. */
export const enclose = (boxes: readonly Box[]): Box => boxes.reduce(union, EMPTY_BOX);

export function intersection(a: Box, b: Box): Box {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

export const overlaps = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

export const isWithin = (box: Box, other: Box): boolean =>
  box[0] >= other[0] && box[1] >= other[1] && box[2] <= other[2] && box[3] <= other[3];

/** The share of `box`, from 0 to 1, that lies inside `other`. */
export function shareIn(box: Box, other: Box): number {
  const whole = area(box);
  return whole > 0 ? area(intersection(box, other)) / whole : 0;
}

export function containsPoint(box: Box, x: number, y: number): boolean {
  return x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
}

/** Moves each side outward, or inward for a negative amount. */
export function grow(box: Box, dx: number, dy: number = dx): Box {
  return [box[0] - dx, box[1] - dy, box[2] + dx, box[3] + dy];
}
