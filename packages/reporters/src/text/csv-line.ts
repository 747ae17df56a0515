import { printable } from "@redact-audit/core/text/printable";

/** What starts a formula, at the start of a cell. Where the list separator is `;`, that starts a cell too. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function cellOf(value: string | number = ""): string {
  const text = printable(String(value)).replace(FORMULA, "$1'");
  // CI treats a line that starts with `::` as a command.
  return /[",;]|^\s|^::/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A row of CSV, in which no cell is a formula. */
export const csvLine = (cells: readonly (string | number | undefined)[]): string =>
  `${cells.map(cellOf).join(",")}\r\n`;

/** Excel needs the byte order mark to read UTF-8. It breaks many scripts, so plain ASCII omits it. */
export const csvFile = (lines: string): string => (/\P{ASCII}/u.test(lines) ? `\ufeff${lines}` : lines);
