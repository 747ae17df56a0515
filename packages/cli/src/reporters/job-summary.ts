import { appendFileSync } from "node:fs";
import { counted, printable } from "../text/printable.ts";
import { causeOf } from "../text/system-error.ts";

/** GitHub drops a step's summary of more than a mebibyte. The rest of that is for what follows the table. */
const MOST_TABLE_BYTES = 500_000;

/** Text that Markdown leaves alone: no markup, table cell, link, mention, emoji or mathematics. */
const markdown = (text: string): string =>
  printable(text).replace(/[\\`*_~[\]<>&|#@$!]|:(?=\S)|(?<=www)\./gi, (mark) => `&#${mark.charCodeAt(0)};`);

const rowOf = (cells: readonly string[]): string => `| ${cells.map(markdown).join(" | ")} |\n`;

/** The page that GitHub shows under a workflow's run. */
export class JobSummary {
  #table = "";
  #bytes = 0;
  #rowsLeftOut = 0;

  add(...cells: [file: string, place: string, severity: string, detector: string, words: string]): void {
    const row = rowOf(cells);
    this.#bytes += Buffer.byteLength(row);
    if (this.#bytes > MOST_TABLE_BYTES) this.#rowsLeftOut++;
    else this.#table += row;
  }

  /** Other commands of the step may have written to the file too. */
  appendTo(file: string, verdict: string, asides: readonly string[], warn: (message: string) => void): void {
    const head =
      rowOf(["File", "Place", "Severity", "Detector", "What was found"]) + rowOf(Array(5).fill("---"));
    const parts = [
      "## redact-audit\n",
      `**${markdown(verdict)}**\n`,
      this.#table && head + this.#table,
      this.#rowsLeftOut > 0 && `The log has ${counted(this.#rowsLeftOut, "more row")}.\n`,
      asides.map((line) => `- ${markdown(line)}\n`).join(""),
    ];
    try {
      appendFileSync(file, `\n${parts.filter(Boolean).join("\n")}`);
    } catch (error) {
      warn(`The job summary ${file} cannot be written: ${causeOf(error)}.`);
    }
  }
}
