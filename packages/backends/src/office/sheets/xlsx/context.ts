import type { OfficePackage } from "../../package/package.ts";
import type { Sizes } from "../workbook/shapes.ts";
import type { SharedStrings } from "../workbook/shared-strings.ts";
import type { Reference, Sheet, Workbook } from "../workbook/workbook.ts";
import type { Styles } from "./styles.ts";

/** What every part of one workbook is read with. */
export interface BookContext {
  pkg: OfficePackage;
  workbook: Workbook;
  styles: Styles;
  strings: SharedStrings;
  /** The ranges of defined names and tables, by their names in lower case. */
  named: Map<string, Reference[]>;
  /** The formula of each drop-down list. Its names are looked up when all sheets have been read. */
  listFormulas: { formula: string; sheet: string }[];
}

export interface SheetContext extends BookContext {
  part: string;
  location: string;
  sheet: Sheet;
  widths: Sizes;
  heights: Sizes;
}
