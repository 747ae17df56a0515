// The parts of a picture that a clip or the page's edge cuts off.
import type { Page } from "@redact-audit/core/api/page";
import { type Box, enclose, grow, intersection, isEmpty, shareIn } from "@redact-audit/core/geometry/box";
import { outlineOf } from "@redact-audit/core/geometry/outline";
import { isSameBox } from "../model/edits.ts";
import { footprintOf } from "./footprints.ts";
import { MOSTLY } from "./marks.ts";
import type { PageEditBuilder } from "./page-edit-builder.ts";

type Scan = ReturnType<Page["scans"]>[number];

/** In the picture's own pixels: resampling mixes in this many from beyond the edge of a crop. */
const RESAMPLED = 2;

/** Programs that flatten transparency draw one picture several times, each through another clip. */
function shownPartOf(page: Page, scan: Scan): Box {
  const whole = footprintOf(scan).bbox;
  const copies = page
    .scans()
    .filter((other) => other.columns === scan.columns && isSameBox(footprintOf(other).bbox, whole));
  return intersection(enclose(copies.map(({ bbox }) => bbox)), [0, 0, page.width, page.height]);
}

/** The pictures that have `bbox` in a part that is cut off. */
export const picturesCropping = (page: Page, bbox: Box): Scan[] =>
  page
    .scans()
    .filter((scan) => shareIn(bbox, footprintOf(scan).bbox) >= MOSTLY)
    .filter((scan) => shareIn(bbox, shownPartOf(page, scan)) < MOSTLY);

export const isShownInPicture = (page: Page, bbox: Box): boolean =>
  page.scans().some((scan) => shareIn(bbox, shownPartOf(page, scan)) >= MOSTLY);

/** Erases all that is cut off, since OCR may have missed words there. Other pages keep their view of the picture. */
export function eraseCroppedParts(builder: PageEditBuilder, scan: Scan): void {
  const only = footprintOf(scan);
  const { bbox: whole } = only;
  const [a, b, c, d] = scan.matrix;
  const pixel = Math.max(Math.hypot(a, b) / scan.columns, Math.hypot(c, d) / scan.rows);
  const shown = shownPartOf(builder.page, scan);
  const kept = grow(shown, RESAMPLED * pixel);
  const strips: Box[] = isEmpty(shown)
    ? [whole]
    : [
        [whole[0], whole[1], whole[2], kept[1]],
        [whole[0], kept[3], whole[2], whole[3]],
        [whole[0], kept[1], kept[0], kept[3]],
        [kept[2], kept[1], whole[2], kept[3]],
      ];
  for (const strip of strips) if (!isEmpty(strip)) builder.clear(outlineOf(strip), { only });
}
