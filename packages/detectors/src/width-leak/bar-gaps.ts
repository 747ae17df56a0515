import {
  BoxIndex,
  boxes,
  type Cover,
  isRedactionLabel,
  looksLikeRedaction,
  type Page,
} from "@redact-audit/analysis/plugin";
import { lengthOf, thicknessOf } from "../measure/extents.ts";
import { type Gap, isLineShaped, isMostlyIn, unmeasured } from "./gap.ts";
import { gapIn, neighborsOf } from "./line-gap.ts";
import { type Row, rowThrough } from "./row.ts";
import { countWords } from "./typesetting.ts";

// In ems.
/** A taller bar covers another line too, and a thinner one would not have hidden the letters. */
const TALLEST_BAR = 2.2;
const THINNEST_BAR = 0.6;
/** A label that leaves less of its gap free has taken the text's place, and set the width. */
const FREE_ROOM = 0.1;
/** Lines of double-spaced text are no farther apart than this. */
const NEXT_LINE = 2.6;

/** In points: edges this close are one. */
const ALIGNED = 0.3;
/** With this many words beside it, a bar is in a sentence and not in a chart, a legend or a table. */
const PROSE_WORDS = 5;
/** In points. Labeled bars are one line thick, and finding the label of a larger cover is slow. */
const THICKEST_LABELED = 30;

/** Pure red and blue are as dark as a bar, by their brightness. Their channels differ by more than this. */
const COLORFUL = 100;

/** A bar with this share of it under another bar is a duplicate. */
const DUPLICATE = 0.9;

/** The bars with no text under them. One with text is a worse leak, which another detector reports. */
export async function emptyBars(page: Page): Promise<Cover[]> {
  const isBar = (cover: Cover): boolean =>
    looksLikeRedaction(cover, page.unit) ||
    (thicknessOf(cover.bbox) <= THICKEST_LABELED * page.unit && isRedactionLabel(cover.label));
  const bars = page.covers().filter(isBar);
  if (bars.length === 0) return [];
  const runs = new BoxIndex(await page.concealed());
  const places = new BoxIndex(bars.map(({ bbox }, index) => ({ bbox, index })));
  const coversText = ({ bbox }: Cover): boolean => runs.near(bbox).some((run) => isMostlyIn(run.bbox, bbox));
  // A tool may paint one bar twice, as content and as an annotation.
  const isRepeat = ({ bbox }: Cover, at: number): boolean =>
    places.near(bbox).some((other) => other.index < at && boxes.shareIn(bbox, other.bbox) > DUPLICATE);
  return bars.filter((bar, at) => !coversText(bar) && !isRepeat(bar, at));
}

/** A chart's bars and a table's cells start on one axis, and a legend's swatches differ in color alone. */
function isGraphic(bar: Cover, page: Page): boolean {
  const same = (a: number, b: number): boolean => Math.abs(a - b) <= ALIGNED * page.unit;
  if (bar.color && Math.max(...bar.color) - Math.min(...bar.color) > COLORFUL) return true;
  const side = boxes.width(bar.bbox) >= boxes.height(bar.bbox) ? 0 : 3;
  const [thickness, length] = [thicknessOf(bar.bbox), lengthOf(bar.bbox)];
  let aligned = 0;
  return page.covers().some((other) => {
    const { bbox, color } = other;
    if (other === bar || !same(thicknessOf(bbox), thickness)) return false;
    if (same(bbox[side], bar.bbox[side]) && ++aligned > 1) return true;
    return same(lengthOf(bbox), length) && [0, 1, 2].some((at) => color?.[at] !== bar.color?.[at]);
  });
}

/** Tools remove a name word by word, and leave a bar for each. Bars with no text between them are one. */
function joinNeighbors(bars: readonly Cover[], page: Page): Cover[] {
  const joined: Cover[] = [];
  const farthest = bars.reduce((most, { bbox }) => Math.max(most, thicknessOf(bbox) / 2), 0);
  /** The places in `joined` of the bars that do not end too far to the left. */
  let open: number[] = [];
  for (const bar of bars.toSorted((a, b) => a.bbox[0] - b.bbox[0])) {
    const reach = boxes.grow(bar.bbox, thicknessOf(bar.bbox) / 2, 0);
    open = open.filter((index) => joined[index].bbox[2] >= bar.bbox[0] - farthest);
    const at = open.find((index) => {
      const { bbox } = joined[index];
      const sharedHeight = boxes.height(boxes.intersection(bbox, reach));
      if (!boxes.overlaps(bbox, reach) || sharedHeight < boxes.height(bbox) / 2) return false;
      return bbox[2] >= bar.bbox[0] || page.textIn([bbox[2], bbox[1], bar.bbox[0], bbox[3]]).length === 0;
    });
    if (at === undefined) open.push(joined.push(bar) - 1);
    else joined[at] = { ...joined[at], bbox: boxes.union(joined[at].bbox, bar.bbox) };
  }
  return joined;
}

function isSetByLabel({ within }: Row, { width, setting }: Gap): boolean {
  const last = within.at(-1);
  return !!last && width - (last.to - within[0].from) < FREE_ROOM * (setting?.em ?? 0);
}

interface Measured {
  gap: Gap;
  /** Whether the line has no text before the bar, and none after it. */
  opens: boolean;
  closes: boolean;
}

function measureBar(bar: Cover, page: Page): Measured | undefined {
  const lone = { gap: unmeasured("long", bar.bbox, "bar"), opens: true, closes: true };
  const row = rowThrough(page, bar.bbox);
  const [before, after] = row ? neighborsOf(row) : [[], []];
  if (!row || before.length + after.length === 0) return isLineShaped(bar.bbox, page.unit) ? lone : undefined;
  const gap = gapIn(page, row);
  if (!gap?.setting || isSetByLabel(row, gap)) return undefined;
  const thickness = boxes.height(row.box) / gap.setting.size;
  if (thickness > TALLEST_BAR) return lone;
  const isProse = countWords(before) + countWords(after) >= PROSE_WORDS;
  if (thickness < THINNEST_BAR || (!isProse && isGraphic(bar, page))) return undefined;
  return { gap, opens: before.length === 0, closes: after.length === 0 };
}

/** Whether a redaction at the end of one line continues at the start of the next. */
function continuesOnNextLine(upper: Measured, lower: Measured): boolean {
  const drop = lower.gap.bbox[3] - upper.gap.bbox[3];
  const line = boxes.height(upper.gap.bbox);
  return upper.closes && lower.opens && drop > line / 2 && drop < NEXT_LINE * line;
}

/** The gaps under these bars, measured from the glyphs beside them. */
export function barGaps(page: Page, bars: readonly Cover[]): Gap[] {
  const measured = joinNeighbors(bars, page).flatMap((bar) => measureBar(bar, page) ?? []);
  const atLineEnds = measured.filter(({ opens, closes }) => opens || closes);
  return measured.map((each) => {
    const isPart =
      (each.opens || each.closes) &&
      atLineEnds.some((other) => continuesOnNextLine(each, other) || continuesOnNextLine(other, each));
    return isPart ? { ...each.gap, kind: "long" } : each.gap;
  });
}
