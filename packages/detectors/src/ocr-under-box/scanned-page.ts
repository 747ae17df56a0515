import {
  type Box,
  BoxIndex,
  boxes,
  ink,
  isCurved,
  looksLikeRedaction,
  type Page,
  type Paint,
} from "@redact-audit/analysis/plugin";
import { pageBox } from "../measure/extents.ts";

// A brochure has a page-sized picture too. What tells a scan from it is that the picture holds the page's words.

/** A picture fills the page, or matches another, from this share. */
export const WHOLE_PAGE = 0.85;
/** A sheet that was scanned smaller than its page takes up this share of it. */
const MAIN_PICTURE = 0.4;
/** The stamps and corrections that are added to a scan come to no more letters than this. */
const STAMPS = 500;
/** A paint is under a picture, or on a bar, from this share. */
const WITHIN = 0.9;

function lettersIn(paint: Paint): number {
  if (paint.kind === "text") return paint.mode === "invisible" ? 0 : paint.count;
  return paint.kind === "fill" ? paint.outline.filter(isCurved).length : 0;
}

/** Whether the page has few letters of its own, typed or outlined. A text layer and the labels on bars do not count. */
function hasOnlyStamps(page: Page): boolean {
  const scans = new BoxIndex(page.scans());
  const bars = new BoxIndex(page.covers().filter((cover) => looksLikeRedaction(cover, page.unit)));
  let letters = 0;
  return page.paints.every((paint, id) => {
    const count = paint.annotation === undefined ? lettersIn(paint) : 0;
    if (count === 0) return true;
    const over = [...scans.near(paint.bbox).filter((scan) => scan.id > id), ...bars.near(paint.bbox)];
    if (!over.some(({ bbox }) => boxes.shareIn(paint.bbox, bbox) >= WITHIN)) letters += count;
    return letters <= STAMPS;
  });
}

const known = new WeakMap<Page, boolean>();

/** Whether the page is a scan, and not a designed page with large pictures. */
export function isScanOfPaper(page: Page): boolean {
  const isScan = known.get(page) ?? (ink.isScanned(page) && hasOnlyStamps(page));
  known.set(page, isScan);
  return isScan;
}

/** Whether these pictures are the page's scan, and not one of several screenshots or figures on it. */
export const areTheScan = (pictures: readonly Box[], page: Page): boolean =>
  isScanOfPaper(page) &&
  (isWholeScan(page) || boxes.shareIn(pageBox(page), boxes.enclose(pictures)) >= MAIN_PICTURE);

/** Whether it is a scan that fills the page. */
export function isWholeScan(page: Page): boolean {
  const pictured = page.scans().reduce((sum, { bbox }) => sum + boxes.shareIn(pageBox(page), bbox), 0);
  return pictured >= WHOLE_PAGE && isScanOfPaper(page);
}
