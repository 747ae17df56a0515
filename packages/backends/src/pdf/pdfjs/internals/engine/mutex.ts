import type { Problem } from "@redact-audit/core/model/finding";
import { DEFAULT_LIMITS, type Limits } from "@redact-audit/core/model/limits";
import type { WarningLog } from "./engine-warnings.ts";

let current: WarningLog | undefined;
let queue: Promise<unknown> = Promise.resolve();

/**
 * Runs `work` when pdf.js has nothing else to do. It does not say which file or page a warning is
 * about, so only one is worked on at a time. `work` must not take the lock again.
 */
export function withLock<T>(warnings: WarningLog, work: () => Promise<T>): Promise<T> {
  const turn = queue.then(async () => {
    current = warnings;
    try {
      return await work();
    } finally {
      current = undefined;
    }
  });
  queue = turn.catch(() => {});
  return turn;
}

/** Inside `withLock`, sends the warnings of `work` elsewhere. */
export function withLog<T>(warnings: WarningLog, work: () => T): T {
  const outer = current;
  current = warnings;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Records one of pdf.js's own messages. */
export const logWarning = (message: unknown): void => current?.warn(String(message));

/** Records that something could not be read. */
export const logProblem = (problem: Problem): void => current?.add(problem);

export const currentLimits = (): Limits => current?.limits ?? DEFAULT_LIMITS;
