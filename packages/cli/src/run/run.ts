import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult, Totals } from "@redact-audit/core/model/report";
import type { Corpus } from "../config/corpus.ts";
import type { Setup } from "../config/setup.ts";
import type { Inputs } from "../inputs/find.ts";
import { counted } from "../text/printable.ts";
import type { Runner } from "./runner.ts";

export interface Run {
  setup: Setup;
  inputs: Inputs;
  runner: Runner;
  /** Takes each result, in the order of the inputs. */
  onFile(file: FileResult): void | Promise<void>;
  /** Takes what the user should know and the report has no place for. */
  onNotice?(message: string): void;
}

/** Keeps the runner's window full, and gives results in the order of the inputs. */
async function* resultsOf({ setup, inputs, runner }: Run, onCorpus: (corpus: Corpus) => void) {
  const pending: Promise<FileResult>[] = [];
  for (const input of inputs) {
    const corpus = await setup.corpusOf(input.file);
    onCorpus(corpus);
    const result = runner.audit(input, corpus.settings);
    // A rejection is met when its turn comes.
    result.catch(() => {});
    pending.push(result);
    if (pending.length >= runner.window) yield* pending.splice(0, 1);
  }
  yield* pending;
}

function count({ summary, leftOut, heldBack }: Totals, file: FileResult): void {
  summary.files++;
  summary[file.status]++;
  for (const { severity } of file.findings) {
    if (severity === "error") summary.errors++;
    if (severity === "warning") summary.warnings++;
  }
  leftOut.pages += file.pagesLeftOut ?? 0;
  heldBack.allow += file.allowed ?? 0;
}

function nothingMatched({ barren, leftOut }: Inputs): UsageError {
  const where = barren.length > 0 ? ` ${barren.join(", ")}` : "";
  const others = leftOut.otherFiles > 0 ? ` Passed over ${counted(leftOut.otherFiles, "other file")}.` : "";
  const excluded =
    leftOut.excludedFiles > 0 ? ` The config excludes ${counted(leftOut.excludedFiles, "file")}.` : "";
  return new UsageError(`No file matched${where}.${others}${excluded}`);
}

/** Audits every input, and holds none of the results. */
export async function runAudit(run: Run): Promise<Totals> {
  const { inputs, onFile, onNotice } = run;
  const totals: Totals = {
    skipped: [],
    leftOut: { otherFiles: 0, excludedFiles: 0, pages: 0 },
    heldBack: { allow: 0 },
    summary: { files: 0, clean: 0, leak: 0, incomplete: 0, errors: 0, warnings: 0 },
  };
  const corpora = new Set<Corpus>();
  const told = new Set<string>();
  const onCorpus = (corpus: Corpus): void => {
    corpora.add(corpus);
    for (const notice of corpus.notices) if (!told.has(notice) && told.add(notice)) onNotice?.(notice);
  };
  for await (const file of resultsOf(run, onCorpus)) {
    count(totals, file);
    await onFile(file);
  }
  if (totals.summary.files === 0) throw nothingMatched(inputs);
  for (const name of inputs.barren) onNotice?.(`No file matched ${name}.`);
  const skipped = [...corpora].flatMap((corpus) => corpus.skipped);
  totals.skipped = [
    ...new Map(skipped.map((entry) => [`${entry.detector} ${entry.reason}`, entry])).values(),
  ];
  Object.assign(totals.leftOut, inputs.leftOut);
  return totals;
}
