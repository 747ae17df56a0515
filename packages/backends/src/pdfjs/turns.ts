import { DEFAULT_LIMITS, type Limits } from "@redact-audit/core/model/limits";
import type { Complaints } from "./complaints.ts";

let current: Complaints | undefined;
let queue: Promise<unknown> = Promise.resolve();

/**
 * Runs `work` when pdf.js has nothing else to do. It does not say which file or page a complaint is
 * about, so only one is worked on at a time. `work` must not wait for another turn.
 */
export function inTurn<T>(complaints: Complaints, work: () => Promise<T>): Promise<T> {
  const turn = queue.then(async () => {
    current = complaints;
    try {
      return await work();
    } finally {
      current = undefined;
    }
  });
  queue = turn.catch(() => {});
  return turn;
}

/** Within a turn, sends the complaints of `work` elsewhere. */
export function hearing<T>(complaints: Complaints, work: () => T): T {
  const outer = current;
  current = complaints;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Takes a complaint in pdf.js's words. */
export const complain = (message: unknown): void => current?.hear(String(message));

/** Takes a loss in our own words. */
export const lose = (problem: string): void => current?.add(problem);

export const currentLimits = (): Limits => current?.limits ?? DEFAULT_LIMITS;
