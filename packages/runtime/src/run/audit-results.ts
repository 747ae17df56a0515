import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult, Skipped } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";
import type { Corpus } from "../config/corpus.ts";
import type { Setup } from "../config/setup.ts";
import type { Inputs } from "../inputs/find.ts";
import { withNameChecked } from "./check-name.ts";
import { checkedWith, distinctChecks } from "./checked-with.ts";
import type { Runner } from "./runner.ts";
import type { Results } from "./tally.ts";

export interface Run {
  setup: Setup;
  inputs: Inputs;
  runner: Runner;
  /** Takes what the user should know and the report has no place for. */
  onNotice?(message: string): void;
}

/** Keeps the runner's window full, and yields results in the order of the inputs. */
async function* resultsOf({ setup, inputs, runner }: Run, onCorpus: (corpus: Corpus) => void) {
  const pending: Promise<FileResult>[] = [];
  for (const input of inputs) {
    const corpus = await setup.corpusOf(input.file ?? input.stagedAs, input.path);
    onCorpus(corpus);
    const result = runner
      .audit(input, corpus.settings)
      .then((file) => withNameChecked(file, corpus.settings, setup.catalog));
    // A rejection is thrown later, when this result is awaited.
    result.catch(() => {});
    pending.push(result);
    if (pending.length >= runner.window) yield* pending.splice(0, 1);
  }
  yield* pending;
}

function nothingMatched({ unmatched, leftOut }: Inputs): UsageError {
  const where = unmatched.length > 0 ? ` ${unmatched.join(", ")}` : "";
  const others = leftOut.otherFiles > 0 ? ` Skipped ${counted(leftOut.otherFiles, "other file")}.` : "";
  const excluded =
    leftOut.excludedFiles > 0 ? ` The config excludes ${counted(leftOut.excludedFiles, "file")}.` : "";
  return new UsageError(`No file matched${where}.${others}${excluded}`);
}

export const distinctSkipped = (skipped: readonly Skipped[]): Skipped[] => [
  ...new Map(skipped.map((entry) => [`${entry.detector} ${entry.reason}`, entry])).values(),
];

/** Audits every input as its result is asked for, and holds none of the results. */
export function auditResults(run: Run): Results {
  const { inputs, onNotice } = run;
  const corpora = new Set<Corpus>();
  const sent = new Set<string>();
  const onCorpus = (corpus: Corpus): void => {
    corpora.add(corpus);
    for (const notice of corpus.notices) if (!sent.has(notice) && sent.add(notice)) onNotice?.(notice);
  };
  return {
    files: resultsOf(run, onCorpus),
    coverage() {
      if (corpora.size === 0 && !inputs.mayBeEmpty) throw nothingMatched(inputs);
      for (const name of inputs.unmatched) onNotice?.(`No file matched ${name}.`);
      const { leftOut, shard } = inputs;
      return {
        skipped: distinctSkipped([...corpora].flatMap((corpus) => corpus.skipped)),
        checkedWith: distinctChecks([...corpora].map(checkedWith)),
        leftOut,
        ...(shard && { shard }),
      };
    },
  };
}
