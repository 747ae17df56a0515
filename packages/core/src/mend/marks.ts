import type { Page } from "../api/page.ts";
import { type Box, shareIn } from "../geometry/box.ts";
import { regionsToRedact } from "../model/redact-mark.ts";

export const MOSTLY = 0.5;

/** The regions of the Redact marks, each with the index of its annotation. */
export const marksOf = (page: Page): { index: number; region: Box }[] =>
  page.annotations.flatMap((mark, index) => regionsToRedact(mark).map((region) => ({ index, region })));

export const isMarked = (page: Page, bbox: Box): boolean =>
  marksOf(page).some(({ region }) => shareIn(bbox, region) >= MOSTLY);
