import { type Box, height } from "@redact-audit/core/geometry/box";
import type { OcrWord } from "@redact-audit/core/model/ocr";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import { CELL_GAP, WORD_GAP } from "../text/tokens.ts";
import { withAccents } from "./accents.ts";
import type { Concealed, ExtractedWord } from "./extracted.ts";

/** A scan's text layer follows the skew of the paper, by up to this many degrees. */
const SKEW = 5;
/** A footnote's number stands close before its first word, in type below this share of that word's size. */
const NOTE_MARK = 0.8;
/** In ems. TeX leaves 0.05 after a subscript, and nothing between the letters of a word. */
const SCRIPT_SPACE = 0.04;

/** Text under these has its place in a line. If it were dropped first, its gap could be mistaken for a gutter. */
export const IN_LINE: readonly Concealed[] = ["box", "hatch", "annotation", "mark", "scan-layer", "finding"];

/** A place in the frame of the writing: along a line, and from one line to the next. */
export interface Extent {
  from: number;
  to: number;
  baseline: number;
  size: number;
}

/** A word, or the part of one that is concealed or is not. */
export interface Token extends Extent {
  word: ExtractedWord;
  /** Where it starts in the layout's text. What OCR read has no such place, and no glyphs. */
  start?: number;
  glyphs: number[];
}

/** Tokens that follow each other closely on one line, all concealed alike. */
export interface Fragment extends Extent {
  tokens: Token[];
  angle: number;
  concealed?: Concealed;
}

export function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

/** The gap between two neighbors, whichever is on the left. */
export const gapBetween = (a: Extent, b: Extent): number => Math.max(b.from - a.to, a.from - b.to);

/** Cuts one line's tokens into fragments. */
export function fragmentsOf(tokens: readonly Token[], angle: number, lineTolerance: number): Fragment[] {
  const fragments: Fragment[] = [];
  tokens.forEach((token, at) => {
    const { from, to, baseline, size, word } = token;
    const [last, previous] = [fragments.at(-1), tokens[at - 1]];
    const em = Math.max(size, previous?.size ?? 0);
    if (
      !last ||
      last.concealed !== word.concealed ||
      // Against the fragment, not the token: a run in the other direction starts at its far end.
      (gapBetween(last, token) > CELL_GAP * em && !isBridged(last, tokens, at)) ||
      Math.abs(baseline - previous.baseline) > lineTolerance * em
    ) {
      fragments.push({ tokens: [token], angle, concealed: word.concealed, from, to, baseline, size });
      return;
    }
    last.tokens.push(token);
    last.from = Math.min(last.from, from);
    last.to = Math.max(last.to, to);
    if (size > last.size) Object.assign(last, { size, baseline });
  });
  return fragments;
}

/** Whether the next token is in the gap before this one, as in English words within a Hebrew line. */
const isBridged = (last: Fragment, tokens: readonly Token[], at: number): boolean =>
  at + 1 < tokens.length && gapBetween(last, tokens[at + 1]) < gapBetween(last, tokens[at]);

function squared(angle: number): number {
  const square = Math.round(angle / 90) * 90;
  return Math.abs(angle - square) <= SKEW ? square % 360 : angle;
}

function tokenOf(layout: Layout, start: number, end: number, angle: number, concealed?: Concealed): Token {
  const { text: written, bbox, glyphs } = layout.span(start, end);
  const text = withAccents(written, start, layout);
  const { x, y } = layout.content.glyphs;
  const paint = paintOf(layout.content, glyphs[0]);
  const size = sizeOf(paint);
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  let [from, to] = [Infinity, -Infinity];
  for (const id of glyphs) {
    const along = x[id] * cos + y[id] * sin;
    from = Math.min(from, along);
    to = Math.max(to, along + layout.cut.to[id] - layout.cut.from[id]);
  }
  const word = { text, bbox, font: paint.font.name, size, color: paint.color, concealed };
  return { word, start, glyphs, from, to, baseline: y[glyphs[0]] * cos - x[glyphs[0]] * sin, size };
}

/** Whether a word starts here, though the layout has no space before it. */
function startsWord({ written: { text, owners }, cut, content }: Layout, at: number): boolean {
  const [before, id] = [owners[at - 1], owners[at]];
  const sizeAt = (glyph: number): number => sizeOf(paintOf(content, glyph));
  // The layout takes the even gaps in a row of dots for letter spacing.
  if (text[at] === "." && text[at - 1] === ".") return cut.from[id] - cut.to[before] > WORD_GAP * sizeAt(id);
  if (content.glyphs.paint[before] === content.glyphs.paint[id]) return false;
  if (sizeAt(before) >= NOTE_MARK * sizeAt(id)) return false;
  return (
    /^\d\p{L}/u.test(text.slice(at - 1, at + 1)) || cut.from[id] - cut.to[before] > SCRIPT_SPACE * sizeAt(id)
  );
}

/** The tokens of each of the layout's lines, in the order of their painting. */
export function linesOfLayout(
  layout: Layout,
  withheld: ReadonlyMap<number, Concealed>,
): { tokens: Token[]; angle: number }[] {
  const { owners, lines } = layout.written;
  return lines.map((line) => {
    const angle = squared(line.angle);
    const tokens: Token[] = [];
    for (let start = line.start, end = start + 1; start < line.end; start = end++) {
      if (owners[start] < 0) continue;
      const concealed = withheld.get(owners[start]);
      while (owners[end] >= 0 && withheld.get(owners[end]) === concealed && !startsWord(layout, end)) end++;
      tokens.push(tokenOf(layout, start, end, angle, concealed));
    }
    return { tokens, angle };
  });
}

/** The tokens of a line that OCR read. Its boxes hug the ink, so the line as a whole gives the baseline. */
export function tokensOfReading(
  words: readonly (Omit<OcrWord, "confidence"> & { confidence?: number })[],
  concealedAt: (bbox: Box) => Concealed | undefined,
): Token[] {
  const baseline = median(words.map(({ bbox }) => bbox[3]));
  const size = Math.max(...words.map(({ bbox }) => height(bbox)));
  return words.map(({ text, bbox, confidence }) => {
    const word = { text, bbox, size, concealed: concealedAt(bbox), confidence };
    return { word, glyphs: [], from: bbox[0], to: bbox[2], baseline, size };
  });
}
