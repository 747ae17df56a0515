import { extractPage } from "@redact-audit/analysis/extract/extract-page";
import { extractParts, type PartResult } from "@redact-audit/analysis/extract/extract-parts";
import type { ExtractedPage, ExtractOptions } from "@redact-audit/analysis/extract/extracted";
import { readPage } from "@redact-audit/analysis/extract/read-page";
import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import { type Problem, problemOf } from "@redact-audit/core/model/finding";
import type { Job } from "./job.ts";
import { readingPlanOf } from "./reading-plan.ts";

/** The page lists only the reasons for its problems. `problems` has their codes too. */
export interface PageResult {
  page: ExtractedPage;
  problems: Problem[];
}

export interface ExtractArgs {
  options: ExtractOptions;
  /** Whether to read a file that has no pages, or only to open it. */
  wantsParts: boolean;
}

/** All but "part" ask for the number of the next page to read, or for none. */
export type ExtractMessage =
  | { type: "opened"; sha256: string; pageCount: number }
  | ({ type: "page" } & PageResult)
  | { type: "part"; result: PartResult };

const UNREAD = { width: 0, height: 0, text: "", blocks: [], hasConcealed: false, needsOcr: false };

const NO_PAGES = { code: "no-pages", reason: "The file has no pages." };

/** Reads the pages that the host asks for, or all of a file with none. Returns the problems of the file as a whole. */
export async function run(job: Job<ExtractArgs, ExtractMessage, number | undefined>): Promise<Problem[]> {
  const { options, wantsParts } = job.args;
  const plan = await readingPlanOf(job);
  const bytes = job.read();
  const sha256 = sha256Of(bytes);
  const source = await job.open(bytes);
  let number = await job.ask({ type: "opened", sha256, pageCount: source.pageCount });
  while (number !== undefined) {
    const unread = { number, ...UNREAD, ...(options.tables && { tables: [] }) };
    const { value = unread, incomplete } = await readPage(source, number, plan, options, (reading) =>
      extractPage(reading, options, plan.reveal),
    );
    number = await job.ask({
      type: "page",
      page: { ...value, incomplete: incomplete.map(({ reason }) => reason) },
      problems: incomplete,
    });
  }
  if (!source.paged && wantsParts) {
    for await (const result of extractParts(source, options, plan)) await job.send({ type: "part", result });
  }
  return [...(source.paged && source.pageCount === 0 ? [NO_PAGES] : []), ...source.problems.map(problemOf)];
}
