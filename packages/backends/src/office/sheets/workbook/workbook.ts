// What the three spreadsheet readers have in common: they fill in this model, and it is turned into texts.
import type { Color } from "@redact-audit/core/model/color";
import { type Limits, MEGABYTE, pastLimit } from "@redact-audit/core/model/limits";
import type { DocumentText, UnreadPart } from "@redact-audit/core/model/stores";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Range } from "./address.ts";

export interface Font {
  /** "automatic" contrasts with any fill, as in LibreOffice. Excel's automatic color is black. */
  color?: Color | "automatic";
  /** In points. */
  size?: number;
}

export interface CellStyle extends Font {
  /** A number format in Excel's notation. */
  format?: string;
  /** "varied" is a pattern, a gradient, or a table's own style. */
  fill?: Color | "varied";
}

/** A part of a cell's text that has a font of its own. */
export interface Run extends Font {
  text: string;
}

export type Value = string | number;

export interface Cell {
  row: number;
  column: number;
  /** For a formula, its last result, or else the formula. */
  value: Value;
  style: CellStyle;
  /** What the application displayed, where the file says so. */
  shown?: string;
  runs?: Run[];
}

/** Cells that are out of sight because of where they are. */
export interface HiddenArea {
  bbox: Range;
  cause: "hidden-rows" | "hidden-columns" | "merged-cells" | "black-shape" | "white-shape";
}

export interface ConditionalFormat {
  bbox: Range;
  /** A formula without its equals sign, in which `@` is the cell. Absent if the rule is not one that we read. */
  condition?: string;
  /** The cell that the formula was written for. */
  origin: { column: number; row: number };
  style: CellStyle;
}

export interface Sheet {
  name: string;
  visibility: "visible" | "hidden" | "very-hidden";
  cells: Cell[];
  areas: HiddenArea[];
  /** Where a filter is in effect. */
  filters: Range[];
  /** In order of priority. */
  conditionalFormats: ConditionalFormat[];
}

/** A copy of cells that the file keeps outside its sheets. */
export interface Cache {
  cause: "pivot-cache" | "chart-cache" | "link-cache" | "leftover-strings" | "tracked-cells";
  location: string;
  cells: Cell[];
}

/** A range on a sheet, by the sheet's name. */
export interface Reference {
  sheet: string;
  range: Range;
}

export const PLAIN: CellStyle = Object.freeze({});

/** In points. A row or column this narrow shows nothing that can be read. */
export const NARROWEST_VISIBLE = 3;

/** Excel gives a column's width in digits of its default font. */
export const POINTS_PER_DIGIT = 5.25;

/** What a cell is counted as, besides its text. Its XML takes about as much. */
const CELL_BYTES = 32;

export class Workbook {
  readonly sheets: Sheet[] = [];
  readonly caches: Cache[] = [];
  /** The ranges that drop-down lists take their choices from. */
  readonly lists = new Set<Reference>();
  /** Comments, names, links and whatever else is not in a cell. */
  readonly texts: DocumentText[] = [];
  readonly unread: UnreadPart[] = [];
  /** Whether dates count from 1904, as they did on the Macintosh. */
  from1904 = false;
  readonly #limits: Limits;
  #bytes = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  addSheet(name: string, visibility: Sheet["visibility"]): Sheet {
    const sheet = { name, visibility, cells: [], areas: [], filters: [], conditionalFormats: [] };
    this.sheets.push(sheet);
    return sheet;
  }

  addCache(cause: Cache["cause"], location: string): Cache {
    const cache = { cause, location, cells: [] };
    this.caches.push(cache);
    return cache;
  }

  addCell({ cells }: Sheet | Cache, cell: Cell): void {
    if (cell.value === "") return;
    this.charge(CELL_BYTES + (typeof cell.value === "string" ? cell.value.length : 0));
    cells.push(cell);
  }

  addConditionalFormat(sheet: Sheet, rule: ConditionalFormat): void {
    this.charge(CELL_BYTES);
    sheet.conditionalFormats.push(rule);
  }

  addList(sources: readonly Reference[]): void {
    this.charge(sources.length);
    for (const source of sources) this.lists.add(source);
  }

  addText(location: string, text: string, rest: Partial<DocumentText> = {}): void {
    if (text.trim() !== "") this.texts.push({ location, text, ...rest });
  }

  /** Shared strings and repeated rows let a small file stand for any amount of text. */
  charge(bytes: number): void {
    this.#bytes += bytes;
    if (this.#bytes > this.#limits.inflatedMegabytes * MEGABYTE)
      throw new UnreadableError(
        pastLimit("inflatedMegabytes", this.#limits, "The content of the workbook's cells"),
      );
  }
}

/** Adds an area, as part of the last one if it goes on directly below it. Filters hide rows one by one. */
export function hide({ areas }: Sheet, cause: HiddenArea["cause"], bbox: Range): void {
  const last = areas.at(-1);
  if (cause === "hidden-rows" && last?.cause === cause && last.bbox[3] + 1 === bbox[1])
    last.bbox = [bbox[0], last.bbox[1], bbox[2], bbox[3]];
  else areas.push({ cause, bbox });
}
