import type { FileResult } from "@redact-audit/core/model/report";
import type { Settings } from "../config/settings.ts";
import type { Input } from "../inputs/input.ts";

/** Audits files, somewhere. */
export interface Runner {
  /** How many files it may be given at once. Results wait for their turn, so this also bounds memory. */
  readonly window: number;
  /** How many files' worth of work is done that no result has shown yet. */
  readonly partlyDone: number;
  /** A file that cannot be checked gives an incomplete result. */
  audit(input: Input, settings: Settings): Promise<FileResult>;
}
