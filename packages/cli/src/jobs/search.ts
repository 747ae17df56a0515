import { type Query, type SearchResult, searchDocument } from "@redact-audit/core/extract/search-document";
import type { Job } from "./job.ts";
import { readingPlanOf } from "./reading-plan.ts";

/** Sends what each step finds, so that it outlives a worker that is stopped at a limit. */
export async function run(job: Job<Query, SearchResult>): Promise<void> {
  const source = await job.open(job.read());
  for await (const part of searchDocument(source, job.args, readingPlanOf(job.plan))) await job.send(part);
}
