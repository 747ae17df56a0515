import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import { Audit, type PageOutcome, type SharedPages } from "@redact-audit/core/audit/audit";
import type { Outcome } from "@redact-audit/core/model/finding";
import { type Problem, problemOf } from "@redact-audit/core/model/finding";
import type { OpenFile } from "@redact-audit/core/model/format";
import type { Job } from "./job.ts";

export type AuditMessage =
  | { type: "read"; sha256: string }
  /** Asks for the next step. */
  | ({ type: "ready" } & Pick<OpenFile, "kind" | "paged" | "pageCount">)
  | { type: "page"; number: number; outcome: PageOutcome }
  | { type: "document"; outcome: Outcome };

export type AuditStep =
  | { type: "pages"; numbers: number[] }
  | ({ type: "document"; redactedPages: number[] } & SharedPages)
  /** Another worker has the rest. */
  | { type: "stop" };

/** `without` are the detectors that hung on this file. */
type AuditJob = Job<{ path: string; without: string[] }, AuditMessage, AuditStep>;

/** pdf.js has its own copy of a file, and ours would stay until V8 next collects its old objects. */
const MIN_BYTES_FOR_GC = 8e6;

async function openFile(job: AuditJob): Promise<{ source: OpenFile; sha256: string; size: number }> {
  const bytes = job.read();
  const sha256 = sha256Of(bytes);
  await job.send({ type: "read", sha256 });
  return { source: await job.open(bytes), sha256, size: bytes.length };
}

/** Audits the pages that the host hands out, and returns the problems of the file as a whole. */
export async function run(job: AuditJob): Promise<Problem[]> {
  const { source, sha256, size } = await openFile(job);
  const detectors = job.plan.detectors.filter(({ id }) => !job.args.without.includes(id));
  const audit = new Audit(source, sha256, { ...job.plan, detectors, path: job.args.path });
  const { kind, paged, pageCount } = source;
  const next = (): Promise<AuditStep> => job.ask({ type: "ready", kind, paged, pageCount });
  let step = await next();
  if (size > MIN_BYTES_FOR_GC) globalThis.gc?.();
  for (; step.type === "pages"; step = await next()) {
    for (const number of step.numbers)
      await job.send({ type: "page", number, outcome: await audit.page(number) });
  }
  if (step.type === "document")
    await job.send({ type: "document", outcome: await audit.document(step.redactedPages, step) });
  return source.problems.map(problemOf);
}
