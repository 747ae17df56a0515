import type { Cover } from "../api/concealment.ts";
import type { Page } from "../api/page.ts";
import { type Box, overlaps } from "../geometry/box.ts";
import { transformBox } from "../geometry/matrix.ts";
import { boundsOf } from "../geometry/outline.ts";
import type { ImagePaint, Paint } from "../model/content.ts";
import type { Footprint } from "./edits.ts";

/** The whole image, with what a clip cuts from it. */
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

/** The shapes and images that are painted on top of it. */
export const ridersOf = (cover: Cover, page: Page): Footprint[] =>
  page.paints.slice(topOf(cover) + 1).flatMap((paint) => footprintsIn(paint, cover.bbox));
