import type { FileResult, Summary, Totals } from "@redact-audit/core/model/report";

/** The part of the totals that cannot be counted from the files' results. */
export interface Coverage extends Omit<Totals, "leftOut" | "heldBack" | "summary"> {
  leftOut: Omit<Totals["leftOut"], "pages">;
}

/** The results of a run, wherever they were made: here, in a queue, or in earlier reports. */
export interface Results {
  /** In the report's order. */
  files: AsyncIterable<FileResult> | Iterable<FileResult>;
  /** Asked for once, after the last file. */
  coverage(): Coverage;
  /** Set if some shards of the run are missing. */
  isPartial?: boolean;
}

/** Hands each result to `onFile`, and counts them. */
export async function tally(
  results: Results,
  onFile: (file: FileResult) => void | Promise<void>,
): Promise<Totals> {
  const summary: Summary = { files: 0, clean: 0, leak: 0, incomplete: 0, errors: 0, warnings: 0 };
  const heldBack = { allow: 0, baseline: 0 };
  let pages = 0;
  let review = 0;
  for await (const file of results.files) {
    summary.files++;
    summary[file.status]++;
    if (file.review) review++;
    for (const { severity } of file.findings) {
      if (severity === "error") summary.errors++;
      if (severity === "warning") summary.warnings++;
    }
    pages += file.pagesLeftOut ?? 0;
    heldBack.allow += file.allowed ?? 0;
    heldBack.baseline += file.baselined ?? 0;
    await onFile(file);
  }
  if (review > 0) summary.review = review;
  const held = heldBack.allow + heldBack.baseline;
  if (held > 0) summary.heldBack = held;
  const coverage = results.coverage();
  return { ...coverage, leftOut: { ...coverage.leftOut, pages }, heldBack, summary };
}
