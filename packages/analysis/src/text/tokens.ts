import type { GlyphTable } from "@redact-audit/core/model/content";
import { isRightToLeft, isSpace } from "./characters.ts";
import type { Piece, Pieces } from "./pieces.ts";

// A line is a list of tokens: glyph ids, and these.
export const SPACE = -1;
export const TAB = -2;
export const LINE_FEED = -3;

// Distances are in ems.
/** TeX squeezes a space to 0.22, and kerning rarely opens more than 0.1. */
export const WORD_GAP = 0.14;
/** More than two spaces after a period, or a justified line, ever take. */
export const CELL_GAP = 1.2;
/** Letter spacing is even to within this, and no wider than that. */
const EVEN = 0.02;
const WIDEST_TRACKING = 0.6;
/** It takes this many equal gaps in a row to tell letter spacing from one-letter words. */
const TRACKED_GAPS = 3;
/** Fake bold prints each glyph again within this. */
const OVERPRINT = 0.1;

/** The current line, and the width of each inferred space by position. Both are reused for the next line. */
let tokens = new Int32Array(0);
let gaps = new Float64Array(0);

/** The line without the spaces that are only letter spacing. */
function closeTracking(line: Int32Array): Int32Array {
  const isLike = (at: number, gap: number): boolean => at < line.length && Math.abs(gaps[at] - gap) < EVEN;
  const trackings: number[] = [];
  gaps.subarray(0, line.length).forEach((gap, at) => {
    if (!(gap < WIDEST_TRACKING) || trackings.some((known) => isLike(at, known))) return;
    let count = 1;
    while (count < TRACKED_GAPS && isLike(at + 2 * count, gap)) count++;
    if (count === TRACKED_GAPS) trackings.push(gap);
  });
  if (trackings.length === 0) return line;
  return line.filter((_, at) => {
    // Beside a word that is set close it is a space after all, as in a line of TeX with a few initials in it.
    const isBesideWord = line[at - 2] >= 0 || line[at + 2] >= 0;
    return isBesideWord || !trackings.some((gap) => isLike(at, gap));
  });
}

/** Glyphs are painted as they look, so right-to-left words must be turned around to be read. */
function toReadingOrder(line: Int32Array, code: Int32Array): void {
  const sideOf = (token: number): number => {
    if (token < 0) return 0;
    if (isRightToLeft(code[token])) return -1;
    return /[\p{L}\p{N}]/u.test(String.fromCodePoint(code[token])) ? 1 : 0;
  };
  const main = line.reduce((sum, token) => sum + sideOf(token), 0) < 0 ? -1 : 1;
  if (main < 0) line.reverse();
  for (let at = 0; at < line.length; at++) {
    if (sideOf(line[at]) !== -main) continue;
    let last = at;
    for (let next = at; next < line.length && sideOf(line[next]) !== main; next++) {
      if (sideOf(line[next]) === -main) last = next;
    }
    line.subarray(at, last + 1).reverse();
    at = last;
  }
}

/** A line's glyphs in reading order, with the spaces that the file has or that the gaps imply. Valid until the next call. */
export function tokensOf(
  line: readonly Piece[],
  { code }: GlyphTable,
  { from, to }: Pieces,
  wordGap: number,
): Int32Array {
  const most = 2 * line.reduce((sum, piece) => sum + piece.end - piece.first, 0);
  if (most > tokens.length) [tokens, gaps] = [new Int32Array(2 * most), new Float64Array(2 * most)];
  let count = 0;
  let previous = -1;
  let reached = 0;
  let inferredAt = Number.NaN;
  let mayBeTracked = false;
  let hasRightToLeft = false;
  gaps.fill(Number.NaN, 0, most);
  for (const { first, end, size } of line) {
    let spaced = false;
    for (let id = first; id < end; id++) {
      if (isSpace(code[id])) {
        spaced = true;
        continue;
      }
      if (previous >= 0) {
        if (
          code[id] === code[previous] &&
          Math.abs(from[id] - from[previous]) < OVERPRINT * size &&
          to[id] - from[id] > 2 * OVERPRINT * size
        )
          continue;
        // An accent is set first, over the middle of the letter that follows it.
        const gap = ((id + 1 < end && from[id + 1] < from[id] ? from[id + 1] : from[id]) - reached) / size;
        if (gap > CELL_GAP) tokens[count++] = TAB;
        else if (spaced) tokens[count++] = SPACE;
        else if (gap > wordGap) {
          mayBeTracked ||= count - inferredAt === 2;
          inferredAt = count;
          gaps[count] = gap;
          tokens[count++] = SPACE;
        }
      }
      tokens[count++] = id;
      hasRightToLeft ||= isRightToLeft(code[id]);
      if (previous < 0 || to[id] > reached) reached = to[id];
      previous = id;
      spaced = false;
    }
  }
  const found = mayBeTracked ? closeTracking(tokens.subarray(0, count)) : tokens.subarray(0, count);
  if (hasRightToLeft) toReadingOrder(found, code);
  return found;
}
