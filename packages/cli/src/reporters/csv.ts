import type { Reporter } from "@redact-audit/core/api/reporter";
import { printable } from "../text/printable.ts";

const COLUMNS = [
  "path",
  "status",
  "page",
  "location",
  "detector",
  "severity",
  "message",
  "text",
  "fingerprint",
  "schemaVersion",
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

/** What starts a formula, at the start of a cell. Where the list separator is `;`, that starts a cell too. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function cellOf(value: string | number = ""): string {
  const text = printable(String(value)).replace(FORMULA, "$1'");
  // CI takes a line that starts with `::` for a command.
  return /[",;]|^\s|^::/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const lineOf = (cells: readonly (string | number | undefined)[]): string =>
  `${cells.map(cellOf).join(",")}\r\n`;

/** A row for each finding, and for each thing that could not be checked. */
export const reporter: Reporter = {
  stream({ reveal }) {
    const columns = COLUMNS.filter((column) => reveal || column !== "text");
    let table = lineOf(columns);
    return {
      file({ path, status, findings, incomplete }) {
        const unchecked = incomplete.map(({ page, reason }) => ({
          page,
          severity: "incomplete",
          message: reason,
        }));
        for (const entry of [...findings, ...unchecked]) {
          const row: Row = { ...entry, path, status, schemaVersion: 1 };
          table += lineOf(columns.map((column) => row[column]));
        }
        return "";
      },
      // Excel needs the byte order mark to read UTF-8. Many scripts trip on it, so plain ASCII goes without.
      end: () => (/\P{ASCII}/u.test(table) ? `\ufeff${table}` : table),
    };
  },
};
