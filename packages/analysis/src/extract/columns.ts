import { type Fragment, median } from "./fragments.ts";
import { type Row, readsFromRight, rowsOf } from "./rows.ts";

// Distances are in ems.
/** TeX's gutter is one em, and protruding hyphens take a little of that. */
const GUTTER = 0.75;
/** Columns do not continue across a gap this tall, which separates them from a page header or a section. */
const SECTION_GAP = 3.2;
/** A column of prose has this many words to a line, and most of its lines fill this share of it. */
const PROSE_WORDS = 3;
const FULL_LINE = 0.6;
/** Pleading paper numbers at least this many lines down its margin. */
const NUMBERED_LINES = 8;
/** Two strips are one table when this share of the shorter one's lines are level with the other's. */
const LEVEL = 0.7;

type Interval = readonly [from: number, to: number];

/** Adds a row to the intervals that text takes up. Those less than a gutter apart are one. */
function withRow(taken: readonly Interval[], { fragments, size }: Row): Interval[] {
  const all = [...taken, ...fragments.map(({ from, to }): Interval => [from, to])].sort(
    (a, b) => a[0] - b[0],
  );
  const merged: [number, number][] = [];
  for (const [from, to] of all) {
    const last = merged.at(-1);
    if (last && from - last[1] < GUTTER * size) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

/** Whether a gutter of `before` is still open in `after`, which has more text in it. */
const keepsGutter = (before: readonly Interval[], after: readonly Interval[]): boolean =>
  after.some(
    ([from], at) => at > 0 && from > before[0][0] && after[at - 1][1] < before[before.length - 1][1],
  );

const isNear = (above: Row, below: Row): boolean =>
  below.baseline - above.baseline <= SECTION_GAP * Math.min(above.size, below.size);

/** The rows around `seed`, and not before `floor`, that one gutter runs through. */
function bandAt(rows: readonly Row[], seed: number, floor: number) {
  let [start, end, strips] = [seed, seed + 1, withRow([], rows[seed])];
  const takes = (at: number, upper: number): boolean => {
    if (!rows[at] || !isNear(rows[upper], rows[upper + 1])) return false;
    const next = withRow(strips, rows[at]);
    if (strips.length > 1 ? !keepsGutter(strips, next) : next.length === 1) return false;
    strips = next;
    return true;
  };
  while (takes(end, end - 1)) end++;
  // One column may start higher than the other.
  while (strips.length > 1 && start > floor && takes(start - 1, start - 1)) start--;
  return { start, end, strips };
}

const wordsPerLine = (strip: readonly Row[]): number =>
  median(
    strip.map(({ fragments }) =>
      Math.max(
        ...fragments.map(({ tokens }) => tokens.reduce((sum, { word }) => sum + weightOf(word.text), 0)),
      ),
    ),
  );

/** Figures make a table. Scripts with no spaces have a word in about two characters. */
function weightOf(text: string): number {
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(text)) return text.length / 2;
  return /\p{L}/u.test(text) ? 1 : 0;
}

function isProse(strip: readonly Row[]): boolean {
  const widths = strip.map(({ fragments }) => fragments[fragments.length - 1].to - fragments[0].from);
  const widest = widths.reduce((a, b) => Math.max(a, b));
  return strip.length > 1 && wordsPerLine(strip) >= PROSE_WORDS && median(widths) >= FULL_LINE * widest;
}

function isNumbering(strip: readonly Row[]): boolean {
  const numbers = strip.map(({ fragments }) => Number(fragments[0].tokens[0].word.text));
  return numbers.length >= NUMBERED_LINES && numbers.every((number, at) => number === numbers[0] + at);
}

/** Producers paint a table a row at a time, and columns or text boxes one after the other. */
function arePaintedApart(...pair: (readonly Row[])[]): boolean {
  const [left, right] = pair.map((strip) =>
    strip.flatMap(({ fragments }) => fragments[0].tokens[0].start ?? []),
  );
  const spread = (starts: number[]): Interval => {
    const stray = Math.floor(starts.sort((a, b) => a - b).length / 10);
    return [starts[stray], starts[starts.length - 1 - stray]];
  };
  const [a, b] = [spread(left), spread(right)];
  return left.length > 1 && right.length > 1 && (a[1] < b[0] || b[1] < a[0]);
}

function areLevel(left: Row[], right: Row[], lineTolerance: number): boolean {
  const both = rowsOf(
    [...left, ...right].flatMap((row) => row.fragments),
    lineTolerance,
  );
  return left.length + right.length - both.length >= LEVEL * Math.min(left.length, right.length);
}

/** The columns that a band's strips make up. A table is one column, which is read a row at a time. */
function columnsOf(
  fragments: Fragment[],
  intervals: readonly Interval[],
  lineTolerance: number,
): Fragment[][] {
  const parts = intervals.map(([from, to]) =>
    fragments.filter((each) => each.from >= from && each.from <= to),
  );
  const strips = parts.map((part) => rowsOf(part, lineTolerance));
  const isAllProse = strips.every((strip, at) => isProse(strip) || (at === 0 && isNumbering(strip)));
  const columns = [parts[0]];
  for (let at = 1; at < strips.length; at++) {
    const [left, right] = [strips[at - 1], strips[at]];
    const isWordy = (): boolean => Math.min(wordsPerLine(left), wordsPerLine(right)) > 1;
    const isSeparate =
      isAllProse ||
      (arePaintedApart(left, right) &&
        (isWordy() || !areLevel(left, right, lineTolerance) || isNumbering(left)));
    if (isSeparate) columns.push(parts[at]);
    else columns[columns.length - 1] = columns[columns.length - 1].concat(parts[at]);
  }
  return readsFromRight(fragments) ? columns.reverse() : columns;
}

/** Fragments of one direction in reading order: stretches of rows, each read from the top. */
export function inReadingOrder(fragments: readonly Fragment[], lineTolerance: number): Row[][] {
  const rows = rowsOf(fragments, lineTolerance);
  const stretches: Row[][] = [];
  let [done, floor] = [0, 0];
  for (let seed = 0; seed < rows.length; ) {
    const { start, end, strips } = bandAt(rows, seed, floor);
    seed = end;
    if (strips.length === 1) continue;
    floor = end;
    const columns = columnsOf(
      rows.slice(start, end).flatMap((row) => row.fragments),
      strips,
      lineTolerance,
    );
    if (columns.length === 1) continue;
    stretches.push(
      rows.slice(done, start),
      ...columns.flatMap((part) => inReadingOrder(part, lineTolerance)),
    );
    done = end;
  }
  return [...stretches, rows.slice(done)].filter((stretch) => stretch.length > 0);
}

/** A page's fragments by their direction of writing, with the direction of most text first. */
export function byDirection(fragments: readonly Fragment[]): Fragment[][] {
  const groups = new Map<number, { fragments: Fragment[]; words: number }>();
  for (const fragment of fragments) {
    const group = groups.get(fragment.angle) ?? { fragments: [], words: 0 };
    group.fragments.push(fragment);
    group.words += fragment.tokens.length;
    groups.set(fragment.angle, group);
  }
  return [...groups.values()].sort((a, b) => b.words - a.words).map((group) => group.fragments);
}
