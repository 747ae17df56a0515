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
const POINTS_PER_INCH = 72;
/** In pixels per inch. Programs write 72 or 96 when they know no better, and nobody scans paper more finely. */
const [COARSEST, FINEST] = [100, 1200];

const unitOfSheet = ({ width, height }: Bitmap): number => Math.max(1, Math.min(width, height) / SHEET);

/** Pixels in a point, by the header alone. Fingerprints depend on it, so it must never change. */
export function statedUnitOf(bitmap: Bitmap): number {
  const { resolution = 0 } = bitmap;
  return resolution >= COARSEST && resolution <= FINEST ? resolution / POINTS_PER_INCH : unitOfSheet(bitmap);
}

/**
 * Pixels in a point. The stated resolution is ignored, because programs write 72, 96 or 300 whatever the picture
 * shows. An image is taken for a whole sheet, unless the size of its print shows that it is part of one.
 */
export function unitOf(bitmap: Bitmap): number {
  const { width, height } = bitmap;
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)));
  const letter = letterHeightOf(resample(bitmap, { bbox: [0, 0, width, height], scale, gray: true })) ?? 0;
  const asExcerpt = Math.min(letter / LETTER, Math.max(width, height) / SMALLEST_EXCERPT);
  const asSheet = unitOfSheet(bitmap);
  return asExcerpt > LARGE_PRINT * asSheet ? asExcerpt : asSheet;
}
