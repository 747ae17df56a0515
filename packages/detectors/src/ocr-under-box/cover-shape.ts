import { boundsOf, boxes, type Cover, type Page, type Paint } from "@redact-audit/analysis/plugin";

/** The share of its box that a rectangle with round corners fills at least, and that an ellipse fills. */
const BOX = 0.93;
const ELLIPSE = Math.PI / 4;
const TOLERANCE = 0.015;
/** A closed outline with four corners has this many coordinates at most. */
const FOUR_CORNERS = 10;
/** In page units: how far apart the middles of a rectangle's diagonals may be, after rounding. */
const OFF_CENTER = 0.2;

function areaOf(points: readonly number[]): number {
  let twice = 0;
  for (let at = 0; at < points.length; at += 2) {
    const next = (at + 2) % points.length;
    twice += points[at] * points[next + 1] - points[next] * points[at + 1];
  }
  return Math.abs(twice) / 2;
}

function isBoxOrEllipse(points: number[]): boolean {
  const filled = areaOf(points) / boxes.area(boundsOf([points]));
  if (points.length > FOUR_CORNERS) return filled >= BOX || Math.abs(filled - ELLIPSE) <= TOLERANCE;
  // A box on a skewed scan is skewed too.
  const [x0, y0, x1, y1, x2, y2, x3, y3] = points;
  return Math.hypot(x0 + x2 - x1 - x3, y0 + y2 - y1 - y3) / 2 <= OFF_CENTER;
}

const isSimple = (paint: Paint): boolean => paint.kind !== "fill" || paint.outline.every(isBoxOrEllipse);

/** Whether a cover is what a drawing tool makes: a box, an ellipse or a pen stroke. A large letter is not. */
export const hasSimpleShape = ({ paints, annotation }: Cover, page: Page): boolean =>
  annotation !== undefined || paints.every((id) => isSimple(page.paints[id]));
