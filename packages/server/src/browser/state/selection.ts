// What a drag across a page selects.
import { type Box, enclose, height, width } from "@redact-audit/core/geometry/box";

export type Point = readonly [x: number, y: number];

/** In lines. A drag that starts further from any word selects nothing. */
const REACH = 1.5;

const distanceTo = (box: Box, [x, y]: Point): number =>
  Math.hypot(Math.max(box[0] - x, 0, x - box[2]), Math.max(box[1] - y, 0, y - box[3]));

export const boxBetween = (a: Point, b: Point): Box => [
  Math.min(a[0], b[0]),
  Math.min(a[1], b[1]),
  Math.max(a[0], b[0]),
  Math.max(a[1], b[1]),
];

/** The words from the one at `from` to the one nearest `to`, in reading order, with a box for each line. */
export function wordsBetween(lines: readonly (readonly Box[])[], from: Point, to: Point): Box[] {
  const words = lines.flat();
  const nearest = (point: Point): number =>
    words.reduce(
      (best, word, at) => (distanceTo(word, point) < distanceTo(words[best], point) ? at : best),
      0,
    );
  const [start, end] = [nearest(from), nearest(to)];
  const first = words.at(start);
  if (!first || distanceTo(first, from) > REACH * Math.min(height(first), width(first))) return [];
  const chosen = new Set(words.slice(Math.min(start, end), Math.max(start, end) + 1));
  return lines
    .map((line) => line.filter((word) => chosen.has(word)))
    .flatMap((line) => (line.length > 0 ? [enclose(line)] : []));
}
