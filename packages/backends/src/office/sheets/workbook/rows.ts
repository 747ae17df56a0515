// A sheet's cells row by row, each row with the headings that stand over it.
import { isFiller } from "@redact-audit/analysis/definitions/wording";
import type { Cell } from "./workbook.ts";

export interface Row {
  number: number;
  cells: Cell[];
  /** By column. Rows under the same headings share the map. */
  headings: ReadonlyMap<number, string>;
}

const LONGEST_HEADING = 100;
/** A heading may have a year in it, but not a date, an amount or an identifier. */
const HAS_DATA = /\d{5}|\d[\s,./-]\d|^\d+\s|@/;
const NO_VALUE = /^\W*(?:n\/?a|none|null|unknown|tbd|not \w+)?\W*$/i;

const isHeading = ({ value }: Cell): boolean =>
  typeof value === "string" && value.length <= LONGEST_HEADING && !HAS_DATA.test(value);

export const byPosition = (a: Cell, b: Cell): number => a.row - b.row || a.column - b.column;

function* groupByRow(cells: readonly Cell[]): Generator<Cell[]> {
  for (let start = 0, end = 1; start < cells.length; end++) {
    if (cells[end]?.row === cells[start].row) continue;
    yield cells.slice(start, end);
    start = end;
  }
}

/** Tables of figures have years or dates among their headings, so most cells are enough. */
const isMostlyHeadings = (cells: readonly Cell[]): boolean =>
  cells.filter(isHeading).length * 2 > cells.length;

function withHeadings(base: Row["headings"], cells: readonly Cell[], keepsBase: boolean): Row["headings"] {
  const headings = new Map(base);
  for (const cell of cells.filter(isHeading)) {
    const text = String(cell.value).replace(/\s+/g, " ").trim();
    const above = keepsBase ? base.get(cell.column) : undefined;
    if (!NO_VALUE.test(text) && !isFiller(text))
      headings.set(cell.column, above ? `${above}, ${text}` : text);
  }
  return headings;
}

/**
 * A table starts at the top, after a blank row, or under a title, which has fewer cells. A row of words in the middle
 * of a table may head a second table or be a record with no numbers, so it adds to the headings and replaces none.
 */
export function* rowsOf(sorted: readonly Cell[]): Generator<Row> {
  let table: Row["headings"] = new Map();
  let headings = table;
  let widest = 0;
  let previous: Cell[] | undefined;
  let words: Cell[] | undefined;
  for (const cells of groupByRow(sorted)) {
    const number = cells[0].row;
    if (previous?.[0].row !== number - 1) widest = 0;
    const isWords = cells.every(isHeading);
    const startsTable =
      cells.length >= widest * 2 && (isWords || (table.size <= 1 && isMostlyHeadings(cells)));
    if (words && !isWords && !startsTable) headings = withHeadings(table, words, true);
    yield { number, cells, headings };
    if (startsTable) {
      table = withHeadings(table, cells, false);
      headings = table;
    }
    words = isWords && !startsTable ? cells : undefined;
    widest = Math.max(widest, cells.length);
    previous = cells;
  }
}
