import type { Page } from "@redact-audit/core/api/page";
import { area, enclose, intersection, isEmpty } from "@redact-audit/core/geometry/box";
import type { View } from "@redact-audit/core/model/pixels";
import { pageBox } from "../definitions/dimensions.ts";

/** Pictures that take this share of a page are a scan, whatever else is on it. */
const SCANNED = 0.4;
/** With no more visible glyphs than a stamp or a caption has, a smaller picture is still what the page is for. */
const FEW_GLYPHS = 200;
const EXHIBIT = 0.05;
/** A sheet of A2 at a pixel to a point. Larger pages are scans whose pixels were taken for points. */
const MOST_PIXELS = 2e6;

type Sheet = Pick<Page, "width" | "height" | "unit" | "paints" | "scans">;

/** Whether the page is a picture, as opposed to a page with a logo or a figure on it. */
export function isScanned(page: Sheet): boolean {
  const sheet = pageBox(page);
  const share =
    page.scans().reduce((sum, scan) => sum + area(intersection(scan.bbox, sheet)), 0) / area(sheet);
  if (share < EXHIBIT || share >= SCANNED) return share >= SCANNED;
  const glyphs = page.paints.reduce(
    (sum, paint) => sum + (paint.kind === "text" && paint.mode !== "invisible" ? paint.count : 0),
    0,
  );
  return glyphs <= FEW_GLYPHS;
}

/** The paints to leave out for a view of the page's images alone. A scan may be several, laid on each other. */
export const allButImages = (page: Pick<Page, "paints">): number[] =>
  page.paints.flatMap((paint, id) => (paint.kind === "image" && paint.annotation === undefined ? [] : id));

/** The view that every check of a scan starts from: a pixel to a point shows bars, and where the words are. */
export function overviewOf(page: Sheet): View {
  const sheet = pageBox(page);
  const pictured = intersection(enclose(page.scans().map((scan) => scan.bbox)), sheet);
  const bbox = isEmpty(pictured) ? sheet : pictured;
  const scale = Math.min(1 / page.unit, Math.sqrt(MOST_PIXELS / area(bbox)));
  return { bbox, scale, gray: true, withoutPaints: allButImages(page) };
}
