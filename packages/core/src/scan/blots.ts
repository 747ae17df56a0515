import type { Box } from "../geometry/box.ts";

/** Pixels of a mask that touch each other. */
export interface Blot {
  /** Its columns and rows. The far edges are exclusive. */
  window: Box;
  pixels: number;
  /** Each stretch of a row, as `[y, x0, x1]`. */
  runs: Run[];
}

type Run = readonly [number, number, number];

function blotOf(runs: Run[]): Blot {
  let [left, right, pixels] = [Infinity, 0, 0];
  for (const [, x0, x1] of runs) {
    left = Math.min(left, x0);
    right = Math.max(right, x1);
    pixels += x1 - x0;
  }
  return { window: [left, runs[0][0], right, runs[runs.length - 1][0] + 1], pixels, runs };
}

/** The connected parts of a mask of ones and noughts, from the top. Pixels that meet at a corner touch. */
export function findBlots(mask: Uint8Array, width: number): Blot[] {
  const runs: Run[] = [];
  const parents: number[] = [];
  const rootOf = (run: number): number => {
    while (parents[run] !== run) {
      parents[run] = parents[parents[run]];
      run = parents[run];
    }
    return run;
  };
  let above = 0;
  for (let at = mask.indexOf(1); at >= 0; at = mask.indexOf(1, at)) {
    const y = Math.floor(at / width);
    const x0 = at - y * width;
    while (at < (y + 1) * width && mask[at]) at++;
    const x1 = at - y * width;
    const run = runs.push([y, x0, x1]) - 1;
    parents.push(run);
    while (runs[above][0] < y - 1 || (runs[above][0] < y && runs[above][2] < x0)) above++;
    for (let other = above; runs[other][0] < y && runs[other][1] <= x1; other++)
      parents[rootOf(run)] = rootOf(other);
  }
  const groups = new Map<number, Run[]>();
  runs.forEach((run, index) => {
    const group = groups.get(rootOf(index));
    if (group) group.push(run);
    else groups.set(rootOf(index), [run]);
  });
  return [...groups.values()].map(blotOf);
}

/** How many of a blot's pixels lie in `window`. */
export function pixelsIn({ runs }: Blot, [left, top, right, bottom]: Box): number {
  let count = 0;
  for (const [y, x0, x1] of runs)
    if (y >= top && y < bottom) count += Math.max(0, Math.min(x1, right) - Math.max(x0, left));
  return count;
}
