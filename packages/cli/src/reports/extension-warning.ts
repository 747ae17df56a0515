import path from "node:path";
import { warn } from "../terminal/streams.ts";

/** The extensions that promise a kind of content, and the built-in formats that write it. */
const WRITERS = new Map([
  [".html", ["html", "certificate"]],
  [".htm", ["html", "certificate"]],
  [".json", ["json", "sarif", "xray", "ndjson"]],
  [".ndjson", ["ndjson"]],
  [".sarif", ["sarif"]],
  [".xml", ["junit"]],
  [".csv", ["csv", "log"]],
]);

/** No format writes these. */
const DOCUMENTS = new Set([".pdf", ".doc", ".docx", ".odt", ".xls", ".xlsx", ".ods"]);

/** The format is written as asked, but a browser or spreadsheet would not open the file as the user expects. */
export function warnOfWrongExtension(format: string, output = ""): void {
  const extension = path.extname(output).toLowerCase();
  const mismatch = `${output} ends in ${extension}, but is written as ${format}.`;
  if (DOCUMENTS.has(extension))
    warn(
      `${mismatch} No format writes such a file. Write .html to print from a browser, or .csv for a spreadsheet.`,
    );
  else if (WRITERS.get(extension)?.includes(format) === false)
    warn(`${mismatch} Change --format, or the file's name.`);
}
