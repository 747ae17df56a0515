import { counted, printable } from "@redact-audit/core/text/printable";

/** GitHub drops a step's summary of more than 1 MiB. This leaves room for the text after the table. */
const MOST_TABLE_BYTES = 500_000;

const HEADINGS = ["File", "Verdict", "Location", "Severity", "Detector", "What was found"];

/** Text that Markdown leaves alone: no markup, table cell, link, mention, emoji or mathematics. */
const markdown = (text: string): string =>
  printable(text).replace(/[\\`*_~[\]<>&|#@$!]|:(?=\S)|(?<=www)\./gi, (mark) => `&#${mark.charCodeAt(0)};`);

const rowOf = (cells: readonly string[]): string => `| ${cells.map(markdown).join(" | ")} |\n`;

/** The page that GitHub shows under a workflow's run. */
export class JobSummary {
  #table = "";
  #bytes = 0;
  #rowsLeftOut = 0;

  add(
    ...cells: [
      file: string,
      verdict: string,
      place: string,
      severity: string,
      detector: string,
      words: string,
    ]
  ): void {
    const row = rowOf(cells);
    this.#bytes += Buffer.byteLength(row);
    if (this.#bytes > MOST_TABLE_BYTES) this.#rowsLeftOut++;
    else this.#table += row;
  }

  toMarkdown(verdict: string, notes: readonly string[]): string {
    const head = rowOf(HEADINGS) + rowOf(HEADINGS.map(() => "---"));
    const parts = [
      "## redact-audit\n",
      `**${markdown(verdict)}**\n`,
      this.#table && head + this.#table,
      this.#rowsLeftOut > 0 && `The log has ${counted(this.#rowsLeftOut, "more row")}.\n`,
      notes.map((line) => `- ${markdown(line)}\n`).join(""),
    ];
    return parts.filter(Boolean).join("\n");
  }
}
