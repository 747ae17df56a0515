import type { ReportContext, Reporter, ReportWriter } from "@redact-audit/core/api/reporter";
import type { FileResult, Totals } from "@redact-audit/core/model/report";
import { TEXT_EXTENSIONS } from "@redact-audit/core/text/passed-over";
import { counted, printable } from "@redact-audit/core/text/printable";
import { fileBlock } from "./text/file-block.ts";
import { type Paint, painter } from "./text/paint.ts";
import { Omissions } from "./wording/omissions.ts";
import { listSome } from "./wording/results.ts";
import { byRank, type FileList, PassedFiles, type Rank, rankOf } from "./wording/triage.ts";
import { describeSummary, verdictOf } from "./wording/verdicts.ts";

/** A report that is longer than this, in characters, is ranked and written in parts, to keep memory flat. */
const LONGEST_PART = 8e6;
/** How many files a closing line names. */
const MOST_NAMED = 3;

interface Block {
  path: string;
  rank: Rank;
  text: string;
}

const isTextFile = (path: string): boolean => TEXT_EXTENSIONS.some((end) => path.toLowerCase().endsWith(end));

function describePassed({ redacted, unredacted }: PassedFiles, runFiles: number): string[] {
  const lineOf = ({ files, count }: FileList, kind: string): string[] => {
    const names = files.map(({ path, redactions }) => (redactions ? `${path} (${redactions})` : path));
    return count > 0
      ? [`${counted(count, "file")} with ${kind}: ${listSome(names, ", ", MOST_NAMED, count)}`]
      : [];
  };
  if (runFiles > 1)
    return [
      ...lineOf(redacted, "redactions and no leak found"),
      ...lineOf(unredacted, "no redactions and no leak found"),
    ];
  if (unredacted.count > 0) return ["No redactions were found in this file."];
  return redacted.files.map(({ redactions = 0 }) => `Checked ${counted(redactions, "redaction")}.`);
}

class TextReport implements ReportWriter {
  readonly #context: ReportContext;
  readonly #paint: Paint;
  readonly #omissions = new Omissions();
  readonly #passed = new PassedFiles(MOST_NAMED);
  #blocks: Block[] = [];
  #length = 0;
  #worst: Block[] = [];

  constructor(context: ReportContext) {
    this.#context = context;
    this.#paint = painter(context.color);
  }

  file(file: FileResult): string {
    this.#omissions.add(file);
    if (verdictOf(file) === "clean") this.#passed.add(file);
    const text = fileBlock(file, this.#context, this.#paint);
    if (text) this.#blocks.push({ path: file.path, rank: rankOf(file), text });
    this.#length += text.length;
    return this.#length > LONGEST_PART ? this.#takeBlocks() : "";
  }

  end(totals: Totals): string {
    const { summary } = totals;
    const blocks = this.#takeBlocks();
    const notes = this.#omissions.describe(totals);
    if (totals.leftOut.files?.some(isTextFile))
      notes.push("To check text and CSV files too, name them, or add `textFiles: true` to the config.");
    if (summary.errors > 0 && !this.#context.reveal)
      notes.push("The recovered text is masked. Add --reveal to see it.");
    const closing = describePassed(this.#passed, summary.files);
    // A terminal shows the end of a long report, and the worst files are at its start.
    if (summary.leak > MOST_NAMED)
      closing.push(`Files with the most leaks: ${this.#worst.map(({ path }) => path).join(", ")}`);
    const lines = [
      ...notes.map((line) => this.#paint("dim", printable(line))),
      ...closing.map(printable),
      describeSummary(summary, this.#paint),
    ];
    return `${blocks}${lines.join("\n")}\n`;
  }

  #takeBlocks(): string {
    const blocks = this.#blocks.sort(byRank);
    this.#worst = [...this.#worst, ...blocks].sort(byRank).slice(0, MOST_NAMED);
    this.#blocks = [];
    this.#length = 0;
    return blocks.map(({ text }) => text).join("");
  }
}

/** The report for people: the files that need attention, worst first, then what was left out, then the verdicts. */
export const reporter: Reporter = { stream: (context) => new TextReport(context) };
