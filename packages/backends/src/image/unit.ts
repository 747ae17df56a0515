import { letterHeightOf } from "@redact-audit/analysis/scan/print-size";
import type { Bitmap } from "./bitmap.ts";
import { resample } from "./resample.ts";

/** The shorter side of a sheet of paper, in points. */
const SHEET = 612;
/** In points: the median letter of body text, between its lowercase and its capitals. */
const LETTER = 6.5;
/** The body text of a whole sheet can be this many times as large. */
const LARGE_PRINT = 1.3;
/** Print that is larger than on a sheet is still several pixels high in a copy of this many. */
const MOST_PIXELS = 5e5;
/** A picture is taken to show at least a word or two: this many points on its longer side. */
const SMALLEST_EXCERPT = 100;

/**
 * Pixels in a point. The stated resolution is ignored, because programs write 72, 96 or 300 whatever the picture
 * shows. An image is taken for a whole sheet, unless the size of its print shows that it is part of one.
 */
export function unitOf(bitmap: Bitmap): number {
  const { width, height } = bitmap;
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)));
  const letter = letterHeightOf(resample(bitmap, { bbox: [0, 0, width, height], scale, gray: true })) ?? 0;
  const asExcerpt = Math.min(letter / LETTER, Math.max(width, height) / SMALLEST_EXCERPT);
  const asSheet = Math.max(1, Math.min(width, height) / SHEET);
  return asExcerpt > LARGE_PRINT * asSheet ? asExcerpt : asSheet;
}
