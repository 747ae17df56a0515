import { type Box, isWithin } from "@redact-audit/core/geometry/box";

/** Pixels of a mask that touch each other. */
export interface Component {
  /** Its columns and rows. The far edges are exclusive. */
  window: Box;
  pixels: number;
  /** Each stretch of a row, as `[y, x0, x1]`. */
  readonly runs: Run[];
}

type Run = readonly [number, number, number];

/** The stretches of ones in a mask's rows, from the top, as columns of a table. */
interface Runs {
  count: number;
  y: Int32Array;
  x0: Int32Array;
  x1: Int32Array;
}

const FIRST_CAPACITY = 1024;
const FOUR_ONES = 0x01010101;

function doubled(column: Int32Array): Int32Array {
  const larger = new Int32Array(2 * column.length);
  larger.set(column);
  return larger;
}

export function runsOf(mask: Uint8Array, width: number): Runs {
  const words = new DataView(mask.buffer, mask.byteOffset, mask.length);
  let [y, x0, x1]: Int32Array[] = [0, 0, 0].map(() => new Int32Array(FIRST_CAPACITY));
  let count = 0;
  for (let line = 0, row = 0; row < mask.length; line++, row += width) {
    for (let at = row, end = row + width; ; count++) {
      while (at + 4 <= end && words.getInt32(at, true) === 0) at += 4;
      while (at < end && mask[at] === 0) at++;
      if (at === end) break;
      if (count === y.length) [y, x0, x1] = [y, x0, x1].map(doubled);
      y[count] = line;
      x0[count] = at - row;
      while (at + 4 <= end && words.getInt32(at, true) === FOUR_ONES) at += 4;
      while (at < end && mask[at] !== 0) at++;
      x1[count] = at - row;
    }
  }
  return { count, y, x0, x1 };
}

/** For each run, the first run of its component. */
function firstRunsOf({ count, y, x0, x1 }: Runs): Int32Array {
  const parents = new Int32Array(count);
  for (let run = 0, above = 0; run < count; run++) {
    let root = run;
    parents[run] = run;
    while (y[above] < y[run] - 1 || (y[above] < y[run] && x1[above] < x0[run])) above++;
    for (let other = above; y[other] < y[run] && x0[other] <= x1[run]; other++) {
      let top = other;
      for (; parents[top] !== top; top = parents[top]) parents[top] = parents[parents[top]];
      parents[Math.max(root, top)] = Math.min(root, top);
      root = Math.min(root, top);
    }
  }
  // A parent always comes before its child.
  for (let run = 0; run < count; run++) parents[run] = parents[parents[run]];
  return parents;
}

/** Most components are judged by their box alone, so their runs are listed only when asked for. */
class LinkedComponent implements Component {
  readonly window: Box;
  readonly pixels: number;
  readonly #table: Runs;
  readonly #next: Int32Array;
  readonly #first: number;
  #runs: Run[] | undefined;

  /** `next` gives for each run the next of the same component, or 0. */
  constructor(table: Runs, next: Int32Array, first: number) {
    const { y, x0, x1 } = table;
    let left = x0[first];
    let right = x1[first];
    let pixels = right - left;
    let last = first;
    while (next[last] !== 0) {
      last = next[last];
      left = Math.min(left, x0[last]);
      right = Math.max(right, x1[last]);
      pixels += x1[last] - x0[last];
    }
    this.window = [left, y[first], right, y[last] + 1];
    this.pixels = pixels;
    this.#table = table;
    this.#next = next;
    this.#first = first;
  }

  get runs(): Run[] {
    if (this.#runs) return this.#runs;
    const { y, x0, x1 } = this.#table;
    this.#runs = [];
    for (let run = this.#first; run !== 0 || this.#runs.length === 0; run = this.#next[run])
      this.#runs.push([y[run], x0[run], x1[run]]);
    return this.#runs;
  }
}

/** The connected parts of a mask of ones and zeros, from the top. Pixels that meet at a corner touch. */
export function findComponents(mask: Uint8Array, width: number): Component[] {
  const runs = runsOf(mask, width);
  const firsts = firstRunsOf(runs);
  const next = new Int32Array(runs.count);
  const components: Component[] = [];
  for (let run = runs.count - 1; run >= 0; run--) {
    const first = firsts[run];
    if (first === run) components.push(new LinkedComponent(runs, next, run));
    else {
      next[run] = next[first];
      next[first] = run;
    }
  }
  return components.reverse();
}

/** How many of a component's pixels are in `window`. */
export function pixelsIn(component: Component, window: Box): number {
  if (isWithin(component.window, window)) return component.pixels;
  const [left, top, right, bottom] = window;
  let count = 0;
  for (const [y, x0, x1] of component.runs)
    if (y >= top && y < bottom) count += Math.max(0, Math.min(x1, right) - Math.max(x0, left));
  return count;
}
