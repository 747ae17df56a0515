import {
  type Box,
  boxes,
  findTypedMarkers,
  ink,
  looksLikeRedaction,
  type Page,
  regionsToRedact,
} from "@redact-audit/analysis/plugin";

const MOSTLY = 0.5;

export const isUnder = (bbox: Box, bars: readonly Box[]): boolean =>
  bars.some((bar) => boxes.shareIn(bbox, bar) >= MOSTLY);

/** The bars and Redact marks that are drawn on a page. Finding them decodes no picture. */
export function drawnBarsOf(page: Page): Box[] {
  const covers = page.covers().filter((cover) => looksLikeRedaction(cover, page.unit));
  return [...covers.map(({ bbox }) => bbox), ...page.annotations.flatMap(regionsToRedact)];
}

/** The drawn bars, those in a scan's pixels, and those that are pictures of their own. */
export async function barsOf(page: Page): Promise<Box[]> {
  const drawn = drawnBarsOf(page);
  const burned = (await page.bars()).flatMap(({ bbox, plain }) => (plain ? [bbox] : []));
  return [
    ...drawn,
    ...[...burned, ...(await ink.picturedBars(page))].filter((bbox) => !isUnder(bbox, drawn)),
  ];
}

/** Typed markers such as `[REDACTED]`, except those that are printed on one of `bars`. */
export function markersOf(page: Page, bars: readonly Box[]): Box[] {
  return findTypedMarkers(page.text())
    .map(({ start, end }) => page.span(start, end).bbox)
    .filter((bbox) => !isUnder(bbox, bars));
}

/** The page's text without the words under `bars`. */
export function textOutside(page: Page, bars: readonly Box[]): string {
  if (!bars.some((bar) => page.textIn(bar).length > 0)) return page.text();
  const shown = page.lines().map(({ words }) => words.filter((word) => !isUnder(word.bbox, bars)));
  return shown.map((words) => words.map((word) => word.text).join(" ")).join("\n");
}
