import { referencesIn } from "../workbook/formulas.ts";
import type { Reference } from "../workbook/workbook.ts";

const SHEET = String.raw`\$?(?:'(?:[^']|'')*'|[^\s.:'\[\]();"$]*)`;
const CELL = String.raw`(\$?[A-Z]{1,3}\$?\d*)`;
const REFERENCE = new RegExp(
  String.raw`("[^"]*")|(?<![^\s(;=<>,&])\[?(${SHEET})\.${CELL}(?::${SHEET}\.${CELL})?\]?`,
  "g",
);

/** A formula or a list of ranges, with each `[$Lists.A2:.A9]` written as Excel's `Lists!A2:A9`. */
export const inExcelNotation = (formula = ""): string =>
  formula.replace(REFERENCE, (_, string, sheet, first, last) => {
    if (string) return string;
    const name = sheet.replace(/^\$/, "");
    return `${name && `${name}!`}${first}${last ? `:${last}` : ""}`;
  });

export const rangesIn = (addresses?: string): Reference[] =>
  referencesIn(inExcelNotation(addresses), "").ranges;
