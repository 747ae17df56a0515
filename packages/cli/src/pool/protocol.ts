import type { Settings } from "../config/settings.ts";
import type { JobKind } from "../jobs/job.ts";

/** A file's absolute path, or its bytes. */
export type Source = string | Uint8Array;

export interface JobOrder {
  type: "job";
  kind: JobKind;
  source: Source;
  args: unknown;
  /** Settings can be large, so a worker keeps them in numbered slots and is sent each once. */
  slot: number;
  settings?: Settings;
}

export type ToWorker = JobOrder | { type: "preload" } | { type: "reply"; value: unknown };

export type FromWorker =
  /** From the job. With `asks`, it waits for a reply. */
  | { type: "message"; value: unknown; asks?: boolean }
  /** A step is done, so the clock of `pageSeconds` starts again. */
  | { type: "progress" }
  /** The plugin's detector that is now running, if any. */
  | { type: "detector"; id?: string }
  /** `reason` is set if the job threw, and is fit for a report. */
  | { type: "end"; value?: unknown; reason?: string; memory: number };
