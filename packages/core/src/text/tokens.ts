import type { GlyphTable } from "../model/content.ts";
import { isRightToLeft, isSpace } from "./characters.ts";
import type { Piece, Pieces } from "./pieces.ts";

// A line is a list of tokens: glyph ids, and these.
export const SPACE = -1;
export const TAB = -2;
export const LINE_FEED = -3;

// Distances are in ems.
/** TeX squeezes a space to 0.22, and kerning rarely opens more than 0.1. */
export const WORD_GAP = 0.14;
/** More than two spaces after a full stop, or a justified line, ever take. */
const CELL_GAP = 1.2;
/** Letter spacing is even to within this, and no wider than that. */
const EVEN = 0.02;
const WIDEST_TRACKING = 0.6;
/** It takes this many like gaps in a row to tell letter spacing from one-letter words. */
const TRACKED_GAPS = 3;
/** False bold prints each glyph again within this. */
const OVERPRINT = 0.1;

const gaps: number[] = [];

/** Takes out of `tokens`, from `start`, the spaces that are only letter spacing. `gaps` has each inferred one's width. */
function closeTracking(tokens: number[], start: number): void {
  const isLike = (at: number, gap: number): boolean => Math.abs(gaps[at] - gap) < EVEN;
  const trackings: number[] = [];
  gaps.forEach((gap, at) => {
    if (gap >= WIDEST_TRACKING || trackings.some((known) => isLike(at, known))) return;
    let count = 1;
    while (count < TRACKED_GAPS && isLike(at + 2 * count, gap)) count++;
    if (count === TRACKED_GAPS) trackings.push(gap);
  });
  if (trackings.length === 0) return;
  const line = tokens.splice(start);
  line.forEach((token, at) => {
    // Beside a word that is set close it is a space after all, as in a line of TeX with a few initials in it.
    const isBesideWord = line[at - 2] >= 0 || line[at + 2] >= 0;
    if (isBesideWord || !trackings.some((gap) => isLike(at, gap))) tokens.push(token);
  });
}

/** Glyphs are painted as they look, so right-to-left words must be turned round to be read. */
function toReadingOrder(tokens: number[], start: number, code: Int32Array): void {
  const line = tokens.splice(start);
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
    line.splice(at, last + 1 - at, ...line.slice(at, last + 1).reverse());
    at = last;
  }
  for (const token of line) tokens.push(token);
}

/** Appends a line's glyphs in reading order, with the spaces that the file has or that the gaps imply. */
export function appendTokens(
  tokens: number[],
  line: readonly Piece[],
  { code }: GlyphTable,
  { from, to }: Pieces,
  wordGap: number,
): void {
  const start = tokens.length;
  let previous = -1;
  let reached = 0;
  let inferredAt = -Infinity;
  let mayBeTracked = false;
  let hasRightToLeft = false;
  gaps.length = 0;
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
        const gap = (from[id] - reached) / size;
        if (gap > CELL_GAP) tokens.push(TAB);
        else if (spaced) tokens.push(SPACE);
        else if (gap > wordGap) {
          mayBeTracked ||= tokens.length - inferredAt === 2;
          inferredAt = tokens.length;
          gaps[tokens.length - start] = gap;
          tokens.push(SPACE);
        }
      }
      tokens.push(id);
      hasRightToLeft ||= isRightToLeft(code[id]);
      if (previous < 0 || to[id] > reached) reached = to[id];
      previous = id;
      spaced = false;
    }
  }
  if (mayBeTracked) closeTracking(tokens, start);
  if (hasRightToLeft) toReadingOrder(tokens, start, code);
}
