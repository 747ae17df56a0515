import { BoxIndex, boxes, type Cover, type Page } from "@redact-audit/analysis/plugin";
import { barGaps, emptyBars } from "./bar-gaps.ts";
import { blankGaps } from "./blank-gaps.ts";
import { type Gap, isMostlyIn } from "./gap.ts";
import { rowThrough } from "./row.ts";
import { scanGaps } from "./scan-gaps.ts";

/** The bars that are on a picture with no text beside them, or none but an OCR engine's. */
async function barsOnScan(page: Page, bars: Cover[]): Promise<Cover[]> {
  const onPicture = bars.filter(({ bbox }) => page.scans().some((scan) => boxes.overlaps(scan.bbox, bbox)));
  const hasLayer = onPicture.length > 0 && (await page.scanLayer()).length > 0;
  return onPicture.filter(({ bbox }) => hasLayer || !rowThrough(page, bbox));
}

/** The gaps among a page's own glyphs, and the bars that this leaves to be measured from pixels. */
export async function glyphGaps(page: Page): Promise<{ gaps: Gap[]; onScan: Cover[] }> {
  const bars = await emptyBars(page);
  const onScan = await barsOnScan(page, bars);
  const scanned = new Set(onScan);
  const inText = bars.filter((bar) => !scanned.has(bar));
  const index = new BoxIndex(bars);
  const isUnderBar = (gap: Gap): boolean =>
    index.near(gap.bbox).some(({ bbox }) => isMostlyIn(gap.bbox, bbox));
  return { gaps: [...barGaps(page, inText), ...blankGaps(page).filter((gap) => !isUnderBar(gap))], onScan };
}

/** The gaps that removed text has left on a page. */
export async function findGaps(page: Page): Promise<Gap[]> {
  const { gaps, onScan } = await glyphGaps(page);
  const drawn = onScan.map((bar) => bar.bbox);
  return [...gaps, ...(await scanGaps(page, drawn))];
}
