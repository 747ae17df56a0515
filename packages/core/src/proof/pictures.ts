import { findScans } from "../concealment/scans.ts";
import { type Box, intersection, isEmpty, overlaps } from "../geometry/box.ts";
import { multiply } from "../geometry/matrix.ts";
import { boundsOf, fillsPoint } from "../geometry/outline.ts";
import { type Area, isSpared, type PageEdit } from "../mend/edits.ts";
import { footprintOf } from "../mend/footprints.ts";
import { inverse, transformOutline } from "../mend/outlines.ts";
import type { BackendPage } from "../model/backend.ts";
import type { ImagePaint, PageContent } from "../model/content.ts";
import type { Pixels } from "../model/pixels.ts";

/** Greys this close are one, to allow for JPEG's ringing. */
const PLAIN = 64;
/** In points: resampling mixes in what lies this far beyond an edge. */
const SOFT_EDGE = 2.5;

/** What was blanked in a picture, in that picture's unit square. */
export interface Blank {
  columns: number;
  rows: number;
  outline: number[];
}

const picturesUnder = (area: Area, content: PageContent) =>
  findScans(content).filter(
    (scan) => overlaps(footprintOf(scan).bbox, area.bbox) && !isSpared(area, footprintOf(scan)),
  );

/** What an edit takes from pictures that other pages may show too. */
export const blanksOf = (edit: PageEdit, content: PageContent): Blank[] =>
  edit.areas.flatMap((area) =>
    (area.isPicture ? picturesUnder(area, content) : []).map(({ columns, rows, matrix }) => ({
      columns,
      rows,
      outline: transformOutline(area.outline, inverse(matrix)),
    })),
  );

/** Where a page would show those blanks, if its pictures of the same size are the same pictures. */
export const placesOf = (blanks: readonly Blank[], { paints }: PageContent): Box[] =>
  paints.flatMap((paint) =>
    paint.kind !== "image"
      ? []
      : blanks
          .filter(({ columns, rows }) => columns === paint.columns && rows === paint.rows)
          .map(({ outline }) => boundsOf([transformOutline(outline, paint.matrix)])),
  );

function isPlainWithin(pixels: Pixels, outline: number[], picture: ImagePaint, margin: number): boolean {
  const toPixels = [
    pixels.scale,
    0,
    0,
    pixels.scale,
    -pixels.bbox[0] * pixels.scale,
    -pixels.bbox[1] * pixels.scale,
  ] as const;
  const shapes = [
    transformOutline(outline, toPixels),
    transformOutline([0, 0, 1, 0, 1, 1, 0, 1], multiply(picture.matrix, toPixels)),
  ];
  const isWellInside = (x: number, y: number): boolean =>
    shapes.every((shape) =>
      [-margin, margin].every((dx) =>
        [-margin, margin].every((dy) => fillsPoint([shape], false, x + dx, y + dy)),
      ),
    );
  let [darkest, lightest] = [255, 0];
  pixels.data.forEach((grey, at) => {
    if (grey >= darkest && grey <= lightest) return;
    if (!isWellInside((at % pixels.width) + 0.5, Math.floor(at / pixels.width) + 0.5)) return;
    [darkest, lightest] = [Math.min(darkest, grey), Math.max(lightest, grey)];
  });
  return lightest - darkest <= PLAIN;
}

/** Looks at each picture of a page's copy alone, with no bar on it, for what is left in the areas. */
export async function checkPictures(copy: BackendPage, edit: PageEdit): Promise<string[]> {
  const scale = 1 / copy.content.unit;
  const checks = edit.areas
    .filter((area) => area.isPicture)
    .flatMap((area) =>
      picturesUnder(area, copy.content).map((picture) => ({
        area,
        picture,
        bbox: intersection(area.bbox, footprintOf(picture).bbox),
      })),
    )
    .filter(({ bbox }) => !isEmpty(bbox));
  if (checks.length === 0) return [];
  const views = await copy.render(
    checks.map(({ bbox, picture }) => ({ bbox, scale, grey: true, imageAlone: picture.id })),
  );
  const isBlank = checks.every(({ area, picture }, at) =>
    isPlainWithin(views[at], area.outline, picture, SOFT_EDGE),
  );
  return isBlank ? [] : ["A picture still holds what had to go."];
}
