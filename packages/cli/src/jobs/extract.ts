import { extractPage } from "@redact-audit/core/extract/extract-page";
import type { ExtractedPage, ExtractOptions } from "@redact-audit/core/extract/extracted";
import { readPage } from "@redact-audit/core/extract/read-page";
import { sha256Of } from "@redact-audit/core/model/sha256";
import type { Job } from "./job.ts";
import { readingPlanOf } from "./reading-plan.ts";

/** Each asks for the number of the next page to read, or for none. */
export type ExtractMessage =
  { type: "opened"; sha256: string; pageCount: number } | { type: "page"; page: ExtractedPage };

const UNREAD = { width: 0, height: 0, text: "", blocks: [], hasConcealed: false, needsOcr: false };

/** Reads the pages that the host asks for, and gives the problems of the file as a whole. */
export async function run(job: Job<ExtractOptions, ExtractMessage, number | undefined>): Promise<string[]> {
  const plan = readingPlanOf(job.plan);
  const bytes = job.read();
  const sha256 = sha256Of(bytes);
  const source = await job.open(bytes);
  let number = await job.ask({ type: "opened", sha256, pageCount: source.pageCount });
  while (number !== undefined) {
    const { value = { number, ...UNREAD }, incomplete } = await readPage(
      source,
      number,
      plan,
      job.args,
      (reading) => extractPage(reading, job.args, plan.reveal),
    );
    number = await job.ask({ type: "page", page: { ...value, incomplete } });
  }
  return source.problems;
}
