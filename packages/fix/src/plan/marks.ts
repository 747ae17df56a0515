import type { Page } from "@redact-audit/core/api/page";
import { type Box, shareIn } from "@redact-audit/core/geometry/box";
import { regionsToRedact } from "@redact-audit/core/model/redact-mark";
import { itemsNear } from "./nearby.ts";

export const MOSTLY = 0.5;

/** The regions of the Redact marks, each with the index of its annotation. */
export const marksOf = (page: Page): { index: number; region: Box }[] =>
  page.annotations.flatMap((mark, index) => regionsToRedact(mark).map((region) => ({ index, region })));

const regions = new WeakMap<Page, { bbox: Box }[]>();

export function isMarked(page: Page, bbox: Box): boolean {
  const marked = regions.get(page) ?? marksOf(page).map(({ region }) => ({ bbox: region }));
  regions.set(page, marked);
  return itemsNear(marked, bbox).some((mark) => shareIn(bbox, mark.bbox) >= MOSTLY);
}
