import { type Box, boxes, type Font, type Page } from "@redact-audit/analysis/plugin";
import { median } from "../measure/median.ts";
import {
  type Gap,
  isLineShaped,
  isMostlyIn,
  kindOf,
  SHORTEST_GAP,
  spaceFollows,
  spacePrecedes,
  type Typesetting,
  unmeasured,
} from "./gap.ts";
import { hasPrintOnBothSides, isPaper, linesThrough, type ScanLine, type ScanWord } from "./scan-lines.ts";

/** A scan names no font, so its words are tried in each of these. */
const COMMON_FONTS: Font[] = [
  { name: "Times New Roman", monospaced: false },
  { name: "Arial", monospaced: false },
  { name: "Calibri", monospaced: false },
  { name: "Courier", monospaced: true },
];

// In ems.
/** A word's ink stops this far short of its width, over both ends. A typewriter's leaves more. */
const BEARINGS = { proportional: 0.06, fixed: 0.14 };
/** Side bearings, the spread of ink and the scanner's grid blur each end of a gap. */
const TOLERANCE = 0.12;
/** An error in the font's size grows with the gap, by this share of it. */
const SIZE_ERROR = 0.01;
/** A word farther than this from a bar is in another cell or column. */
const MAX_DISTANCE = 1.2;

/** Fewer words cannot identify a font, and charts and forms have fewer beside their bars. */
const MIN_WORDS = 4;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const bearingsOf = (font: Font): number => (font.monospaced ? BEARINGS.fixed : BEARINGS.proportional);

type FontFit = Pick<Typesetting, "font" | "em"> & { miss: number };

/** The size at which `font` gives these words their widths, and by how much it then misses them. */
async function tryFont(page: Page, font: Font, words: ScanWord[]): Promise<FontFit> {
  const texts = words.map((word) => word.text);
  const measures = await page.measure(texts, font);
  const pairs = words.flatMap(({ bbox }, at) => {
    const measure = measures[at];
    return measure ? { ems: measure.width - bearingsOf(font), width: boxes.width(bbox) } : [];
  });
  const em = sum(pairs.map(({ width }) => width)) / sum(pairs.map(({ ems }) => ems));
  return { font, em, miss: sum(pairs.map(({ ems, width }) => Math.abs(width - ems * em))) / pairs.length };
}

async function typesettingOf(page: Page, { before, after }: ScanLine): Promise<Typesetting | undefined> {
  const words = [...before, ...after].filter(({ text }) => /^\p{L}{2,}$/u.test(text));
  const tries = await Promise.all(COMMON_FONTS.map((font) => tryFont(page, font, words)));
  const best = tries
    .filter(({ em }) => em > 0)
    .sort((a, b) => a.miss - b.miss)
    .at(0);
  const spaces = [before, after].flatMap((side) =>
    side.slice(1).map(({ bbox }, at) => bbox[0] - side[at].bbox[2]),
  );
  const space = median(spaces);
  if (!best || space === undefined) return undefined;
  const { font, em } = best;
  return { font, size: em, em, letterSpacing: 0, wordSpace: space - bearingsOf(font) * em, uneven: false };
}

const looseBar = (bar: Box): Gap => unmeasured("loose", bar, "pixels");

async function gapIn(page: Page, line: ScanLine): Promise<Gap> {
  const { bar, before, after } = line;
  const [left, right] = [before.at(-1), after.at(0)];
  const setting = before.length + after.length >= MIN_WORDS && (await typesettingOf(page, line));
  if (!left || !right || !setting) return looseBar(bar);
  const { em, wordSpace, font } = setting;
  const bearing = (bearingsOf(font) * em) / 2;
  const from = left.bbox[2] + bearing + (spaceFollows(left.text) ? wordSpace : 0);
  const to = right.bbox[0] - bearing - (spacePrecedes(right.text) ? wordSpace : 0);
  const width = to - from;
  if (
    Math.max(bar[0] - left.bbox[2], right.bbox[0] - bar[2]) > MAX_DISTANCE * em ||
    width < SHORTEST_GAP * em
  )
    return looseBar(bar);
  return {
    kind: kindOf(width, setting),
    bbox: [from, bar[1], to, bar[3]],
    width,
    tolerance: TOLERANCE * em + SIZE_ERROR * width,
    presumedSpaces: 0,
    measuredFrom: "pixels",
    setting,
  };
}

/** The gaps under a scan's burned-in bars, and under the bars that are `drawn` on it. */
export async function scanGaps(page: Page, drawn: readonly Box[]): Promise<Gap[]> {
  const burned = (await page.bars()).filter(({ bbox }) => drawn.every((bar) => !isMostlyIn(bbox, bar)));
  const bars = [...drawn, ...burned.map(({ bbox }) => bbox)].sort((a, b) => a[1] - b[1]);
  const oblong = bars.filter((bar) => isLineShaped(bar, page.unit));
  if (oblong.length === 0) return [];
  const overview = await page.overview();
  if (!isPaper(overview)) return [];
  const inline = oblong.filter((bar) => hasPrintOnBothSides(overview, bar));
  const gaps: Gap[] = [];
  const lines = await linesThrough(page, inline, bars);
  for (const line of lines) gaps.push(await gapIn(page, line));
  const unread = inline.slice(lines.length).map((bar) => unmeasured("unread", bar, "pixels"));
  // With lettering on it and no line through it, a dark patch is a heading's band.
  const isHeading = (bar: Box): boolean => burned.some(({ bbox, plain }) => bbox === bar && !plain);
  const loose = oblong.filter((bar) => !inline.includes(bar) && !isHeading(bar)).map(looseBar);
  return [...gaps, ...unread, ...loose];
}
