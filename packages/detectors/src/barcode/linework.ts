import { type Box, BoxIndex, type Page, type Paint } from "@redact-audit/analysis/plugin";

/** A code that is drawn takes at least this many rectangles. */
export const FEWEST_MODULES = 15;
/** In points. A code has thinner lines than this only side by side, as parts of a bar. */
const HAIRLINE = 0.48;
/** Directions are told apart in steps of ten degrees. A code that is turned has two of them. */
const DIRECTION_STEP = Math.PI / 18;
const MANY_DIRECTIONS = 6;
const BARCODE_FONT = /bar ?code|code[ _-]?(?:39|93|128)|3of9|c39|2of5|idauto|ean|upc|pdf417|qr|matrix/i;

export const isBarcodeText = (paint: Paint): boolean =>
  paint.kind === "text" && BARCODE_FONT.test(paint.font.name);

/** The direction of a paint that is one thin, slanted line. */
function slantOf(paint: Paint): number | undefined {
  if (paint.kind !== "stroke" || paint.lineWidth >= HAIRLINE || paint.outline.length !== 1) return undefined;
  const [x0, y0, x1, y1, more] = paint.outline[0];
  if (more !== undefined || x0 === x1 || y0 === y1) return undefined;
  return Math.round(Math.atan((y1 - y0) / (x1 - x0)) / DIRECTION_STEP);
}

/** How much a paint counts toward a code. A picture, a pattern or a barcode font can show a whole one. */
function modulesIn(paint: Paint): number {
  if (paint.kind === "text") return isBarcodeText(paint) ? Infinity : 1;
  return paint.kind === "image" || paint.pattern ? Infinity : paint.outline.length;
}

/** Leaves out the places that are dark only with thin lines in all directions. A dense drawing has hundreds. */
export function withoutLinework(places: readonly Box[], { paints }: Page): Box[] {
  if (places.length === 0) return [];
  const tallies = places.map((bbox) => ({ bbox, modules: 0, directions: new Set<number>() }));
  const index = new BoxIndex(tallies);
  for (const paint of paints) {
    for (const tally of index.near(paint.bbox)) {
      const slant = slantOf(paint);
      if (slant === undefined) tally.modules += modulesIn(paint);
      else tally.directions.add(slant);
    }
  }
  return tallies
    .filter(({ modules, directions }) => modules >= FEWEST_MODULES || directions.size < MANY_DIRECTIONS)
    .map(({ bbox }) => bbox);
}
