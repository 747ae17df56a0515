import { parseRange } from "./address.ts";
import type { Reference } from "./workbook.ts";

const LITERAL = /"((?:[^"]|"")*)"|(?<![\w.$])\d{7,}(?![\d.])/g;
const REFERENCE = /(?:(?:'((?:[^']|'')+)'|([\p{L}\p{N}_.]+))!)?([$\p{L}\p{N}_.:\\]+)/gu;

/** The strings and long numbers in a formula. The rest is references and functions. */
export function addLiterals(literals: Set<string>, formula: string): void {
  for (const [whole, text] of formula.matchAll(LITERAL)) literals.add(text ?? whole);
}

/** The ranges in a formula, and the words in it that may be defined names, in lower case. */
export function referencesIn(formula: string, sheet: string): { ranges: Reference[]; names: string[] } {
  const ranges: Reference[] = [];
  const names: string[] = [];
  for (const [, quoted, plain, address] of formula.matchAll(REFERENCE)) {
    const range = /:|[A-Z]\$?\d/.test(address) ? parseRange(address) : undefined;
    if (range) ranges.push({ sheet: quoted?.replaceAll("''", "'") ?? plain ?? sheet, range });
    else names.push(address.toLowerCase());
  }
  return { ranges, names };
}

/** The ranges that a drop-down list's formula draws on. With INDIRECT, that may be any named range. */
export function listSources(
  formula: string,
  sheet: string,
  named: ReadonlyMap<string, Reference[]>,
): Reference[] {
  const { ranges, names } = referencesIn(formula, sheet);
  const used = names.includes("indirect")
    ? [...named.keys()].filter((name) => !name.startsWith("_xlnm"))
    : names;
  return [...ranges, ...used.flatMap((name) => named.get(name) ?? [])];
}
