import { counted } from "../text/printable.ts";
import { showStatus } from "./streams.ts";

const REDRAW_MILLISECONDS = 200;
/** Files are counted for this long between redraws, so that a vast archive does not hold up its own audit. */
const COUNT_MILLISECONDS = 20;
const BAR_CELLS = 24;
const DEFAULT_COLUMNS = 80;

export interface Progress {
  fileDone(): void;
  stop(): void;
}

/** Draws a bar on stderr, if that is a terminal. `inputs` is a walk of its own, only to count them. */
export function showProgress(inputs: () => Iterable<unknown>, partlyDone: () => number): Progress {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return { fileDone() {}, stop() {} };
  let uncounted: Iterator<unknown> | undefined;
  let allCounted = false;
  let total = 0;
  let done = 0;
  const countSome = (): void => {
    uncounted ??= inputs()[Symbol.iterator]();
    for (const end = performance.now() + COUNT_MILLISECONDS; !allCounted && performance.now() < end; ) {
      if (uncounted.next().done) allCounted = true;
      else total++;
    }
  };
  const timer = setInterval(() => {
    countSome();
    const share = Math.min((done + partlyDone()) / Math.max(total, 1), 1);
    const bar = "█".repeat(Math.floor(share * BAR_CELLS)).padEnd(BAR_CELLS, "░");
    const line = `${bar} ${Math.floor(share * 100)}%  ${done} of ${allCounted ? "" : "at least "}${counted(total, "file")}`;
    showStatus(line.slice(0, (process.stderr.columns || DEFAULT_COLUMNS) - 1));
  }, REDRAW_MILLISECONDS).unref();
  return {
    fileDone: () => void done++,
    stop() {
      clearInterval(timer);
      showStatus();
    },
  };
}
