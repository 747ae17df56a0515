import { type Box, boxes, type ImagePaint } from "@redact-audit/analysis/plugin";

/** Replaces the boxes that overlap with one around them. */
export function mergeOverlapping(all: readonly Box[]): Box[] {
  let merged: Box[] = [];
  for (let box of all) {
    for (let count = -1; count !== merged.length; ) {
      count = merged.length;
      const touching = merged.filter((other) => boxes.overlaps(other, box));
      merged = merged.filter((other) => !touching.includes(other));
      box = boxes.enclose([box, ...touching]);
    }
    merged.push(box);
  }
  return merged;
}

/** How many of a picture's own pixels there are to a page unit. */
export const resolutionOf = ({ matrix: [a, b, c, d], columns, rows }: ImagePaint): number =>
  Math.sqrt((columns * rows) / Math.abs(a * d - b * c));

/** `scale`, or less if the view of `bbox` would have more than `mostPixels`. */
export const scaleWithin = (bbox: Box, scale: number, mostPixels: number): number =>
  Math.min(scale, Math.sqrt(mostPixels / boxes.area(bbox)));
