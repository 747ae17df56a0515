// A worker's messages to the host, which is the process that started it.
import type { Problem } from "@redact-audit/core/model/finding";

export type FromWorker =
  /** From the job. With `asks`, it waits for a reply. */
  | { type: "message"; value: unknown; asks?: boolean }
  /** A step is done, so the clock of `pageSeconds` starts again. */
  | { type: "progress" }
  /** The job starts another pass over the file, so the clock of `fileSeconds` starts again too. */
  | { type: "stage"; name: string }
  /** The plugin's detector that is now running, if any. */
  | { type: "detector"; id?: string }
  /** `problem` is set if the job threw, and is fit for a report. */
  | { type: "end"; value?: unknown; problem?: Problem; memory: number };

/** Progress is sent at most this often, which is how often the host checks the time limits. */
const PROGRESS_MILLISECONDS = 100;

let lastProgress = 0;
let runningDetector: string | undefined;
let onReply: ((value: unknown) => void) | undefined;

function post(message: FromWorker, sent = (): void => {}): void {
  process.send?.(message, undefined, undefined, sent);
}

/** Resolves after a turn of the event loop, in which finalizers run and a lost parent is noticed. */
export function tellHost(message: FromWorker): Promise<void> {
  announceDetector(undefined);
  lastProgress = performance.now();
  return new Promise((resolve) => post(message, () => setImmediate(resolve)));
}

export function askHost(value: unknown): Promise<unknown> {
  return new Promise((resolve) => {
    onReply = resolve;
    void tellHost({ type: "message", value, asks: true });
  });
}

export const takeReply = (value: unknown): void => onReply?.(value);

export function announceProgress(): void {
  if (performance.now() - lastProgress < PROGRESS_MILLISECONDS) return;
  lastProgress = performance.now();
  post({ type: "progress" });
}

/** `name` completes "Stopped while …", should the job go over a limit. */
export const announceStage = (name: string): void => post({ type: "stage", name });

/** Names the plugin's detector that is about to run, so that the host can report it if it never returns. */
export function announceDetector(id: string | undefined): void {
  if (id === runningDetector) return;
  runningDetector = id;
  post({ type: "detector", id });
  // With nothing else to wait for, a promise that never settles ends the process at once.
  if (id) process.channel?.unref();
  else process.channel?.ref();
}
