import {
  type Box,
  BoxIndex,
  BRIGHTNESS,
  boundsOf,
  boxes,
  brightness,
  type Cover,
  ink,
  isCurved,
  looksLikeRedaction,
  type Page,
  type Paint,
  type ShapePaint,
} from "@redact-audit/analysis/plugin";
import { mayCoverSignature } from "./handwriting.ts";

// Letters that are drawn as outlines or pictures, and signatures that are drawn as curves.

export interface Placed {
  id: number;
  bbox: Box;
}

/** A drawing is under a cover, or on it, when this share of its box is. */
const UNDER = 0.6;
/** A cover that is not black hides outlines only where there are several, as in a word. */
const MIN_OUTLINES = 4;
const MIN_OUTLINES_ON_BLACK = 2;
const NESTED = 0.97;
/** In page units. Signature pads draw each movement of the pen as a line of its own, no longer than this. */
const PEN_STEP = 10;
/** In points. A thicker stroke was drawn to hide something. */
const THICKEST_PEN = 3;
/** A reader cannot see a shape whose color is this close to its background's, in every channel. */
const SAME_COLOR = 24;

function isPenStep(points: readonly number[]): boolean {
  const [across, down] = [points[points.length - 2] - points[0], points[points.length - 1] - points[1]];
  return across !== 0 && down !== 0 && Math.hypot(across, down) <= PEN_STEP;
}

const isWritten = ({ kind }: ShapePaint, points: readonly number[]): boolean =>
  isCurved(points) || (kind === "stroke" && isPenStep(points));

const isDrawing = (paint: Paint): paint is ShapePaint =>
  (paint.kind === "fill" || paint.kind === "stroke") &&
  paint.outline.some((points) => isWritten(paint, points));

/** The curved subpaths of a shape that lie within `cover`. */
function curvesIn(cover: Cover, paint: Paint): Box[] {
  if (!isDrawing(paint)) return [];
  return paint.outline
    .filter((points) => isWritten(paint, points))
    .map((points) => boundsOf([points]))
    .filter((bbox) => boxes.shareIn(bbox, cover.bbox) >= UNDER);
}

/** Drops inner subpaths, such as the hole in an "o". */
function outermost(curves: Box[]): Box[] {
  const isInside = (box: Box, other?: Box): boolean => !!other && boxes.shareIn(box, other) >= NESTED;
  return curves.filter((box, at) => ![-2, -1, 1, 2].some((step) => isInside(box, curves[at + step])));
}

const isRow = (letters: Box[], fewest: number): boolean =>
  ink.directionOfPrint(outermost(letters), fewest) !== undefined;

/** The indexes of the annotations that may be signatures. One that has words or a bar is a stamp or a cover. */
export function signaturesOf(page: Page): Set<number | undefined> {
  const found = new Set<number | undefined>(
    page.annotations.flatMap(({ subtype }, index) => (subtype === "Ink" || subtype === "Stamp" ? index : [])),
  );
  if (found.size === 0) return found;
  for (const { color, annotation } of page.covers()) if (color) found.delete(annotation);
  for (const paint of page.paints) {
    const isMarker = paint.kind === "stroke" && paint.lineWidth > THICKEST_PEN * page.unit;
    if (isMarker || paint.kind === "text" || (paint.kind === "image" && !paint.masked))
      found.delete(paint.annotation);
  }
  return found;
}

/** The page's images, its own curved shapes, and those of its signatures. */
export function indexArtwork(page: Page): BoxIndex<Placed> {
  const signatures = signaturesOf(page);
  const isArtwork = (paint: Paint): boolean =>
    paint.kind === "image" ||
    (isDrawing(paint) && (paint.annotation === undefined || signatures.has(paint.annotation)));
  return new BoxIndex(page.paints.flatMap((paint, id) => (isArtwork(paint) ? { id, bbox: paint.bbox } : [])));
}

/** Whether the drawings under a cover could be writing. Unless it looks like a redaction, they must look like it too. */
export function isOnWriting(cover: Cover, looksRedacted: boolean, under: Placed[], page: Page): boolean {
  const paints = under.map(({ id }) => page.paints[id]);
  // An annotation's own parts lie on each other, as a note's icon and its background do.
  const others = paints.filter(
    ({ annotation }) => annotation === undefined || annotation !== cover.annotation,
  );
  const isSigned = ({ kind, annotation, bbox }: Paint): boolean =>
    kind === "image" &&
    annotation !== undefined &&
    mayCoverSignature(cover, bbox, page.unit) &&
    signaturesOf(page).has(annotation);
  if (cover.color && cover.label === "" && others.some(isSigned)) return true;
  const curves = others.flatMap((paint) => curvesIn(cover, paint));
  if (looksRedacted || curves.length === 0) return curves.length > 0;
  if (cover.label !== "") return false;
  return isRow(curves, MIN_OUTLINES) || mayCoverSignature(cover, boxes.enclose(curves), page.unit);
}

/** Whether letters that are outlines or pictures are drawn on a cover in its own color, as on a black highlight. */
export function isHighlight(cover: Cover, artwork: BoxIndex<Placed>, page: Page): boolean {
  const { color, bbox, paints } = cover;
  if (!color || brightness(color) >= BRIGHTNESS.white) return false;
  const onTop = artwork
    .near(bbox)
    .filter(({ id }) => id > paints[0] && !paints.includes(id))
    .map(({ id }) => page.paints[id]);
  if (onTop.length === 0 || cover.label !== "") return false;
  const isBar = looksLikeRedaction(cover, page.unit);
  // A picture with transparency has no one color, so only a render can tell.
  const mayBlendIn = (paint: Paint): boolean =>
    paint.color
      ? paint.color.every((level, channel) => Math.abs(level - color[channel]) <= SAME_COLOR)
      : isBar && paint.kind === "image";
  const unseen = onTop.filter(mayBlendIn);
  const curves = unseen.flatMap((paint) => (paint.annotation === undefined ? curvesIn(cover, paint) : []));
  return (
    unseen.some(({ kind }) => kind === "image") || isRow(curves, isBar ? MIN_OUTLINES_ON_BLACK : MIN_OUTLINES)
  );
}
