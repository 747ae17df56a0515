import { type Box, boxes, foldText, type Page } from "@redact-audit/core/plugin";

/** A word, folded, and where it lies in its text. In Chinese and Japanese each character is one. */
export interface Token {
  word: string;
  start: number;
  end: number;
}

const IDEOGRAPH = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const TOKEN = new RegExp(String.raw`[${IDEOGRAPH}]|(?:(?![${IDEOGRAPH}])[\p{L}\p{N}\p{M}])+`, "gu");

export const tokensOf = (text: string): Token[] =>
  [...text.matchAll(TOKEN)].map(({ 0: word, index }) => ({
    word: foldText(word),
    start: index,
    end: index + word.length,
  }));

/** The words on one side of a bar, the nearest first, as far as the next bar. */
interface Side {
  words: string[];
  /** How many of them are on the bar's own line. */
  inLine: number;
}

/** A bar within the text of a page, or several in a row. */
export interface Gap {
  page: number;
  bbox: Box;
  /** Its length along the line, in ems of the text round it. Absent for a typed marker, which has its own. */
  ems?: number;
  before: Side;
  after: Side;
}

/** More words than this on a side prove no more. */
const CONTEXT_WORDS = 12;
/** A bar taller than this many ems covers a block, not words of a line. */
const TALLEST_BAR = 2.6;
/** A bar that is less than this many times as long as it is thick has room for two letters, and fits them closely. */
const OBLONG = 1.3;
const TALLEST_SQUARE = 1.6;
/** Words further apart than this many ems are in different columns. */
const COLUMN_GAP = 3;
const MOSTLY = 0.5;

interface Item {
  /** Turned so that the text runs to the right. */
  box: Box;
  text: string;
  size: number;
  bar?: Box;
  line: number;
}

/** A box as it lies when the page is turned back by a number of right angles. */
function upright(box: Box, turns: number): Box {
  return turns === 0 ? box : upright([box[1], -box[2], box[3], -box[0]], turns - 1);
}

const middle = ({ box }: Item): number => (box[1] + box[3]) / 2;

/** Puts items in reading order, and numbers their lines. */
function inReadingOrder(items: Item[], size: number): Item[] {
  const rows: Item[][] = [];
  for (const item of items.toSorted((a, b) => middle(a) - middle(b))) {
    const row = rows.at(-1);
    if (row && middle(item) - middle(row[0]) < size / 2) row.push(item);
    else rows.push([item]);
  }
  let line = 0;
  return rows.flatMap((row) =>
    row
      .sort((a, b) => a.box[0] - b.box[0])
      .map((item, index) => {
        if (index === 0 || item.box[0] - row[index - 1].box[2] > COLUMN_GAP * size) line++;
        return { ...item, line };
      }),
  );
}

function sideOf(items: Item[], from: number, step: 1 | -1): Side {
  const side: Side = { words: [], inLine: 0 };
  for (let at = from + step; items[at] && !items[at].bar && side.words.length < CONTEXT_WORDS; at += step) {
    const { text, line } = items[at];
    const words = tokensOf(text).map(({ word }) => word);
    side.words.push(...(step === 1 ? words : words.toReversed()));
    if (line === items[from].line) side.inLine = side.words.length;
  }
  return side;
}

/** Rules out icons, panels and blocks by the type round them, which spares most such pages their layout. */
function mayBeInLine(page: Page, bar: Box): boolean {
  const [thickness, length] = [boxes.width(bar), boxes.height(bar)].sort((a, b) => a - b);
  const tallest = length >= OBLONG * thickness ? TALLEST_BAR : TALLEST_SQUARE;
  const near = page.textIn(boxes.grow(bar, COLUMN_GAP * thickness));
  return near.some(({ glyphs }) => tallest * page.glyph(glyphs[0]).size >= thickness);
}

/** Each bar or marker that stands for words, with the words that can be seen round it. */
export function gapsOf(page: Page, drawn: readonly Box[], markers: readonly Box[] = []): Gap[] {
  const bars = [...drawn, ...markers];
  const lines = bars.some((bar) => mayBeInLine(page, bar)) ? page.lines() : [];
  if (lines.length === 0) return [];
  const longest = lines.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  const turns = (Math.round(longest.angle / 90) + 4) % 4;
  const words = page
    .words()
    .filter(
      ({ text, bbox }) =>
        /[\p{L}\p{N}]/u.test(text) && !bars.some((bar) => boxes.shareIn(bbox, bar) >= MOSTLY),
    )
    .map(({ bbox, text, size }) => ({ box: upright(bbox, turns), text, size, line: 0 }));
  const barItems = bars.map((bar) => ({ box: upright(bar, turns), text: "", size: 0, bar, line: 0 }));
  const items = inReadingOrder([...words, ...barItems], longest.size);
  const gaps: Gap[] = [];
  items.forEach(({ bar, box, line }, index) => {
    if (!bar) return;
    const size =
      [items[index - 1], items[index + 1]].find((item) => item?.line === line && item.size)?.size ??
      longest.size;
    if (boxes.height(box) > TALLEST_BAR * size) return;
    const ems = markers.includes(bar) ? undefined : boxes.width(box) / size;
    const after = sideOf(items, index, 1);
    const before = sideOf(items, index, -1);
    const last = gaps.at(-1);
    gaps.push({ page: page.number, bbox: bar, ems, before, after });
    // A name may have a bar to each word, or run over the end of a line.
    if (last && items[index - 1]?.bar) gaps.push({ ...last, ems: last.ems && ems && last.ems + ems, after });
  });
  return gaps;
}
