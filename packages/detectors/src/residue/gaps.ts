import { type Box, boxes, isDecoration, type Page } from "@redact-audit/analysis/plugin";
import { lengthOf, QUARTER_TURNS, thicknessOf, turned } from "../measure/extents.ts";
import { isUnder } from "../search/redactions.ts";
import { tokensOf, wordsIn } from "../search/tokens.ts";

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
  /** Its length along the line, in ems of the text around it. Absent for a typed marker, which has its own. */
  ems?: number;
  /** It covers several lines or a picture. Its `ems` are those of all the lines together. */
  isBlock: boolean;
  /** It looks like a banner or a logo, and is not between two words of a line. */
  mayBeDesign?: boolean;
  before: Side;
  after: Side;
}

/** More words than this on one side add no evidence. */
const CONTEXT_WORDS = 12;
/** A bar taller than this many ems covers a block, not words of a line. */
const TALLEST_BAR = 2.6;
/** A bar that is less than this many times as long as it is thick has room for two letters, and fits them closely. */
const OBLONG = 1.3;
const TALLEST_SQUARE = 1.6;
/** Words farther apart than this many ems are in different columns. */
const COLUMN_GAP = 3;
/** In ems, from one line to the next. */
const LEADING = 1.2;

interface Item {
  /** Turned so that the text runs to the right. */
  box: Box;
  text: string;
  size: number;
  bar?: Box;
  line: number;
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
    const words = wordsIn(tokensOf(text));
    side.words.push(...(step === 1 ? words : words.toReversed()));
    if (line === items[from].line) side.inLine = side.words.length;
  }
  return side;
}

/** Rules out icons, panels and blocks by the size of nearby text, which saves laying out most such pages. */
function mayBeInLine(page: Page, bar: Box): boolean {
  const [thickness, length] = [thicknessOf(bar), lengthOf(bar)];
  const tallest = length >= OBLONG * thickness ? TALLEST_BAR : TALLEST_SQUARE;
  const near = page.textIn(boxes.grow(bar, COLUMN_GAP * thickness));
  return near.some(({ glyphs }) => tallest * page.glyph(glyphs[0]).size >= thickness);
}

/** A page's words and redactions, whether the words are its text or were read by OCR. */
export interface Arrangement {
  page: number;
  words: readonly { bbox: Box; text: string; size: number }[];
  /** The size of the body text, and by how many quarter turns it is rotated. */
  size: number;
  turns: number;
  bars: readonly Box[];
  markers: readonly Box[];
}

/** A gap for each bar, block and marker, with the words that can be seen around it. */
export function gapsIn({ page, words, size: bodySize, turns, bars, markers }: Arrangement): Gap[] {
  const all = [...bars, ...markers];
  const wordItems = words
    .filter(({ text, bbox }) => /[\p{L}\p{N}]/u.test(text) && !isUnder(bbox, all))
    .map(({ bbox, text, size }) => ({ box: turned(bbox, turns), text, size, line: 0 }));
  const barItems = all.map((bar) => ({ box: turned(bar, turns), text: "", size: 0, bar, line: 0 }));
  const items = inReadingOrder([...wordItems, ...barItems], bodySize);
  const gaps: Gap[] = [];
  items.forEach(({ bar, box, line }, index) => {
    if (!bar) return;
    const size =
      [items[index - 1], items[index + 1]].find((item) => item?.line === line && item.size)?.size ?? bodySize;
    const isBlock = boxes.height(box) > TALLEST_BAR * size;
    const lines = isBlock ? Math.floor(boxes.height(box) / (LEADING * size)) : 1;
    const ems = markers.includes(bar) ? undefined : (lines * boxes.width(box)) / size;
    const after = sideOf(items, index, 1);
    const before = sideOf(items, index, -1);
    const last = gaps.at(-1);
    gaps.push({ page, bbox: bar, ems, isBlock, before, after });
    // A name may have one bar per word, or wrap onto the next line.
    if (last && items[index - 1]?.bar && last.isBlock === isBlock)
      gaps.push({ ...last, ems: last.ems && ems && last.ems + ems, after });
  });
  return gaps;
}

/** The gaps in a page's text, blocks included. */
export function allGapsOf(page: Page, bars: readonly Box[], markers: readonly Box[]): Gap[] {
  const lines = page.lines();
  if (lines.length === 0) return [];
  const { size, angle } = lines.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  const turns = (Math.round(angle / 90) + QUARTER_TURNS) % QUARTER_TURNS;
  return gapsIn({ page: page.number, words: page.words(), size, turns, bars, markers });
}

/** Each bar or marker that stands for words of a line. */
export function gapsOf(page: Page, bars: readonly Box[], markers: readonly Box[] = []): Gap[] {
  if (![...bars, ...markers].some((bar) => mayBeInLine(page, bar))) return [];
  const mayBeDesign = ({ bbox, before, after }: Gap): boolean => {
    // A band across a page that was cut from a spread has the other page's words beside it.
    const isBetweenWords = before.inLine > 0 && after.inLine > 0 && bbox[0] > 0 && bbox[2] < page.width;
    return !markers.includes(bbox) && !isBetweenWords && isDecoration(page, bbox);
  };
  return allGapsOf(page, bars, markers).flatMap((gap) =>
    gap.isBlock ? [] : { ...gap, mayBeDesign: mayBeDesign(gap) },
  );
}

/** The words of the bar's own line, on both sides. */
export const lineOf = ({ before, after }: Gap): string[] => [
  ...before.words.slice(0, before.inLine).toReversed(),
  ...after.words.slice(0, after.inLine),
];
