import { type PassageOptions, passagesOfFile } from "@redact-audit/analysis/extract/file-passages";
import { withoutSecrets } from "@redact-audit/analysis/extract/passage";
import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import type { Problem } from "@redact-audit/core/model/finding";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { packPassage, type StoredPassage } from "../query/stored-passage.ts";
import type { Job } from "./job.ts";
import { readingPlanOf } from "./reading-plan.ts";

interface IndexArgs extends Pick<PassageOptions, "ocr"> {
  /** What the host found the file to be. */
  sha256: string;
}

interface IndexStep {
  /** Undefined for a format that has no pages. */
  pageCount?: number;
  passages: StoredPassage[];
  incomplete: Problem[];
}

function readUnchanged(job: Job<IndexArgs, IndexStep>): Uint8Array {
  const bytes = job.read();
  if (sha256Of(bytes) === job.args.sha256) return bytes;
  const reason = "The file changed while it was being indexed. Run `audit index` again.";
  throw new UnreadableError({ code: "file-changed", reason });
}

/** Without `reveal`, no concealed text or residue leaves the worker. */
export async function run(job: Job<IndexArgs, IndexStep>): Promise<void> {
  const source = await job.open(readUnchanged(job));
  const plan = await readingPlanOf(job);
  const options = { ocr: job.args.ocr, visibleOnly: !plan.reveal };
  for await (const { passages, incomplete } of passagesOfFile(source, options, plan)) {
    const kept = plan.reveal ? passages : passages.flatMap((passage) => withoutSecrets(passage) ?? []);
    await job.send({
      pageCount: source.paged ? source.pageCount : undefined,
      passages: kept.filter(({ text }) => text.trim() !== "").map(packPassage),
      incomplete,
    });
  }
}
