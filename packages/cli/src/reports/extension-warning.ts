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

/** The format is written as asked, but a browser or spreadsheet would not open the file as the user expects. */
export function warnOfWrongExtension(format: string, output = ""): void {
  const extension = path.extname(output).toLowerCase();
  if (WRITERS.get(extension)?.includes(format) !== false) return;
  warn(`${output} ends in ${extension}, but is written as ${format}. Change --format, or the file's name.`);
}
