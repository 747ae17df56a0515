import type { Sketch } from "@redact-audit/detectors";

/** One file came from another if this share of the shorter one's runs of words are in both. */
const LEAST_SHARE = 0.6;
const FEWEST_SHARED = 5;
/** A run that more files have than this is boilerplate, and suggests no partner. */
const MOST_HOLDERS = 50;
const MOST_CANDIDATES = 5;
const HALF = 0.5;

/** For each of `seekers`, the few of `others` that have the most unusual runs in common with it. */
function candidatesOf<File>(
  seekers: ReadonlyMap<File, Sketch>,
  others: ReadonlyMap<File, Sketch>,
): [File, File][] {
  const holders = new Map<number, File[]>();
  for (const [file, { hashes }] of others) {
    for (const hash of hashes) {
      const files = holders.get(hash);
      if (!files) holders.set(hash, [file]);
      else if (files.length <= MOST_HOLDERS) files.push(file);
    }
  }
  return [...seekers].flatMap(([seeker, { hashes }]) => {
    const votes = new Map<File, number>();
    for (const hash of hashes) {
      const files = holders.get(hash) ?? [];
      for (const file of files.length > MOST_HOLDERS ? [] : files)
        votes.set(file, (votes.get(file) ?? 0) + 1 / files.length);
    }
    return [...votes]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_CANDIDATES)
      .map(([file]): [File, File] => [seeker, file]);
  });
}

function overlapOf(a: Sketch, b: Sketch) {
  const upTo = Math.min(a.upTo, b.upTo);
  const [left, right] = [a, b].map(({ hashes }) => hashes.filter((hash) => hash <= upTo));
  const inRight = new Set(right);
  const shared = left.filter((hash) => inRight.has(hash));
  return {
    shared,
    share: shared.length / Math.min(left.length, right.length),
    likeness: shared.length / (left.length + right.length - shared.length),
  };
}

/**
 * Each copy's originals, the most alike first. A copy may bind several originals, and an original may be split
 * into several copies, so a file can pair again with text that no better pair has accounted for.
 */
export function pairByContent<File>(
  copies: ReadonlyMap<File, Sketch>,
  originals: ReadonlyMap<File, Sketch>,
): Map<File, File[]> {
  const candidates = [
    ...candidatesOf(copies, originals),
    ...candidatesOf(originals, copies).map(([a, b]) => [b, a]),
  ]
    .flatMap(([copy, original]) => {
      const [a, b] = [copies.get(copy), originals.get(original)];
      return a && b ? { copy, original, ...overlapOf(a, b) } : [];
    })
    .filter(({ shared, share }) => shared.length >= FEWEST_SHARED && share >= LEAST_SHARE)
    .sort((a, b) => b.likeness - a.likeness);
  const claimed = new Map<File, Set<number>>();
  const pairs = new Map<File, File[]>();
  for (const { copy, original, shared } of candidates) {
    const isFree = (file: File): boolean =>
      shared.filter((hash) => claimed.get(file)?.has(hash)).length < HALF * shared.length;
    if (!isFree(copy) || !isFree(original)) continue;
    for (const file of [copy, original]) {
      const hashes = claimed.get(file) ?? new Set();
      for (const hash of shared) hashes.add(hash);
      claimed.set(file, hashes);
    }
    pairs.set(copy, [...(pairs.get(copy) ?? []), original]);
  }
  return pairs;
}
