import type { Settings } from "../config/settings.ts";
import type { JobKind } from "../jobs/registry.ts";

/** A file's absolute path, or its bytes. */
export type Source = string | Uint8Array;

export interface JobMessage {
  type: "job";
  kind: JobKind;
  source: Source;
  args: unknown;
  /** Settings can be large, so a worker keeps them in numbered slots and is sent each once. */
  slot: number;
  settings?: Settings;
}

export type ToWorker = JobMessage | { type: "preload" } | { type: "reply"; value: unknown };
