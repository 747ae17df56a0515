import { findScans } from "@redact-audit/analysis/concealment/scans";
import { type Box, intersection, isEmpty, overlaps } from "@redact-audit/core/geometry/box";
import { multiply } from "@redact-audit/core/geometry/matrix";
import { boundsOf, fillsPoint } from "@redact-audit/core/geometry/outline";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { ImagePaint, PageContent } from "@redact-audit/core/model/content";
import type { Problem } from "@redact-audit/core/model/finding";
import { type Pixels, windowOf } from "@redact-audit/core/model/pixels";
import { type Area, isKept, type PageEdit } from "../model/edits.ts";
import { inverse, transformOutline } from "../model/outlines.ts";
import { footprintOf } from "../plan/footprints.ts";

/** Gray levels this close count as one, to allow for JPEG artifacts. */
const UNIFORM = 64;
/** In points: resampling mixes in pixels from this far beyond an edge. */
const SOFT_EDGE = 2.5;

/** An erased part of an image, in that image's unit square. */
export interface Blank {
  columns: number;
  rows: number;
  outline: number[];
}

const imagesUnder = (area: Area, content: PageContent) =>
  findScans(content).filter(
    (scan) => overlaps(footprintOf(scan).bbox, area.bbox) && !isKept(area, footprintOf(scan)),
  );

/** What an edit erases from images that other pages may show too. */
export const blanksOf = (edit: PageEdit, content: PageContent): Blank[] =>
  edit.areas.flatMap((area) =>
    (area.inImage ? imagesUnder(area, content) : []).map(({ columns, rows, matrix }) => ({
      columns,
      rows,
      outline: transformOutline(area.outline, inverse(matrix)),
    })),
  );

/** Where a page would show those erased parts, assuming that images of the same size are the same. */
export const placesOf = (blanks: readonly Blank[], { paints }: PageContent): Box[] =>
  paints.flatMap((paint) =>
    paint.kind !== "image"
      ? []
      : blanks
          .filter(({ columns, rows }) => columns === paint.columns && rows === paint.rows)
          .map(({ outline }) => boundsOf([transformOutline(outline, paint.matrix)])),
  );

function isUniformWithin(pixels: Pixels, outline: number[], image: ImagePaint, margin: number): boolean {
  const { scale, bbox } = pixels;
  const toPixels = [scale, 0, 0, scale, -bbox[0] * scale, -bbox[1] * scale] as const;
  const shapes = [
    transformOutline(outline, toPixels),
    transformOutline([0, 0, 1, 0, 1, 1, 0, 1], multiply(image.matrix, toPixels)),
  ];
  const isWellInside = (x: number, y: number): boolean =>
    shapes.every((shape) =>
      [-margin, margin].every((dx) =>
        [-margin, margin].every((dy) => fillsPoint([shape], false, x + dx, y + dy)),
      ),
    );
  let [darkest, lightest] = [255, 0];
  pixels.data.forEach((gray, at) => {
    if (gray >= darkest && gray <= lightest) return;
    if (!isWellInside((at % pixels.width) + 0.5, Math.floor(at / pixels.width) + 0.5)) return;
    [darkest, lightest] = [Math.min(darkest, gray), Math.max(lightest, gray)];
  });
  return lightest - darkest <= UNIFORM;
}

/**
 * Renders each image of the copy's page alone, without its bars, and checks that the areas are blank.
 * `labels` are the boxes of the labels that were printed into an image file.
 */
export async function checkImages(
  copy: BackendPage,
  edit: PageEdit,
  labels: readonly Box[] = [],
): Promise<Problem[]> {
  const scale = 1 / copy.content.unit;
  const checks = edit.areas
    .filter((area) => area.inImage)
    .flatMap((area) =>
      imagesUnder(area, copy.content).map((image) => ({
        area,
        image,
        bbox: intersection(area.bbox, footprintOf(image).bbox),
      })),
    )
    .filter(({ bbox }) => !isEmpty(bbox));
  if (checks.length === 0) return [];
  const views = await copy.render(
    checks.map(({ bbox, image }) => ({ bbox, scale, gray: true, imageAlone: image.id })),
  );
  for (const view of views) {
    for (const [x0, y0, x1, y1] of labels.map((label) => windowOf(view, label)))
      for (let y = y0; y < y1 && x1 > x0; y++) view.data.fill(0, y * view.width + x0, y * view.width + x1);
  }
  const isBlank = checks.every(({ area, image }, at) =>
    isUniformWithin(views[at], area.outline, image, SOFT_EDGE),
  );
  return isBlank ? [] : [{ code: "image-not-erased", reason: "An image still has content under a bar." }];
}
