import type { Rule } from "./rules.ts";

// Distances are in ems.
/** Wider than a space in a justified line. */
const CELL_GAP = 0.95;
/** In letters. A typewriter's space is as wide as one, whatever size a scan's text layer gives its type. */
const CELL_GAP_LETTERS = 1.6;
/** Between two figures, anything wider than the space that groups digits. */
const FIGURE_GAP = 0.45;
/** A spreadsheet leaves only this between two cells' text. */
const CELL_MARGINS = 0.15;
/** Baselines this close are one line's, which takes in superscripts. */
const SAME_LINE = 0.42;
/** How far the middle of a line of type is above its baseline. */
const MIDDLE = 0.33;

/** A word, in a frame in which the writing runs from left to right. */
export interface Word {
  /** For concealed words this is only used to tell figures from words. */
  text: string;
  from: number;
  to: number;
  baseline: number;
  size: number;
  /** Its place in the order of painting, unless OCR read it. */
  order?: number;
  /** Set if its font draws its spaces, and none was drawn before this word. So the gap there is a margin. */
  unspaced?: boolean;
}

/** Words on one line that are too close to be in different cells. */
export interface Phrase extends Omit<Word, "order" | "unspaced"> {
  words: Word[];
}

export interface Line {
  phrases: Phrase[];
  baseline: number;
  size: number;
}

export const middleOf = ({ baseline, size }: Pick<Word, "baseline" | "size">): number =>
  baseline - MIDDLE * size;

export const centerOf = ({ from, to }: Pick<Word, "from" | "to">): number => (from + to) / 2;

/** A number with its signs and marks, or what stands for a missing one. */
export const isFigure = (text: string): boolean =>
  /^\P{L}*\d\P{L}*[a-z]?$|^(?:[-–—‒−†‡#*.…]+|n[./]?a\.?)$/iu.test(text);

/** Years head columns, and other figures fill them. */
export const isValue = (text: string): boolean =>
  isFigure(text) && !/^(?:19|20)\d\d(?:[-–/]\d{2,4})?\D?$/.test(text);

export const BULLET = /^(?:[•·▪■□●○◦‣⁃➢►▶\ue000-\uf8ff\ufffd])$/u;
/** These are set apart from their number or item, at the edge of the cell. */
const leadsNext = (text: string): boolean => /^[\p{Sc}<>≤≥±]$/u.test(text) || BULLET.test(text);

export function phraseOf(words: Word[]): Phrase {
  const largest = words.reduce((a, b) => (b.size > a.size ? b : a));
  return {
    words,
    text: words.map(({ text }) => text).join(" "),
    from: words[0].from,
    to: words.reduce((most, { to }) => Math.max(most, to), -Infinity),
    baseline: largest.baseline,
    size: largest.size,
  };
}

function phrasesOf(words: readonly Word[], upright: readonly Rule[]): Phrase[] {
  const groups: Word[][] = [];
  words.forEach((word, at) => {
    const before = words[at - 1];
    if (!before || isApart(before, word, upright)) groups.push([word]);
    else groups[groups.length - 1].push(word);
  });
  return groups.map(phraseOf);
}

const areTwoNumbers = (before: string, text: string): boolean =>
  isFigure(before) && isFigure(text) && /\d/.test(before) && /^[-−(]?[\p{Sc}.]?\d/u.test(text);

function isApart(before: Word, word: Word, upright: readonly Rule[]): boolean {
  if (upright.some(({ at }) => at > centerOf(before) && at < centerOf(word))) return true;
  const isLed = leadsNext(before.text) && (isFigure(word.text) || BULLET.test(before.text));
  if (isLed && word.text !== before.text) return false;
  const gap = (word.from - before.to) / Math.max(before.size, word.size);
  if (word.unspaced && word.size === before.size) return gap > CELL_MARGINS;
  if (areTwoNumbers(before.text, word.text)) return gap > FIGURE_GAP;
  const letter = (before.to - before.from + word.to - word.from) / (before.text.length + word.text.length);
  return gap > CELL_GAP && word.from - before.to > CELL_GAP_LETTERS * letter;
}

/** The words as lines from the top, cut into phrases at wide gaps and at upright rules. */
export function linesOf(words: readonly Word[], upright: readonly Rule[]): Line[] {
  const rows: { words: Word[]; baseline: number; size: number }[] = [];
  for (const word of words.toSorted((a, b) => a.baseline - b.baseline)) {
    const row = rows.at(-1);
    if (!row || word.baseline - row.baseline > SAME_LINE * Math.max(word.size, row.size)) {
      rows.push({ words: [word], baseline: word.baseline, size: word.size });
      continue;
    }
    row.words.push(word);
    if (word.size > row.size) Object.assign(row, { baseline: word.baseline, size: word.size });
  }
  return rows.map(({ words: inRow, baseline, size }) => {
    const middle = middleOf({ baseline, size });
    const crossing = upright.filter(({ from, to }) => from < middle && middle < to);
    return {
      phrases: phrasesOf(
        inRow.sort((a, b) => a.from - b.from),
        crossing,
      ),
      baseline,
      size,
    };
  });
}

export const wordsOf = (lines: readonly Line[]): Word[] =>
  lines.flatMap(({ phrases }) => phrases.flatMap(({ words }) => words));

export const CAPTION =
  /^(?:tab(?:le|leau|elle|la|\.)|figure|fig\.|exhibit|chart|schedule)\s*[A-Z]{0,3}[-.]?\s?[\dIVX]/i;
export const NOTE = /^(?:sources?|notes?)\s?[:.]/i;
