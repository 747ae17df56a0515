import {
  type Box,
  boxes,
  type Cover,
  isRedactionLabel,
  looksLikeRedaction,
  type Page,
} from "@redact-audit/core/plugin";
import { type Gap, isLineShaped, liesIn, unmeasured } from "./gap.ts";
import { gapIn, neighboursOf } from "./line-gap.ts";
import { type Row, rowThrough } from "./row.ts";
import { countWords } from "./typesetting.ts";

// In ems.
/** A taller bar takes in another line, and a thinner one would not have hidden the letters. */
const TALLEST_BAR = 2.2;
const THINNEST_BAR = 0.6;
/** A label that leaves less of its gap free has taken the text's place, and set the width. */
const FREE_ROOM = 0.1;
/** Lines of double-spaced text are no further apart than this. */
const NEXT_LINE = 2.6;

/** In points: edges this close are one. */
const ALIGNED = 0.3;
/** With this many words beside it, a bar is in a sentence and not in a chart, a legend or a table. */
const PROSE_WORDS = 5;
/** In points: a label stands on nothing thicker than a line, and asking for a larger cover's is costly. */
const THICKEST_LABELLED = 30;

/** Pure red and blue are as dark as a bar, by their brightness. Their channels differ by more than this. */
const COLOURFUL = 100;

/** A bar with this share of it under another is that bar again. */
const WHOLLY = 0.9;

const lengthOf = (box: Box): number => Math.max(boxes.width(box), boxes.height(box));
const thicknessOf = (box: Box): number => Math.min(boxes.width(box), boxes.height(box));

/** The bars that hold no text. One that does is a worse leak, and another detector's. */
export async function emptyBars(page: Page): Promise<Cover[]> {
  const isBar = (cover: Cover): boolean =>
    looksLikeRedaction(cover, page.unit) ||
    (thicknessOf(cover.bbox) <= THICKEST_LABELLED * page.unit && isRedactionLabel(cover.label));
  const bars = page.covers().filter(isBar);
  if (bars.length === 0) return [];
  const runs = await page.concealed();
  const holdsText = ({ bbox }: Cover): boolean => runs.some((run) => liesIn(run.bbox, bbox));
  // A tool may paint one bar twice, as content and as an annotation.
  const isRepeat = ({ bbox }: Cover, at: number): boolean =>
    bars.some((other, index) => index < at && boxes.shareIn(bbox, other.bbox) > WHOLLY);
  return bars.filter((bar, at) => !holdsText(bar) && !isRepeat(bar, at));
}

/** A chart's bars and a table's cells start on one axis, and a legend's swatches differ in colour alone. */
function isGraphic(bar: Cover, page: Page): boolean {
  const same = (a: number, b: number): boolean => Math.abs(a - b) <= ALIGNED * page.unit;
  const like = page
    .covers()
    .filter((other) => other !== bar && same(thicknessOf(other.bbox), thicknessOf(bar.bbox)));
  const side = boxes.width(bar.bbox) >= boxes.height(bar.bbox) ? 0 : 3;
  return (
    (!!bar.colour && Math.max(...bar.colour) - Math.min(...bar.colour) > COLOURFUL) ||
    like.filter(({ bbox }) => same(bbox[side], bar.bbox[side])).length > 1 ||
    like.some(
      ({ bbox, colour }) => same(lengthOf(bbox), lengthOf(bar.bbox)) && String(colour) !== String(bar.colour),
    )
  );
}

/** Tools remove a name word by word, and leave a bar for each. Bars with no text between them are one. */
function joinNeighbours(bars: readonly Cover[], page: Page): Cover[] {
  const joined: Cover[] = [];
  for (const bar of bars.toSorted((a, b) => a.bbox[0] - b.bbox[0])) {
    const reach = boxes.grow(bar.bbox, thicknessOf(bar.bbox) / 2, 0);
    const at = joined.findIndex(({ bbox }) => {
      if (
        !boxes.overlaps(bbox, reach) ||
        boxes.height(boxes.intersection(bbox, reach)) < boxes.height(bbox) / 2
      )
        return false;
      return bbox[2] >= bar.bbox[0] || page.textIn([bbox[2], bbox[1], bar.bbox[0], bbox[3]]).length === 0;
    });
    if (at < 0) joined.push(bar);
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
  const [before, after] = row ? neighboursOf(row) : [[], []];
  if (!row || before.length + after.length === 0) return isLineShaped(bar.bbox, page.unit) ? lone : undefined;
  const gap = gapIn(page, row);
  if (!gap?.setting || isSetByLabel(row, gap)) return undefined;
  const thickness = boxes.height(row.box) / gap.setting.size;
  if (thickness > TALLEST_BAR) return lone;
  const isProse = countWords(before) + countWords(after) >= PROSE_WORDS;
  if (thickness < THINNEST_BAR || (!isProse && isGraphic(bar, page))) return undefined;
  return { gap, opens: before.length === 0, closes: after.length === 0 };
}

/** Whether a redaction that ends one line goes on at the start of the next. */
function runsOn(upper: Measured, lower: Measured): boolean {
  const drop = lower.gap.bbox[3] - upper.gap.bbox[3];
  const line = boxes.height(upper.gap.bbox);
  return upper.closes && lower.opens && drop > line / 2 && drop < NEXT_LINE * line;
}

/** The gaps under these bars, measured from the glyphs beside them. */
export function barredGaps(page: Page, bars: readonly Cover[]): Gap[] {
  const measured = joinNeighbours(bars, page).flatMap((bar) => measureBar(bar, page) ?? []);
  return measured.map((each) => {
    const isPart = measured.some((other) => runsOn(each, other) || runsOn(other, each));
    return isPart ? { ...each.gap, kind: "long" } : each.gap;
  });
}
