import { boxes, type Cover, type Page } from "@redact-audit/core/plugin";
import { bareGaps } from "./bare-gaps.ts";
import { barredGaps, emptyBars } from "./barred-gaps.ts";
import type { Gap } from "./gap.ts";
import { rowThrough } from "./row.ts";
import { scanGaps } from "./scan-gaps.ts";

/** A bar on a picture, with no real text beside it, must be measured from the picture. */
const isOnScan = (page: Page, { bbox }: Cover): boolean =>
  page.scans().some((scan) => boxes.overlaps(scan.bbox, bbox)) && !rowThrough(page, bbox);

/** The gaps among a page's own glyphs, and the bars that this leaves to be measured from pixels. */
export async function glyphGaps(page: Page): Promise<{ gaps: Gap[]; onScan: Cover[] }> {
  const bars = await emptyBars(page);
  const onScan = bars.filter((bar) => isOnScan(page, bar));
  const inText = bars.filter((bar) => !onScan.includes(bar));
  const isBarred = (gap: Gap): boolean => bars.some(({ bbox }) => boxes.shareIn(gap.bbox, bbox) > 0.5);
  return { gaps: [...barredGaps(page, inText), ...bareGaps(page).filter((gap) => !isBarred(gap))], onScan };
}

/** The gaps that removed text has left on a page. */
export async function findGaps(page: Page): Promise<Gap[]> {
  const { gaps, onScan } = await glyphGaps(page);
  const drawn = onScan.map((bar) => bar.bbox);
  return [...gaps, ...(await scanGaps(page, drawn))];
}
