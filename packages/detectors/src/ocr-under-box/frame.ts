import { type Box, boxes, ink, type Page, type View } from "@redact-audit/core/plugin";

/** Pixels in a point: 216 dpi, at which OCR reads body type well. */
const READING_SCALE = 3;
/** A poster must not make a picture of gigabytes. */
const MOST_PIXELS = 24e6;

/** One view of all the regions, fine enough to read. Each view of its own would decode the scan anew. */
export function frameOf(page: Page, regions: readonly Box[]): View {
  const all = boxes.grow(boxes.enclose(regions), ink.SURROUND * page.unit);
  const onPage = boxes.intersection(all, [0, 0, page.width, page.height]);
  const bbox: Box = boxes.isEmpty(onPage) ? [0, 0, 1, 1] : onPage;
  return {
    bbox,
    scale: Math.min(READING_SCALE / page.unit, Math.sqrt(MOST_PIXELS / boxes.area(bbox))),
    grey: true,
  };
}
