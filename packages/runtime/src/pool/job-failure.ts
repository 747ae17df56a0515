import type { Problem } from "@redact-audit/core/model/finding";

/**
 * - `unreadable`: the job threw, and the worker can be reused.
 * - `limit`: it was stopped at a limit of time or memory.
 * - `crashed`: the worker ended by itself.
 * - `killed`: the worker was ended from outside, which may have nothing to do with the file.
 * - `canceled`: its signal was aborted, or the pool was closed.
 */
export type FailureKind = "unreadable" | "limit" | "crashed" | "killed" | "canceled";

/** Why a job did not finish. The message is safe for a report: it quotes neither the file nor the worker's output. */
export class JobFailure extends Error {
  override name = "JobFailure";
  readonly code: string;
  readonly kind: FailureKind;
  /** The plugin's detector that was running. */
  readonly detector: string | undefined;

  constructor(kind: FailureKind, { code, reason }: Problem, detector?: string) {
    super(reason);
    this.code = code;
    this.kind = kind;
    this.detector = detector;
  }
}

export const canceled = (): JobFailure =>
  new JobFailure("canceled", { code: "canceled", reason: "The work was canceled." });
