import { counted } from "@redact-audit/core/text/printable";
import type { WorkDone } from "@redact-audit/runtime/run/runner";
import { showStatus } from "./streams.ts";

const REDRAW_MILLISECONDS = 200;
/** Files are counted for this long between redraws, so that a large archive does not delay its own audit. */
const COUNT_MILLISECONDS = 20;
const BAR_CELLS = 16;
const DEFAULT_COLUMNS = 80;
/** Before this, a run has mostly been starting its workers, which says little of its pace. */
const SECONDS_TO_ESTIMATE = 5;

export interface Progress {
  stop(): void;
}

/** How many files a run has. A large folder is still being counted while its first files are audited. */
interface Total {
  files: number;
  isFinal: boolean;
}

/** Rounded up, and coarsely, so that it does not change at each redraw. */
function durationOf(seconds: number): string {
  if (seconds <= 55) return `${Math.max(5, Math.ceil(seconds / 5) * 5)} s`;
  const minutes = Math.ceil(seconds / 60);
  return minutes < 100 ? `${minutes} min` : `${Math.round(minutes / 60)} hours`;
}

/** The line for a run that has taken `seconds` so far. */
export function progressLine(work: WorkDone, total: Total, seconds: number): string {
  const share = Math.min((work.done + work.partlyDone) / Math.max(total.files, 1), 1);
  const bar = "█".repeat(Math.floor(share * BAR_CELLS)).padEnd(BAR_CELLS, "░");
  const parts = [`${work.done} of ${total.isFinal ? "" : "at least "}${counted(total.files, "file")}`];
  if (work.pagesDone > 0) parts.push(`${counted(work.pagesDone, "page")} done`);
  if (total.isFinal && seconds >= SECONDS_TO_ESTIMATE && share > 0 && share < 1)
    parts.push(`about ${durationOf((seconds * (1 - share)) / share)} left`);
  return `${bar} ${Math.floor(share * 100)}%  ${parts.join(", ")}`;
}

/** Draws a bar on stderr, if that is a terminal. `inputs` lists the files a second time, to count them. */
export function showProgress(inputs: () => Iterable<unknown>, work: WorkDone): Progress {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return { stop() {} };
  const started = performance.now();
  const total: Total = { files: 0, isFinal: false };
  let uncounted: Iterator<unknown> | undefined;
  const countSome = (): void => {
    uncounted ??= inputs()[Symbol.iterator]();
    for (const end = performance.now() + COUNT_MILLISECONDS; !total.isFinal && performance.now() < end; ) {
      if (uncounted.next().done) total.isFinal = true;
      else total.files++;
    }
  };
  const timer = setInterval(() => {
    countSome();
    const line = progressLine(work, total, (performance.now() - started) / 1000);
    showStatus(line.slice(0, (process.stderr.columns || DEFAULT_COLUMNS) - 1));
  }, REDRAW_MILLISECONDS).unref();
  return {
    stop() {
      clearInterval(timer);
      showStatus();
    },
  };
}
