import type { DocumentText } from "@redact-audit/core/model/stores";
import { parse } from "csv-parse/sync";

const DELIMITERS = [",", ";", "\t", "|"];
/** So many rows tell whether a file is a table. */
const SAMPLE_ROWS = 20;
/** A finding's location is a stretch of at least this many lines, which ends at a blank line where there is one. */
const LINES = { fewest: 20, most: 200 };

/** The file's rows, if its first ones all have the same number of cells, and more than one. */
function rowsOf(text: string): string[][] | undefined {
  for (const delimiter of DELIMITERS) {
    const options = { delimiter, relax_quotes: true, relax_column_count: true, skip_empty_lines: true };
    try {
      const sample: string[][] = parse(text, { ...options, to: SAMPLE_ROWS });
      const isTable =
        sample.length > 1 && sample.every(({ length }) => length > 1 && length === sample[0].length);
      if (isTable) return parse(text, options);
    } catch {
      // A quotation mark that is never closed: the file is then searched as it is.
    }
  }
  return undefined;
}

const rangeOf = (noun: string, first: number, last: number): string =>
  first === last ? `${noun} ${first}` : `${noun}s ${first} to ${last}`;

/** A table as one text, so that a column's heading labels its values, or else the lines in stretches. */
export function textsOfFile(text: string): DocumentText[] {
  const entry = { kind: "content", visible: true } as const;
  const rows = rowsOf(text);
  if (rows) {
    const table = rows.map((row) => row.map((cell) => cell.replace(/\s+/g, " ")).join("\t")).join("\n");
    return [{ ...entry, location: rangeOf("row", 1, rows.length), text: table }];
  }
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const texts: DocumentText[] = [];
  for (let start = 0, end = 1; end <= lines.length; end++) {
    const count = end - start;
    const isEnd =
      end === lines.length || count >= LINES.most || (count >= LINES.fewest && lines[end - 1].trim() === "");
    if (!isEnd) continue;
    // A name may go on in the next line, so a stretch that is cut in mid-paragraph repeats its last line.
    const isCut = end < lines.length && lines[end - 1].trim() !== "";
    texts.push({
      ...entry,
      location: rangeOf("line", start + 1, end),
      text: lines.slice(start, end).join("\n"),
    });
    start = isCut ? end - 1 : end;
  }
  return texts;
}
