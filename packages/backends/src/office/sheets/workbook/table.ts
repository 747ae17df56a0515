import type { DocumentText } from "@redact-audit/core/model/stores";
import type { Row } from "./rows.ts";
import type { Cell, Workbook } from "./workbook.ts";

/** A column under more headings than this is in a form, where they label single cells. */
const MOST_HEADINGS = 4;
const BREAKS = /[\t\n\r]+/g;

/** Cells that are searched or reported together, with the text of each. They are added in reading order. */
export class Table {
  readonly cells: Cell[] = [];
  /** What a reader sees in its first rows. */
  readonly beside: string[] = [];
  readonly #texts: string[] = [];
  readonly #headings = new Map<number, Set<string>>();

  add(cell: Cell, text: string, headings: Row["headings"]): void {
    this.cells.push(cell);
    this.#texts.push(text);
    const known = this.#headings.get(cell.column) ?? new Set();
    const heading = headings.get(cell.column);
    if (heading && known.size < MOST_HEADINGS) known.add(heading);
    this.#headings.set(cell.column, known);
  }

  get columns(): number[] {
    return [...this.#headings.keys()].sort((a, b) => a - b);
  }

  get rows(): number[] {
    return [...new Set(this.cells.map(({ row }) => row))];
  }

  /** Columns in which it has no cell are left out. */
  toText(workbook: Workbook): Pick<DocumentText, "text" | "headings"> {
    const { columns } = this;
    const places = new Map(columns.map((column, place) => [column, place]));
    const lines: string[] = [];
    let line: string[] = [];
    for (const [index, { row, column }] of this.cells.entries()) {
      setCell(line, places.get(column) ?? 0, this.#texts[index]);
      if (this.cells[index + 1]?.row === row) continue;
      workbook.charge(line.length);
      lines.push(line.join("\t"));
      line = [];
    }
    const headings = columns.map((column) => [...(this.#headings.get(column) ?? [])].join(", "));
    return { text: lines.join("\n"), headings };
  }
}

/** Tabs and line feeds separate cells and rows, so none may stay in a cell. A cell that is given twice keeps both texts. */
export function setCell(line: string[], place: number, text: string): void {
  const flat = text.replace(BREAKS, " ");
  line[place] = line[place] ? `${line[place]} ${flat}` : flat;
}
