import { area, height, intersection, width } from "@redact-audit/core/geometry/box";
import type { ImagePaint, PageContent } from "@redact-audit/core/model/content";
import { pageBox } from "../definitions/dimensions.ts";

export type Scan = ImagePaint & { id: number };

/** Below about 45 dpi, in pixels to a point, no print can be made out. */
const COARSEST = 0.6;
/** A picture of one short word has about this many pixels. */
const FEWEST_PIXELS = 1000;
/** Images that together take this share of the page are the page. */
const WHOLE_PAGE = 0.5;
/** Scanners and printer drivers cut a page into strips that run this far across it. */
const STRIP = 0.9;

/** The images that could be a picture of text. */
export function findScans({ paints, unit }: PageContent): Scan[] {
  const scans: Scan[] = [];
  paints.forEach((paint, id) => {
    if (paint.kind !== "image" || paint.annotation !== undefined || area(paint.bbox) === 0) return;
    const [a, b, c, d] = paint.matrix;
    const pixels = paint.columns * paint.rows;
    if (pixels >= FEWEST_PIXELS && Math.sqrt(pixels / Math.abs(a * d - b * c)) * unit >= COARSEST)
      scans.push({ ...paint, id });
  });
  return scans;
}

/** Those of `scans` that make up a scanned page, as opposed to a figure or a patch laid on it. */
export function pageScans(scans: readonly Scan[], page: PageContent): Scan[] {
  const shareOfPage = (scan: Scan): number =>
    area(intersection(scan.bbox, pageBox(page))) / (page.width * page.height);
  const whole = scans.filter((scan) => shareOfPage(scan) >= WHOLE_PAGE);
  if (whole.length > 0) return whole;
  const strips = scans.filter(
    ({ bbox }) => width(bbox) >= page.width * STRIP || height(bbox) >= page.height * STRIP,
  );
  return strips.reduce((sum, scan) => sum + shareOfPage(scan), 0) >= WHOLE_PAGE ? strips : [];
}
