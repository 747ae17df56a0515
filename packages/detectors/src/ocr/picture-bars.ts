import { type Bar, ink, type Page } from "@redact-audit/analysis/plugin";
import { lengthOf, thicknessOf } from "../measure/extents.ts";

/** In points. A smaller picture on a page of text is a logo or an icon. */
const SMALLEST_FIGURE = [24, 120];

const found = new WeakMap<Page, Promise<Bar[]>>();

/** Whether the page is a scan, or has a picture such as a screenshot among its text. */
export function mayPictureText(page: Page): boolean {
  const [thinnest, shortest] = SMALLEST_FIGURE.map((points) => points * page.unit);
  return (
    ink.isScanned(page) ||
    page
      .scans()
      .some(({ bbox, stencil }) => !stencil && thicknessOf(bbox) >= thinnest && lengthOf(bbox) >= shortest)
  );
}

/** The bars in the pixels of such a page. Detectors share one search. */
export function barsInPictures(page: Page): Promise<Bar[]> {
  if (ink.isScanned(page)) return page.bars();
  const bars = found.get(page) ?? page.overview().then(ink.findBars);
  found.set(page, bars);
  return bars;
}
