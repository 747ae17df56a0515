import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { child, childrenOf, isTrue, textOf, type XmlElement } from "../../../xml/tree.ts";
import { columnOf, rowsRange } from "../workbook/address.ts";
import { addLiterals } from "../workbook/formulas.ts";
import type { RichText } from "../workbook/shared-strings.ts";
import { hide, NARROWEST_VISIBLE, PLAIN, type Value } from "../workbook/workbook.ts";
import type { BookContext, SheetContext } from "./context.ts";
import { unescaped } from "./styles.ts";

const MISSING_STRING = {
  code: "missing-part",
  reason:
    "A cell refers to a text that the workbook does not have. Open the file in Excel and save a new copy.",
};
/** A longer number would lose digits. */
const LONGEST_EXACT = /^\d{16,}$/;

export const numberOr = (text: string): Value =>
  text.trim() === "" || !Number.isFinite(Number(text)) || LONGEST_EXACT.test(text) ? text : Number(text);

/** The value of a cell on a sheet, in a link's cache or in the history of changes. */
export function contentOf({ styles, strings }: BookContext, cell: XmlElement): RichText | { value: Value } {
  const stored = textOf(child(cell, "v"));
  switch (cell.attributes.t) {
    case "s": {
      const text = stored === "" ? { value: "" } : strings.use(Number(stored));
      if (!text) throw new UnreadableError(MISSING_STRING);
      return text;
    }
    case "inlineStr":
      return child(cell, "is") ? styles.richText(child(cell, "is")) : { value: stored };
    case "b":
      return { value: stored && (isTrue(stored) ? "TRUE" : "FALSE") };
    case "str":
      return { value: unescaped(stored) };
    default:
      return { value: numberOr(stored) };
  }
}

/** Reads a sheet's rows as they stream past. A row or a cell with no address follows the one before it. */
export class RowReader {
  /** The strings and long numbers in the sheet's formulas. */
  readonly literals = new Set<string>();
  readonly #context: SheetContext;
  #row = -1;

  constructor(context: SheetContext) {
    this.#context = context;
  }

  read(element: XmlElement): void {
    const { workbook, sheet, styles, heights } = this.#context;
    const { r, hidden, ht } = element.attributes;
    const row = (Number(r) || this.#row + 2) - 1;
    this.#row = row;
    const height = isTrue(hidden) ? 0 : Number(ht);
    if (height <= NARROWEST_VISIBLE) hide(sheet, "hidden-rows", rowsRange(row));
    if (height >= 0) heights.set(row, row, height);
    let column = -1;
    for (const cell of childrenOf(element, "c")) {
      const { r: address, s = 0, t } = cell.attributes;
      column = address ? Math.max(0, columnOf(address)) : column + 1;
      if (cell.children.length === 0) continue;
      const content = contentOf(this.#context, cell);
      const formula = textOf(child(cell, "f"));
      if (formula) addLiterals(this.literals, formula);
      // Programs that write a formula without working it out leave its result to the application.
      const value =
        content.value === "" && formula && t !== "str"
          ? `=${formula.replace(/"[^"]*"/g, '""')}`
          : content.value;
      const style = styles.cells[Number(s)] ?? PLAIN;
      const runs = "runs" in content ? content.runs : undefined;
      workbook.addCell(sheet, runs ? { row, column, value, style, runs } : { row, column, value, style });
    }
  }
}
