import type { Cover } from "@redact-audit/core/api/concealment";
import type { Page } from "@redact-audit/core/api/page";
import { type Box, grow, isWithin, overlaps } from "@redact-audit/core/geometry/box";
import { transformBox } from "@redact-audit/core/geometry/matrix";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import { colorDistance } from "@redact-audit/core/model/color";
import type { ImagePaint, Paint } from "@redact-audit/core/model/content";
import { type Footprint, TOLERANCE } from "../model/edits.ts";
import { positionsNear } from "./nearby.ts";

/** Out of 255: nobody tells closer colors apart. */
const SAME_COLOR = 8;

/** The whole image, including any part that is clipped away. */
export const footprintOf = ({ matrix, columns }: ImagePaint): Footprint => ({
  bbox: transformBox([0, 0, 1, 1], matrix),
  columns,
});

function footprintsIn(paint: Paint, region: Box): Footprint[] {
  if (paint.kind === "text" || !overlaps(paint.bbox, region)) return [];
  if (paint.kind === "image") return [footprintOf(paint)];
  return paint.outline.map((points) => ({ bbox: boundsOf([points]), columns: 0 }));
}

/** The id of the last of a cover's paints. */
export const topOf = (cover: Cover): number => cover.paints.reduce((a, b) => Math.max(a, b), -1);

/** The shapes and images that make up a cover. */
export const partsOf = (cover: Cover, page: Page): Footprint[] =>
  cover.paints.flatMap((id) => footprintsIn(page.paints[id], cover.bbox));

/** The shapes and images that show on top of it. Shapes of its own color show only on one of those. */
export function overlaysOf(cover: Cover, page: Page): Footprint[] {
  const top = topOf(cover);
  const above = positionsNear(page.paints, cover.bbox)
    .flatMap((id) => (id > top ? page.paints[id] : []))
    .filter(({ kind, bbox }) => kind !== "text" && overlaps(bbox, cover.bbox));
  const blendsIn = ({ kind, color }: Paint): boolean =>
    kind !== "image" && !!color && !!cover.color && colorDistance(color, cover.color) <= SAME_COLOR;
  const distinct = above.filter((paint) => !blendsIn(paint));
  return above
    .filter(
      (paint) =>
        !blendsIn(paint) ||
        !isWithin(paint.bbox, grow(cover.bbox, TOLERANCE)) ||
        distinct.some(({ bbox }) => overlaps(bbox, paint.bbox)),
    )
    .flatMap((paint) => footprintsIn(paint, cover.bbox));
}
