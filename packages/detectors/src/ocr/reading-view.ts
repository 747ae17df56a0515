import { type Box, boxes, ink, type Page, type View } from "@redact-audit/analysis/plugin";
import { pageBox } from "../measure/extents.ts";

/** Pixels per point: 216 dpi, at which OCR reads body text well. */
export const READING_SCALE = 3;
/** Keeps the rendering of a poster-sized page from taking gigabytes. */
const MAX_PIXELS = 24e6;

/** One view of all the regions, sharp enough for OCR. Separate views would each decode the scan again. */
export function readingViewOf(page: Page, regions: readonly { bbox: Box }[], magnification = 1): View {
  const all = boxes.grow(boxes.enclose(regions.map(({ bbox }) => bbox)), ink.SURROUND * page.unit);
  const onPage = boxes.intersection(all, pageBox(page));
  const bbox: Box = boxes.isEmpty(onPage) ? [0, 0, 1, 1] : onPage;
  const scale = Math.min(
    (magnification * READING_SCALE) / page.unit,
    Math.sqrt(MAX_PIXELS / boxes.area(bbox)),
  );
  return { bbox, scale, gray: true };
}
