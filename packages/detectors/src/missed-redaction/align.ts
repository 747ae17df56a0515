// A patience diff of words. Its cost grows with the length of the texts, and not with how much they differ.

/** Stretches that multiply to no more than this are compared word by word. */
const SMALL_TABLE = 2500;
/** The same for stretches with no anchor in common. Larger ones are left unmatched. */
const LARGEST_TABLE = 4e6;
/** In words. Fewer than this in a row are the same by chance. */
export const RUN = 3;

type Pair = readonly [original: number, copy: number];
type Range = readonly [start: number, end: number];

/** Where each run of words starts. */
export function runsIn(
  words: readonly string[],
  [start, end]: Range = [0, words.length],
): Map<string, number[]> {
  const runs = new Map<string, number[]>();
  for (let at = start; at + RUN <= end; at++) {
    const run = `${words[at]} ${words[at + 1]} ${words[at + 2]}`;
    const places = runs.get(run);
    if (places) places.push(at);
    else runs.set(run, [at]);
  }
  return runs;
}

/** The longest series of pairs that rises on both sides. */
function longestRising(pairs: Pair[]): Pair[] {
  pairs.sort((a, b) => a[1] - b[1]);
  const ends: number[] = [];
  const previous = pairs.map(([original], at) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[ends[middle]][0] < original) low = middle + 1;
      else high = middle;
    }
    ends[low] = at;
    return ends[low - 1] ?? -1;
  });
  const series: Pair[] = [];
  for (let at = ends.at(-1) ?? -1; at >= 0; at = previous[at]) series.push(pairs[at]);
  return series.reverse();
}

/** Runs that both sides have equally often, as the labels of a repeated form are, match in order. */
function anchorsOf(original: Map<string, number[]>, copy: Map<string, number[]>): Pair[] {
  const pairs: Pair[] = [];
  for (const [run, places] of copy) {
    const sources = original.get(run);
    if (sources?.length === places.length)
      for (const [at, place] of places.entries()) pairs.push([sources[at], place]);
  }
  return longestRising(pairs);
}

/** For each word of the copy, its position in the original, or -1. */
export function align(original: readonly string[], copy: readonly string[]): Int32Array {
  const sources = new Int32Array(copy.length).fill(-1);

  function compareAll([a0, a1]: Range, [b0, b1]: Range): void {
    const width = b1 - b0 + 1;
    const common = new Uint16Array((a1 - a0 + 1) * width);
    const cell = (a: number, b: number): number => (a - a0) * width + b - b0;
    for (let a = a1 - 1; a >= a0; a--) {
      for (let b = b1 - 1, at = cell(a, b); b >= b0; b--, at--)
        common[at] =
          original[a] === copy[b] ? common[at + width + 1] + 1 : Math.max(common[at + width], common[at + 1]);
    }
    for (let a = a0, b = b0; a < a1 && b < b1; ) {
      if (original[a] === copy[b]) sources[b++] = a++;
      else if (common[cell(a + 1, b)] >= common[cell(a, b + 1)]) a++;
      else b++;
    }
  }

  const pending: [Range, Range][] = [
    [
      [0, original.length],
      [0, copy.length],
    ],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    let [[a0, a1], [b0, b1]] = next;
    while (a0 < a1 && b0 < b1 && original[a0] === copy[b0]) sources[b0++] = a0++;
    while (a0 < a1 && b0 < b1 && original[a1 - 1] === copy[b1 - 1]) sources[--b1] = --a1;
    const cells = (a1 - a0) * (b1 - b0);
    if (cells === 0) continue;
    const anchors = cells > SMALL_TABLE ? anchorsOf(runsIn(original, [a0, a1]), runsIn(copy, [b0, b1])) : [];
    if (anchors.length === 0) {
      if (cells <= LARGEST_TABLE) compareAll([a0, a1], [b0, b1]);
      continue;
    }
    for (const [a, b] of anchors) {
      sources[b] = a;
      if (a > a0 && b > b0)
        pending.push([
          [a0, a],
          [b0, b],
        ]);
      [a0, b0] = [a + 1, b + 1];
    }
    pending.push([
      [a0, a1],
      [b0, b1],
    ]);
  }
  return sources;
}
