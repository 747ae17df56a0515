import type { FileResult } from "@redact-audit/core/model/report";
import type { Settings } from "../config/settings.ts";
import type { Input } from "../inputs/input.ts";

/** How far a run has come. */
export interface WorkDone {
  /** How many files have their results. */
  readonly done: number;
  /** How many files' worth of work is done in the others. */
  readonly partlyDone: number;
  readonly pagesDone: number;
}

/** Audits files, on this machine or through a queue. */
export interface Runner extends WorkDone {
  /** How many files it may be given at once. Results wait for their turn, so this also bounds memory. */
  readonly window: number;
  /** A file that cannot be checked gives an incomplete result. */
  audit(input: Input, settings: Settings): Promise<FileResult>;
}
