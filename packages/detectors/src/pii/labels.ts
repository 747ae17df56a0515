import { type Box, boxes, type SearchableText } from "@redact-audit/analysis/plugin";
import { type Cell, cellsOf, isLevel, middleOf } from "../search/rows.ts";

/** In heights of a value: how far a form's label or the row above may be from it. */
const REACH = 3;
/** The lines of one heading are no farther apart than this many of their heights. */
const LEADING = 0.5;
/** Anything longer is prose. */
const LONGEST_LABEL = 80;

const CELL = /[^\t\n]+/g;
/** Matches words, but not the letters in a code, the X's of a shortened number, or the month in a date. */
const WORDS = /^(?!.*\d{4})(?!n\/a$|none$).*(?:(?!x)\p{L}){2}/iu;
/** Such a cell names what is beside it, so a heading farther up does not. */
export const NAMES_A_VALUE = /(?:[:#]|\b(?:number|no\.?|id|code))\s*$/i;

/** Finds the labels that a form or a table paints apart from their values. */
export class Labels {
  readonly #layout: SearchableText;
  #cells?: Cell[];

  constructor(layout: SearchableText) {
    this.#layout = layout;
  }

  /** The label of a range of the text. In mid-sentence, only the sentence itself can be the label. */
  ofRange(start: number, end: number): string {
    const text = this.#layout.text();
    const cellStart = Math.max(text.lastIndexOf("\n", start), text.lastIndexOf("\t", start)) + 1;
    if (/\p{L}{2}/u.test(text.slice(cellStart, start))) return "";
    return this.ofBox(this.#layout.span(start, end).bbox);
  }

  /** The words to the left of a box and those that head its column. */
  ofBox(bbox: Box): string {
    this.#cells ??= cellsOf(this.#layout, CELL).sort((a, b) => middleOf(b) - middleOf(a));
    const left = this.#leftOf(this.#cells, bbox);
    if (NAMES_A_VALUE.test(left)) return left;
    // The comma marks the end of the first label, as the end of the text does for the second.
    return [left, this.#headingOf(this.#cells, bbox)].filter(Boolean).join(", ");
  }

  #leftOf(cells: readonly Cell[], bbox: Box): string {
    let nearest: Cell | undefined;
    for (const cell of cells) {
      if (cell.bbox[0] >= bbox[0] || !isLevel(cell, { bbox })) continue;
      if (!nearest || cell.bbox[0] > nearest.bbox[0]) nearest = cell;
    }
    return nearest && nearest.text.length <= LONGEST_LABEL ? nearest.text : "";
  }

  /** Goes up the column, past other values, to its first words. */
  #headingOf(cells: readonly Cell[], bbox: Box): string {
    const height = boxes.height(bbox);
    const heading: string[] = [];
    let top = bbox[1];
    for (const cell of cells) {
      if (middleOf(cell) >= top || cell.bbox[2] < bbox[0] - height || cell.bbox[0] > bbox[2]) continue;
      const reach = heading.length > 0 ? LEADING * boxes.height(cell.bbox) : REACH * height;
      if (top - cell.bbox[3] > reach || cell.text.length > LONGEST_LABEL) break;
      if (WORDS.test(cell.text)) heading.unshift(cell.text);
      else if (heading.length > 0) break;
      top = cell.bbox[1];
    }
    return heading.join(" ");
  }
}
