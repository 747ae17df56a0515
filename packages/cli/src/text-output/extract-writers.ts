import type { ExtractedPage, ExtractedPart } from "@redact-audit/analysis/extract/extracted";
import { writePart } from "@redact-audit/analysis/extract/write-line";
import type { Incomplete } from "@redact-audit/core/model/finding";
import { printable, printableJson } from "@redact-audit/core/text/printable";
import { csvFile, csvLine } from "@redact-audit/reporters/text/csv-line";

/** Each step gives the next piece of the output. A file has pages or parts, never both. */
export interface ExtractWriter {
  startFile(path: string): string;
  item(item: ExtractedPage | ExtractedPart): string;
  endFile?(incomplete: readonly Incomplete[]): string;
  end?(): string;
}

/** One long cell must not make every row of a table as long. */
const WIDEST_PADDING = 40;

const isPage = (item: ExtractedPage | ExtractedPart): item is ExtractedPage => "number" in item;

const placeOf = (item: ExtractedPage | ExtractedPart): string =>
  isPage(item) ? `page ${item.number}` : item.location;

/** Tabs and line feeds are the only control characters that stay. */
const printableLines = (text: string): string =>
  text.replaceAll("\r\n", "\n").replace(/[^\t\n]+/g, printable);

const heading = (isSeveral: boolean) => (path: string) => (isSeveral ? `==> ${printable(path)} <==\n` : "");

/** A form feed ends each page, as in pdftotext. */
export const textWriter = (isSeveral: boolean): ExtractWriter => ({
  startFile: heading(isSeveral),
  item: (item) =>
    isPage(item)
      ? `${printableLines(item.text)}\f`
      : printableLines(`[${item.location}]\n${writePart(item)}\n`),
  endFile: () => (isSeveral ? "\n" : ""),
});

function aligned(rows: readonly string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, at) =>
    Math.min(
      WIDEST_PADDING,
      cells.reduce((most, row) => Math.max(most, row[at].length), 0),
    ),
  );
  return cells.map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |\n`).join("");
}

export const tableWriter = (isSeveral: boolean): ExtractWriter => ({
  startFile: heading(isSeveral),
  item: (item) =>
    (item.tables ?? [])
      .map(({ rows }, at) => `[${printable(placeOf(item))}, table ${at + 1}]\n${aligned(rows)}\n`)
      .join(""),
});

/** The tables with an empty line between them. With several files, each row starts by saying where it is from. */
export function csvWriter(isSeveral: boolean): ExtractWriter {
  const tables: string[] = [];
  let path = "";
  return {
    startFile(name) {
      path = name;
      return "";
    },
    item(item) {
      for (const [at, { rows }] of (item.tables ?? []).entries()) {
        const source = isSeveral ? [path, isPage(item) ? item.number : item.location, at + 1] : [];
        tables.push(rows.map((row) => csvLine([...source, ...row])).join(""));
      }
      return "";
    },
    end: () => csvFile(tables.join("\r\n")),
  };
}

export function jsonWriter(isSeveral: boolean): ExtractWriter {
  let [files, items] = [0, 0];
  return {
    startFile(path) {
      const lead = files > 0 ? ",\n{" : `{"schemaVersion":1,${isSeveral ? '"files":[\n{' : ""}`;
      [files, items] = [files + 1, 0];
      return `${lead}"path":${printableJson(path)},"pages":[`;
    },
    item(item) {
      const first = isPage(item) ? "" : '],"texts":[';
      return `${items++ > 0 ? "," : first}\n${printableJson(item)}`;
    },
    endFile: (incomplete) => `\n],"incomplete":${printableJson(incomplete)}}`,
    end: () => (isSeveral ? "\n]}\n" : "\n"),
  };
}
