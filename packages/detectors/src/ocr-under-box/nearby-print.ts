import { type Box, boxes, ink, type Pixels } from "@redact-audit/analysis/plugin";
import { median } from "../measure/median.ts";

// Lengths are in heights of the median letter.
/** How far beside a patch to look for the rest of its line, and how far around it for other lines. */
const BESIDE = 5;
const AROUND = 8;
/** Two spaces of a typewriter, and a letter that the patch's end cuts. */
const WORD_GAP = 3.5;

/** In points: how much of the page around a patch must be rendered. */
export const NEARBY = 60;
/** Lowercase letters and capitals of one typeface are within this ratio in height. */
const LIKE_HEIGHT = 1.6;
/** Letters of one line share this much of their height. */
const LEVEL = 0.5;
const MIN_BESIDE = 2;
const MIN_IN_ROW = 4;

/** The letters in a bar or under a cover, and the picture of the page around them. */
export interface Patch {
  bbox: Box;
  letters: readonly Box[];
  /** Whether the letters run across the page, and not down it. */
  across: boolean;
  picture: Pixels;
  unit: number;
}

/** A box as if the patch's print ran across the page. The same call turns it back. */
export const upright = ({ across }: Patch, box: Box): Box =>
  across ? box : [box[1], box[0], box[3], box[2]];

export const letterHeightOf = (patch: Patch): number =>
  median(patch.letters.map((letter) => boxes.height(upright(patch, letter)))) ?? 0;

/** The letters in `region` that are about as tall as the patch's own. All boxes are upright. */
function likeLettersIn(patch: Patch, region: Box): Box[] {
  const size = letterHeightOf(patch);
  const seen = boxes.intersection(upright(patch, region), patch.picture.bbox);
  if (boxes.isEmpty(seen)) return [];
  return ink
    .findMarks(patch.picture, seen, patch.unit)
    .boxes.map((letter) => upright(patch, letter))
    .filter((letter) => Math.max(boxes.height(letter) / size, size / boxes.height(letter)) <= LIKE_HEIGHT);
}

/** Whether a line of the patch's print goes on outside it, before or after. */
export function lineGoesOn(patch: Patch, side: "before" | "after"): boolean {
  const size = letterHeightOf(patch);
  const [left, top, right, bottom] = upright(patch, patch.bbox);
  const [from, to] = side === "before" ? [left - BESIDE * size, left] : [right, right + BESIDE * size];
  const beside = likeLettersIn(patch, [from, top - size, to, bottom + size]);
  const inner = patch.letters.map((letter) => upright(patch, letter));
  const isNext = (letter: Box, other: Box): boolean =>
    boxes.shareIn(letter, [-Infinity, other[1], Infinity, other[3]]) >= LEVEL &&
    boxes.overlaps(boxes.grow(letter, WORD_GAP * size, 0), other);
  return beside.length >= MIN_BESIDE && beside.some((letter) => inner.some((other) => isNext(letter, other)));
}

/** Whether rows of print like the patch's own stand above it, below it or before it. */
export function hasLinesAround(patch: Patch): boolean {
  const size = letterHeightOf(patch);
  const box = upright(patch, patch.bbox);
  const [left, top, right, bottom] = boxes.grow(box, AROUND * size);
  const sides: Box[] = [
    [left, top, right, box[1]],
    [left, box[3], right, bottom],
    [left, box[1] - size, box[0], box[3] + size],
  ];
  return sides.some((side) => ink.directionOfPrint(likeLettersIn(patch, side), MIN_IN_ROW) === "across");
}
