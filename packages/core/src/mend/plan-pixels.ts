import type { Cover } from "../api/concealment.ts";
import type { Page } from "../api/page.ts";
import { type Box, grow, height, intersection, shareIn, width } from "../geometry/box.ts";
import { outlineOf } from "../geometry/outline.ts";
import type { Draft } from "./draft.ts";
import { footprintOf, topOf } from "./footprints.ts";
import { inkReach } from "./ink-reach.ts";
import { isMarked, MOSTLY } from "./marks.ts";

/** In thicknesses of the line: how far ink may reach beyond the box that OCR gave it. */
const OCR_MARGIN = 0.4;

/** Blanks a place in each picture from which a crop cuts it. Says whether there was one. */
function mendCropped(draft: Draft, bbox: Box): boolean {
  const sheet: Box = [0, 0, draft.page.width, draft.page.height];
  const cropped = draft.page
    .scans()
    .filter((scan) => shareIn(bbox, footprintOf(scan).bbox) >= MOSTLY)
    .filter((scan) => shareIn(bbox, intersection(scan.bbox, sheet)) < MOSTLY);
  const reach = grow(bbox, OCR_MARGIN * Math.min(width(bbox), height(bbox)));
  for (const scan of cropped) {
    draft.clear(outlineOf(reach), { only: footprintOf(scan), isPicture: true });
    draft.changed.push(intersection(reach, scan.bbox));
  }
  return cropped.length > 0;
}

function coverOn(page: Page, bbox: Box): Cover | undefined {
  const isOver = (lid: { bbox: Box }): boolean => shareIn(bbox, lid.bbox) >= MOSTLY;
  const picture = page.scans().find(isOver);
  const cover = page.covers().findLast(isOver);
  if (cover && topOf(cover) > (picture?.id ?? -1)) return cover;
  // A black image can be fine enough to pass for a scan. But a stencil on a scan is a copier's layer of print.
  const patch = page
    .scans()
    .findLast(
      (scan) => !scan.stencil && isOver(scan) && picture && shareIn(picture.bbox, scan.bbox) < MOSTLY,
    );
  return patch && { bbox: patch.bbox, paints: [patch.id], label: "" };
}

/** What OCR read, or could not read, in a picture or a drawing. */
export async function mendPixels(draft: Draft, bbox: Box, detector: string): Promise<void> {
  const { page } = draft;
  if ((detector === "hidden-text" && mendCropped(draft, bbox)) || isMarked(page, bbox)) return;
  // Other detectors read the page as it is seen.
  const cover = detector === "ocr-under-box" ? coverOn(page, bbox) : undefined;
  if (cover) draft.lift(cover, true);
  else draft.bar(outlineOf(await inkReach(page, bbox)), { isPicture: true });
}
