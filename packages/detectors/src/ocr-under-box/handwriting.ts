import { type Box, boxes, type Cover, type ink } from "@redact-audit/analysis/plugin";
import { lengthOf, thicknessOf } from "../measure/extents.ts";

// A white box is also how designers crop artwork. So it counts only when it fits around something like a signature.

/** In points: the least and the most that a signature measures, in thickness and in length. */
const THICKNESS = [9, 110];
const LENGTH = [36, 360];
/** A signature is at least this many times as long as it is tall. A seal or an icon is not. */
const ELONGATED = 1.6;
/** The ink lies within the cover by this share, and takes up this share of it. */
const WITHIN = 0.9;
const FITTED = 0.06;
/** Pen strokes paint less of their box than this. Logos and print paint more. */
const SPARSE = 0.2;
/** A scanner thickens the strokes, and a scan has no artwork that a designer would crop. */
const SPARSE_ON_SCAN = 0.4;
/** In points: a pen's line is rarely thinner. */
const PEN = 0.7;
/** A pen travels at least this many times the length of what it writes. A curve or an arrow is shorter. */
const WINDING = 1.6;
/** In points. Joined letters make a mark at least this long, and this tall. */
const JOINED = [8, 18];

const isBetween = (value: number, [low, high]: number[]): boolean => value >= low && value <= high;

/** Whether `drawn` has the size and shape of a signature, and the cover was fitted around it. */
export function mayCoverSignature({ bbox }: Cover, drawn: Box, unit: number): boolean {
  const [thickness, length] = [thicknessOf(drawn) / unit, lengthOf(drawn) / unit];
  return (
    isBetween(thickness, THICKNESS) &&
    isBetween(length, LENGTH) &&
    length >= ELONGATED * thickness &&
    boxes.shareIn(drawn, bbox) >= WITHIN &&
    boxes.shareIn(bbox, drawn) >= FITTED
  );
}

/** Whether the marks under a cover with nothing on it are a few long, thin and winding strokes. */
export function isHandwriting(cover: Cover, marks: ink.Marks, unit: number, isOnScan: boolean): boolean {
  const drawn = boxes.enclose(marks.boxes);
  const isJoined = (mark: Box): boolean =>
    thicknessOf(mark) >= JOINED[0] * unit && lengthOf(mark) >= JOINED[1] * unit;
  return (
    cover.label === "" &&
    mayCoverSignature(cover, drawn, unit) &&
    marks.boxes.some(isJoined) &&
    isBetween(marks.inked, [
      (PEN * WINDING * lengthOf(drawn)) / unit,
      ((isOnScan ? SPARSE_ON_SCAN : SPARSE) * boxes.area(drawn)) / unit ** 2,
    ])
  );
}
