// An error at the same place is not enough to skip a finding: the user may allow that error's words.
import { type Box, boxes, type Context, type Page } from "@redact-audit/analysis/plugin";
import { lengthOf } from "../measure/extents.ts";
import { countMatches } from "./approximate-match.ts";

/** In points: how far a font's box reaches beyond its ink. */
const FONT_OVERHANG = 4;
/** Ink that OCR cannot read is taken for the words on it when they reach along this share of it. */
const SAME_LENGTH = 0.8;

const around = (page: Page, bbox: Box): Box => boxes.grow(bbox, FONT_OVERHANG * page.unit);

/** Whether each of these words of the page's text has been reported already. */
export const areWordsReported = (
  context: Context,
  page: Page,
  { bbox, text }: { bbox: Box; text: string },
): boolean => text.split(/\s+/).every((word) => context.isReported(around(page, bbox), word));

/** Whether ink shows only what has been reported already, as the page's text or as an earlier reading. */
export function isInkReported(
  context: Context,
  page: Page,
  { bbox, text }: { bbox: Box; text?: string },
): boolean {
  const place = around(page, bbox);
  if (!context.isReported(place)) return false;
  if (text && context.isReported(place, text)) return true;
  const words = page.textIn(place);
  // What was reported is the same ink, read another way.
  if (words.length === 0) return true;
  if (text) return countMatches(text, words.map((word) => word.text).join(" ")) > 0;
  return lengthOf(boxes.enclose(words.map((word) => word.bbox))) >= SAME_LENGTH * lengthOf(bbox);
}
