import type { Page } from "@redact-audit/core/api/page";
import { type Box, grow, height, width } from "@redact-audit/core/geometry/box";
import { BRIGHTNESS } from "../definitions/appearance.ts";
import { isScanned } from "./overview.ts";

/** In points: the height of a bar on one line of text. */
const [LOWEST, TALLEST] = [7, 24];
/** A page with more pictures of that size is a drawing in pieces. */
const MOST_PICTURES = 60;

async function find(page: Page): Promise<Box[]> {
  const pictures = page.scans().flatMap(({ bbox }) => {
    const points = height(bbox) / page.unit;
    return points >= LOWEST && points <= TALLEST && width(bbox) >= 2 * height(bbox) ? [bbox] : [];
  });
  if (pictures.length > MOST_PICTURES) return [];
  const inLine = pictures.filter((bbox) => page.textIn(grow(bbox, height(bbox), 0)).length > 0);
  if (inLine.length === 0 || isScanned(page)) return [];
  const views = await page.renderAll(
    inLine.map((bbox) => ({ bbox: grow(bbox, -page.unit), scale: 1 / page.unit, gray: true })),
  );
  return inLine.filter((_, at) => views[at].data.every((gray) => gray < BRIGHTNESS.black));
}

const found = new WeakMap<Page, Promise<Box[]>>();

/** The pictures that are all black and stand in a line of text. */
export function picturedBars(page: Page): Promise<Box[]> {
  const bars = found.get(page) ?? find(page);
  found.set(page, bars);
  return bars;
}

/** Whether a detector has asked for them, and there are any. */
export const hasPicturedBars = async (page: Page): Promise<boolean> =>
  ((await found.get(page)?.catch(() => [])) ?? []).length > 0;
