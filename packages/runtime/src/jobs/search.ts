import { passagesOfFile } from "@redact-audit/analysis/extract/file-passages";
import type { SearchResult } from "@redact-audit/analysis/extract/match";
import { searchPassage } from "@redact-audit/analysis/extract/search-passage";
import { finderOf, type Query } from "../query/query.ts";
import type { Job } from "./job.ts";
import { readingPlanOf } from "./reading-plan.ts";

/** Sends what each step finds, so that it is kept if the worker is stopped at a limit. */
export async function run(job: Job<Query, SearchResult>): Promise<void> {
  const source = await job.open(job.read());
  const plan = await readingPlanOf(job);
  const find = finderOf(job.args, plan.terms);
  const options = { context: job.args.context, reveal: plan.reveal };
  for await (const { passages, incomplete } of passagesOfFile(source, job.args, plan))
    await job.send({ matches: passages.flatMap((each) => searchPassage(each, find, options)), incomplete });
}
