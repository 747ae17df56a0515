import { Audit, type PageOutcome } from "@redact-audit/core/audit/audit";
import type { Outcome } from "@redact-audit/core/model/finding";
import { sha256Of } from "@redact-audit/core/model/sha256";
import type { BackendDocument } from "@redact-audit/core/plugin";
import type { Job } from "./job.ts";

export type AuditMessage =
  | { type: "read"; sha256: string }
  /** Asks for the next step. */
  | { type: "ready"; pageCount: number }
  | { type: "page"; number: number; outcome: PageOutcome }
  | { type: "document"; outcome: Outcome };

export type AuditStep =
  | { type: "pages"; numbers: number[] }
  | { type: "document"; redactedPages: number[] }
  /** Another worker has the rest. */
  | { type: "stop" };

/** `without` are the detectors that hung on this file. */
type AuditJob = Job<{ without: string[] }, AuditMessage, AuditStep>;

/** In bytes. The engine has its own copy of a file, and ours would stay until V8 next collects its old objects. */
const WORTH_COLLECTING = 8e6;

async function openFile(job: AuditJob): Promise<{ source: BackendDocument; sha256: string; size: number }> {
  const bytes = job.read();
  const sha256 = sha256Of(bytes);
  await job.send({ type: "read", sha256 });
  return { source: await job.open(bytes), sha256, size: bytes.length };
}

/** Audits the pages that the host hands out, and gives the problems of the file as a whole. */
export async function run(job: AuditJob): Promise<string[]> {
  const { source, sha256, size } = await openFile(job);
  const detectors = job.plan.detectors.filter(({ id }) => !job.args.without.includes(id));
  const audit = new Audit(source, sha256, { ...job.plan, detectors });
  const next = (): Promise<AuditStep> => job.ask({ type: "ready", pageCount: source.pageCount });
  let step = await next();
  if (size > WORTH_COLLECTING) globalThis.gc?.();
  for (; step.type === "pages"; step = await next()) {
    for (const number of step.numbers)
      await job.send({ type: "page", number, outcome: await audit.page(number) });
  }
  if (step.type === "document")
    await job.send({ type: "document", outcome: await audit.document(step.redactedPages) });
  return source.problems;
}
