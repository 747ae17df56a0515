// Sets a line again, so that nothing in it depends on the exact widths of its gaps.
import { GAP_STEP } from "@redact-audit/analysis/definitions/dimensions";
import { type GapLine, type Token, WORD_BREAK } from "./gap-line.ts";

// In ems.
/** Word spaces stay within these, so that the line still reads as words. */
const NARROWEST_SPACE = 0.18;
const WIDEST_SPACE = 0.9;
/** A stretched word space is rounded to this, since justification computed it from the removed words. */
const SPACE_STEP = 0.05;

/** How a line is set, and how far it may reach. */
export interface Constraints {
  wordSpace: number;
  /** Whether its word spaces are the font's own, and so say nothing. */
  hasNaturalSpaces: boolean;
  /** Whether it starts at a margin. A centered line's start depends on the removed words. */
  keepsStart: boolean;
  /** Where a justified line must end. */
  justifiedTo?: number;
  left: number;
  right: number;
}

export interface Setting {
  /** The new ends of each token. */
  places: { from: number; to: number }[];
  /** The new word space, if it changed. */
  wordSpace?: number;
}

/** How many word spaces are before a token. Beside a bar that was not measured, the distance is left as it is. */
function spacesBefore({ tokens, em }: GapLine, at: number, wordSpace: number): number {
  if (at === 0) return 0;
  const distance = tokens[at].from - tokens[at - 1].to;
  return distance > WORD_BREAK * em ? Math.max(1, Math.round(distance / wordSpace)) : 0;
}

function layOut(
  line: GapLine,
  widths: number[],
  start: number,
  old: number,
  wordSpace?: number,
): Setting["places"] {
  let pen = start;
  return line.tokens.map((token, at) => {
    const spaces = wordSpace === undefined ? 0 : spacesBefore(line, at, old);
    if (at > 0) pen += spaces > 0 ? spaces * Number(wordSpace) : token.from - line.tokens[at - 1].to;
    const from = pen;
    pen += widths[at];
    return { from, to: pen };
  });
}

function setWith(line: GapLine, widths: number[], constraints: Constraints): Setting | undefined {
  const { tokens, em } = line;
  const { wordSpace: old, hasNaturalSpaces, keepsStart, justifiedTo, left, right } = constraints;
  const start = keepsStart ? tokens[0].from : Math.floor(tokens[0].from / GAP_STEP) * GAP_STEP;
  const endOf = (places: Setting["places"]): number => places[places.length - 1].to;
  let wordSpace = hasNaturalSpaces ? undefined : Math.round(old / (SPACE_STEP * em)) * SPACE_STEP * em;
  if (justifiedTo !== undefined) {
    const count = tokens.reduce((sum, _, at) => sum + spacesBefore(line, at, old), 0);
    wordSpace = (justifiedTo - endOf(layOut(line, widths, start, old, 0))) / count;
  }
  if (wordSpace !== undefined && !(wordSpace >= NARROWEST_SPACE * em && wordSpace <= WIDEST_SPACE * em))
    return undefined;
  const places = layOut(line, widths, start, old, wordSpace);
  return start >= left && (justifiedTo !== undefined || endOf(places) <= right)
    ? { places, wordSpace }
    : undefined;
}

/**
 * Rounds each gap up to a whole step. Where the line has no room for that, gaps are rounded down, from the
 * last. `least` gives the width that a token's label needs.
 */
export function setLine(
  line: GapLine,
  constraints: Constraints,
  least: (token: Token) => number,
): Setting | undefined {
  // A gap that is already round stays as it is.
  const roundUp = (length: number): number => Math.ceil(length / GAP_STEP - 1e-3) * GAP_STEP;
  const widths = line.tokens.map(({ from, to, gap }) => (gap ? roundUp(to - from) : to - from));
  for (let at = widths.length; at >= 0; at--) {
    const token = line.tokens[at];
    if (token && !(token.gap && widths[at] - GAP_STEP >= Math.max(GAP_STEP, least(token)) - 1e-3)) continue;
    if (token) widths[at] -= GAP_STEP;
    const setting = setWith(line, widths, constraints);
    if (setting) return setting;
  }
  return undefined;
}
