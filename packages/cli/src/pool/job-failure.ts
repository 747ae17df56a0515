/**
 * - `unreadable`: the job threw, and the worker is sound.
 * - `limit`: it was stopped at a limit of time or memory.
 * - `crashed`: the worker ended by itself.
 * - `killed`: the worker was ended from outside, which says nothing against the file.
 * - `cancelled`: its signal was aborted, or the pool was closed.
 */
export type FailureKind = "unreadable" | "limit" | "crashed" | "killed" | "cancelled";

/** Why a job did not finish. The message is fit for a report: it quotes neither file nor worker. */
export class JobFailure extends Error {
  override name = "JobFailure";
  readonly kind: FailureKind;
  /** The plugin's detector that was running. */
  readonly detector: string | undefined;

  constructor(kind: FailureKind, message: string, detector?: string) {
    super(message);
    this.kind = kind;
    this.detector = detector;
  }
}

export const cancelled = (): JobFailure => new JobFailure("cancelled", "The work was cancelled.");
