import { boxes, type Cover, type Page } from "@redact-audit/core/plugin";
import { bareGaps } from "./bare-gaps.ts";
import { barredGaps, emptyBars } from "./barred-gaps.ts";
import { type Gap, liesIn } from "./gap.ts";
import { rowThrough } from "./row.ts";
import { scanGaps } from "./scan-gaps.ts";

/** The bars that lie on a picture with no text beside them, or none but an OCR engine's. */
async function barsOnScan(page: Page, bars: Cover[]): Promise<Cover[]> {
  const onPicture = bars.filter(({ bbox }) => page.scans().some((scan) => boxes.overlaps(scan.bbox, bbox)));
  const hasLayer = onPicture.length > 0 && (await page.scanLayer()).length > 0;
  return onPicture.filter(({ bbox }) => hasLayer || !rowThrough(page, bbox));
}

/** The gaps among a page's own glyphs, and the bars that this leaves to be measured from pixels. */
export async function glyphGaps(page: Page): Promise<{ gaps: Gap[]; onScan: Cover[] }> {
  const bars = await emptyBars(page);
  const onScan = await barsOnScan(page, bars);
  const inText = bars.filter((bar) => !onScan.includes(bar));
  const isBarred = (gap: Gap): boolean => bars.some(({ bbox }) => liesIn(gap.bbox, bbox));
  return { gaps: [...barredGaps(page, inText), ...bareGaps(page).filter((gap) => !isBarred(gap))], onScan };
}

/** The gaps that removed text has left on a page. */
export async function findGaps(page: Page): Promise<Gap[]> {
  const { gaps, onScan } = await glyphGaps(page);
  const drawn = onScan.map((bar) => bar.bbox);
  return [...gaps, ...(await scanGaps(page, drawn))];
}
