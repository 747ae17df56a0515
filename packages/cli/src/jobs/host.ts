// A worker's line to the process that started it.
import type { FromWorker } from "../pool/protocol.ts";

/** Progress is told no more often than this, since the host looks at its clock no more often. */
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

/** Names the plugin's detector that is about to run, so that the host can blame it if it never returns. */
export function announceDetector(id: string | undefined): void {
  if (id === runningDetector) return;
  runningDetector = id;
  post({ type: "detector", id });
  // With nothing else to wait for, a promise that never settles ends the process at once.
  if (id) process.channel?.unref();
  else process.channel?.ref();
}
