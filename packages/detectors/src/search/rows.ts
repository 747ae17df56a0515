import { type Box, boxes, type SearchableText } from "@redact-audit/analysis/plugin";

/** A piece of text and its position. */
export interface Cell {
  text: string;
  bbox: Box;
}

export const middleOf = ({ bbox }: Pick<Cell, "bbox">): number => (bbox[1] + bbox[3]) / 2;

export const isLevel = (a: Pick<Cell, "bbox">, b: Pick<Cell, "bbox">): boolean =>
  Math.abs(middleOf(a) - middleOf(b)) < Math.max(boxes.height(a.bbox), boxes.height(b.bbox)) / 2;

/** Each match of `pattern`, with its place on the page and in the text. */
export function cellsOf(layout: SearchableText, pattern: RegExp): (Cell & { start: number; end: number })[] {
  return Array.from(layout.text().matchAll(pattern), ({ 0: text, index: start }) => {
    const end = start + text.length;
    return { text, start, end, bbox: layout.span(start, end).bbox };
  });
}

/** Groups cells into rows by position, whatever their drawing order: top to bottom, then left to right. */
export function rowsOf<T extends Cell>(cells: readonly T[]): T[][] {
  const rows: T[][] = [];
  for (const cell of cells.toSorted((a, b) => middleOf(a) - middleOf(b))) {
    const row = rows.at(-1);
    if (row && isLevel(row[0], cell)) row.push(cell);
    else rows.push([cell]);
  }
  return rows.map((row) => row.sort((a, b) => a.bbox[0] - b.bbox[0]));
}
