// Compares a copy with its original, and tells what was redacted from what was moved, reworded or misread.
import { isRedactionLabel } from "@redact-audit/analysis/plugin";
import { wordsIn } from "../search/tokens.ts";
import { align, RUN, runsIn } from "./align.ts";
import { matchPages } from "./match-pages.ts";
import type { Removal } from "./secrets.ts";
import type { Sheet, Word } from "./sheets.ts";

/** In words. More than this, missing between two pages with no redaction beside it, is a dropped page. */
const LONGEST_AT_BREAK = 8;
/** In words. A longer stretch beside a redaction may include text that only moved. */
const LONGEST_UNMOVED = 6;
/** With more unmatched words of the copy than this at a redaction, what it replaced is only a guess. */
const MOST_UNMATCHED = 8;
/** How much of the text before a removal may hold a title or a given name, in characters. */
const CONTEXT = 40;
const HALF = 0.5;

/** Words of the original that the copy lacks, and what the copy has in their place. */
interface Gap {
  removed: Word[];
  added: Word[];
  before?: Word;
  after?: Word;
}

const isMarked = ({ before, added, after }: Gap): boolean =>
  !!(before?.precedesMark || after?.followsMark) ||
  added.some((word) => word.precedesMark || word.followsMark) ||
  (added.length > 0 && isRedactionLabel(textAround(added)));

/** The words' text, with the brackets and periods that touch them. */
function textAround(words: readonly Word[]): string {
  const [{ sheet, start }] = words;
  const end = words.findLast((word) => word.sheet === sheet)?.end ?? start;
  return sheet.text.slice(Math.max(0, start - 1), end + 1).trim();
}

function gapsOf(original: readonly Word[], copy: readonly Word[], sources: Int32Array): Gap[] {
  const gaps: Gap[] = [];
  let [a, b] = [0, 0];
  for (let next = 0; next <= copy.length; next++) {
    const source = next < copy.length ? sources[next] : original.length;
    if (source < 0) continue;
    const gapAt = (back: number): Gap => ({
      removed: original.slice(a - back, source - back),
      added: copy.slice(b, next),
      before: copy[b - 1 - back],
      after: copy[next - back],
    });
    if (source > a) {
      // "Ada Quill, Ada Tarn" less its first name also reads as less "Quill, Ada". The redaction tells which.
      const readings = [gapAt(0)];
      for (let back = 1; b === next && sources[b - back] === a - back; back++) {
        if (back > source - a || original[a - back]?.word !== original[source - back].word) break;
        readings.push(gapAt(back));
      }
      gaps.push(readings.find(isMarked) ?? readings[0]);
    }
    [a, b] = [source + 1, next + 1];
  }
  return gaps;
}

/** Whether `letters` has most of a word, as when OCR misread it or a line break split it. */
function resembles(word: string, letters: string): boolean {
  const pairs = Array.from({ length: word.length - 1 }, (_, at) => word.slice(at, at + 2));
  return pairs.length > 0 && pairs.filter((pair) => letters.includes(pair)).length >= HALF * pairs.length;
}

function withoutMisread({ removed, added }: Gap): Word[] {
  if (added.length === 0 || added.length > MOST_UNMATCHED || isRedactionLabel(textAround(added)))
    return removed;
  const letters = wordsIn(added).join("");
  const isGone = ({ word }: Word): boolean => !resembles(word, letters);
  return removed.slice(Math.max(0, removed.findIndex(isGone)), removed.findLastIndex(isGone) + 1);
}

/** The words of the copy that matched nothing in order. What the original has among them only moved. */
interface Unmatched {
  words: ReadonlySet<string>;
  runs: ReadonlyMap<string, unknown>;
}

/** The stretches of a gap that were redacted. Each lies on one sheet. */
function redactedIn(gap: Gap, unmatched: Unmatched): Word[][] {
  const { removed, added, before, after } = gap;
  if (!isMarked(gap)) {
    const isScan = [before, after, removed[0]].some((word) => word?.sheet.isScan);
    const isDropped = before?.sheet !== after?.sheet && removed.length > LONGEST_AT_BREAK;
    const isMoved = removed.filter(({ word }) => unmatched.words.has(word)).length >= HALF * removed.length;
    if (added.length > 0 || isScan || isDropped || isMoved) return [];
  }
  const words = withoutMisread(gap);
  const moved = new Set<Word>();
  for (const [run, places] of words.length > LONGEST_UNMOVED ? runsIn(wordsIn(words)) : []) {
    for (const at of unmatched.runs.has(run) ? places : [])
      for (const word of words.slice(at, at + RUN)) moved.add(word);
  }
  const stretches: Word[][] = [];
  for (const [at, word] of words.entries()) {
    if (moved.has(word)) continue;
    const last = words[at - 1];
    if (last?.sheet !== word.sheet || moved.has(last) || last.isStamped !== word.isStamped)
      stretches.push([]);
    stretches[stretches.length - 1].push(word);
  }
  return stretches;
}

/** Part of a number or of an email address stands for all of it. */
function widened(text: string, start: number, end: number): [number, number] {
  const before = /(?:(?:\d+[-./])+|\()\d$/.exec(text.slice(Math.max(0, start - CONTEXT), start + 1));
  const after = /^(?:\d(?:[-./]\d+)+|.@[\w-]+(?:\.[\w-]+)+)/.exec(text.slice(end - 1, end + CONTEXT));
  return [before ? start + 1 - before[0].length : start, after ? end - 1 + after[0].length : end];
}

function removalOf(words: readonly Word[], { before, added, after }: Gap): Removal {
  const { text, place } = words[0].sheet;
  const [start, end] = widened(text, words[0].start, words[words.length - 1].end);
  const beside = before?.precedesMark ? before : (after ?? before);
  return {
    text: text.slice(start, end),
    before: text.slice(Math.max(0, start - CONTEXT), start),
    place: beside?.sheet.place ?? place,
    isGuess: added.length > MOST_UNMATCHED || words[0].isStamped,
  };
}

export interface Comparison {
  removals: Removal[];
  /** The share of the shorter document's words that the other has too, from 0 to 1. */
  likeness: number;
  droppedPages: number;
  /** The copy's sheets that have a redaction, and too few of the original's words to tell what it replaced. */
  unaligned: Sheet[];
}

export function compare(wholeOriginal: readonly Sheet[], wholeCopy: readonly Sheet[]): Comparison {
  const sheets = matchPages(wholeOriginal, wholeCopy);
  const original = sheets.original.flatMap((sheet) => sheet.words);
  const copy = sheets.copy.flatMap((sheet) => sheet.words);
  const sources = align(wordsIn(original), wordsIn(copy));
  const rest = wordsIn(copy.filter((_, at) => sources[at] < 0));
  const unmatched = { words: new Set(rest), runs: runsIn(rest) };
  const follows = (at: number): boolean => sources[at - 1] >= 0 && sources[at] === sources[at - 1] + 1;
  const matched = new Set(copy.filter((_, at) => follows(at) || follows(at + 1)));
  const isAligned = ({ words }: Sheet): boolean =>
    words.filter((word) => matched.has(word)).length >= HALF * words.length;
  const count = wholeOriginal.reduce((sum, { words }) => sum + words.length, 0);
  return {
    removals: gapsOf(original, copy, sources).flatMap((gap) =>
      redactedIn(gap, unmatched).map((words) => removalOf(words, gap)),
    ),
    likeness: matched.size / Math.max(1, Math.min(count, copy.length)),
    droppedPages: wholeOriginal.length - sheets.original.length,
    unaligned: sheets.copy.filter((sheet) => sheet.isPage && sheet.hasMarks && !isAligned(sheet)),
  };
}
