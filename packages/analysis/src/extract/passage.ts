import { type Box, enclose } from "@redact-audit/core/geometry/box";
import type { SearchMatch } from "./match.ts";

export type Range = readonly [start: number, end: number];

/**
 * A text that is searched as one: a page's content, a comment, a sheet. It is plain data, so that an index can
 * store it and give the same matches as the file.
 */
export interface Passage extends Pick<SearchMatch, "state" | "page" | "bbox" | "location"> {
  text: string;
  /** The stretches of a page's content that a reader does not see, in order. */
  concealed?: Range[];
  /** Set once `withoutSecrets` has taken the text of those stretches out. */
  withheld?: boolean;
  /** For a page's content: the box of each UTF-16 unit of the text, in hundredths of a point. */
  boxes?: Int32Array;
  /** For a comment or a form field: the page's own text in its box. */
  shown?: string;
}

export const BOX_SIDES = 4;
const STEPS_PER_POINT = 100;
/** Text can be placed further off the page than a 32-bit number reaches. */
const FARTHEST = 2 ** 31 - 1;
/** Stands for a concealed stretch of any length. */
const PLACEHOLDER = "\ufffc";

export function setBox(boxes: Int32Array, offset: number, box: Box): void {
  for (let side = 0; side < BOX_SIDES; side++) {
    const steps = Math.round(box[side] * STEPS_PER_POINT);
    boxes[offset * BOX_SIDES + side] = Math.max(-FARTHEST, Math.min(FARTHEST, steps));
  }
}

/** One box for each line of the range. */
export function boxesOf(text: string, boxes: Int32Array, [start, end]: Range): Box[] {
  const lines: Box[][] = [[]];
  for (let offset = start; offset < end; offset++) {
    const side = (index: number): number => boxes[offset * BOX_SIDES + index] / STEPS_PER_POINT;
    if (text[offset] === "\n") lines.push([]);
    else if (text[offset] !== " ") lines[lines.length - 1].push([side(0), side(1), side(2), side(3)]);
  }
  return lines.filter((line) => line.length > 0).map(enclose);
}

/** What a reader sees of a passage, if anything. Not even the length of a concealed stretch is kept. */
export function withoutSecrets(passage: Passage): Passage | undefined {
  if (passage.state !== "visible") return undefined;
  if (!passage.concealed?.length) return passage;
  const concealed: Range[] = [];
  const boxes = passage.boxes && new Int32Array(passage.boxes.length);
  let [text, done] = ["", 0];
  const keepUpTo = (end: number): void => {
    boxes?.set(passage.boxes?.subarray(done * BOX_SIDES, end * BOX_SIDES) ?? [], text.length * BOX_SIDES);
    text += passage.text.slice(done, end);
  };
  for (const [start, end] of passage.concealed) {
    keepUpTo(start);
    concealed.push([text.length, text.length + PLACEHOLDER.length]);
    text += PLACEHOLDER;
    done = end;
  }
  keepUpTo(passage.text.length);
  return { ...passage, text, concealed, withheld: true, boxes: boxes?.slice(0, text.length * BOX_SIDES) };
}
