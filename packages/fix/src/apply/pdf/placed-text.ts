// Writes text with each run at an absolute position. A relative move would record where moved text came from.
import { expansion, type Matrix, multiply } from "@redact-audit/core/geometry/matrix";
import { inverse } from "../../model/outlines.ts";
import { write } from "./content-writer.ts";

/** How far to move something on the page as displayed. */
type Shift = readonly [number, number];

/** A glyph that stays, or the words to announce for removed ones. */
export interface PlacedItem {
  /** Where it starts along the line, in text space. */
  pen: number;
  /** Where the pen is after it. */
  end: number;
  bytes?: string;
  words?: string;
  shift?: Shift;
}

/** What placing needs of the text state. */
export interface Placing {
  line: Matrix;
  ctm: Matrix;
  vertical: boolean;
  /** Turns a distance in text space into a number of a TJ array. */
  toTj(distance: number): number;
  announce(words: string, matrix: Matrix): string;
}

/** In points. */
const PRECISION = 0.001;

/** Rounds a coordinate. Its last digits would be the rounding error of the old position, and so identify that. */
export function coarsen(value: number, ctm: Matrix): number {
  const step = PRECISION / 10 ** Math.ceil(Math.log10(expansion(ctm)));
  return Math.round(value / step) * step;
}

const isSameShift = (a?: Shift, b?: Shift): boolean =>
  a && b ? Math.hypot(a[0] - b[0], a[1] - b[1]) < PRECISION : a === b;

function matrixOf({ pen, shift }: PlacedItem, { line, ctm, vertical }: Placing): Matrix {
  const at = multiply([1, 0, 0, 1, vertical ? 0 : pen, vertical ? pen : 0], line);
  if (!shift) return at;
  const [a, b, c, d] = inverse(ctm);
  const [x, y] = [at[4] + a * shift[0] + c * shift[1], at[5] + b * shift[0] + d * shift[1]];
  return [at[0], at[1], at[2], at[3], coarsen(x, ctm), coarsen(y, ctm)];
}

export function writePlaced(items: readonly PlacedItem[], placing: Placing): string {
  const parts: string[] = [];
  let run: (string | number)[] = [];
  const flush = (): void => {
    if (run.length > 0) parts.push(write("TJ", run));
    run = [];
  };
  items.forEach((item, at) => {
    const last = items[at - 1];
    // Word spacing is not written for moved text, so what follows one of its spaces is placed anew.
    const continues =
      run.length > 0 &&
      !item.words &&
      isSameShift(last.shift, item.shift) &&
      !(last.shift && last.bytes === " ");
    if (!continues) flush();
    if (item.words) parts.push(placing.announce(item.words, matrixOf(item, placing)));
    if (item.bytes === undefined) return;
    if (!continues) parts.push(write("Tm", ...matrixOf(item, placing)));
    else if (item.pen !== last.end) run.push(placing.toTj(item.pen - last.end));
    run.push(typeof run.at(-1) === "string" ? `${run.pop()}${item.bytes}` : item.bytes);
  });
  flush();
  return parts.join(" ");
}
