import { OutlineBuilder } from "@redact-audit/backends/page-model/outline-builder";
import type { Instruction } from "@redact-audit/backends/pdf/syntax/operands";
import { type Box, grow, height, isWithin, overlaps, shareIn, width } from "@redact-audit/core/geometry/box";
import type { BoxIndex } from "@redact-audit/core/geometry/box-index";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import { boundsOf, fillsPoint, isUprightRectangle, outlineOf } from "@redact-audit/core/geometry/outline";
import { type Area, isKept, isSameBox, TOLERANCE } from "../../model/edits.ts";
import { inverse, transformOutline } from "../../model/outlines.ts";
import { write } from "./content-writer.ts";
import { coarsen } from "./placed-text.ts";

export const PATH_OPERATORS = new Set(["m", "l", "c", "v", "y", "h", "re", "W", "W*"]);
export const PAINT_OPERATORS = new Set(["S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n"]);

/** A letter drawn as a path at an area's edge is removed when this share of its box is inside. */
const MOSTLY = 0.4;
/** The number of coordinates in a subpath that is one straight line. */
const LINE = 4;

export function isInside(area: Area, bbox: Box): boolean {
  const isInBox = isWithin(bbox, grow(area.bbox, TOLERANCE));
  return isInBox && fillsPoint([area.outline], false, (bbox[0] + bbox[2]) / 2, (bbox[1] + bbox[3]) / 2);
}

/** Whether an area removes a subpath. A line, a table cell or a panel that only passes under it stays. */
function isRemovedBy(area: Area, points: number[], bbox: Box): boolean {
  if (!overlaps(grow(bbox, TOLERANCE), area.bbox) || isKept(area, { bbox, columns: 0 })) return false;
  if (isInside(area, bbox)) return true;
  const isPlain = points.length <= LINE || isUprightRectangle(points);
  const isLetterSized =
    Math.max(width(bbox), height(bbox)) <= 2 * Math.min(width(area.bbox), height(area.bbox));
  return (
    !isPlain &&
    (isLetterSized || area.inImage) &&
    isUprightRectangle(area.outline) &&
    shareIn(bbox, area.bbox) >= MOSTLY
  );
}

function pointsOf(subpath: readonly Instruction[], ctm: Matrix): number[] {
  const builder = new OutlineBuilder(ctm);
  let pen = [0, 0];
  for (const { operator, operands } of subpath) {
    const [a, b, c, d, e, f] = operands as number[];
    if (operator === "m" || operator === "l") builder.lineTo(a, b);
    else if (operator === "c") builder.curveTo(a, b, c, d, e, f);
    else if (operator === "v") builder.curveTo(pen[0], pen[1], a, b, c, d);
    else if (operator === "y") builder.curveTo(a, b, c, d, c, d);
    else if (operator === "re") {
      const corners = outlineOf([a, b, a + c, b + d]);
      for (let at = 0; at < corners.length; at += 2) builder.lineTo(corners[at], corners[at + 1]);
    }
    if (operator !== "h") pen = operands.slice(-2) as number[];
  }
  return builder.finish()[0] ?? [];
}

function subpathsOf(path: readonly Instruction[]): Instruction[][] {
  const subpaths: Instruction[][] = [];
  for (const step of path) {
    if (step.operator === "m" || step.operator === "re") subpaths.push([]);
    if (!step.operator.startsWith("W")) subpaths.at(-1)?.push(step);
  }
  return subpaths;
}

/** Gives new corners to each subpath that has one of the boxes `from`. Returns whether there was one. */
export function resizeRectangles(
  path: readonly Instruction[],
  ctm: Matrix,
  resized: readonly { from: Box; to: Box }[],
): boolean {
  const changed = subpathsOf(path).filter((subpath) => {
    const bbox = boundsOf([pointsOf(subpath, ctm)]);
    const to = resized.find(({ from }) => isSameBox(from, bbox))?.to;
    if (!to) return false;
    const [x0, y0, x1, y1] = boundsOf([transformOutline(outlineOf(to), inverse(ctm))]).map((edge) =>
      coarsen(edge, ctm),
    );
    for (const step of subpath) step.source = "";
    subpath[0].source = write("re", x0, y0, x1 - x0, y1 - y0);
    return true;
  });
  return changed.length > 0;
}

/** Removes the subpaths that are in the areas. Returns their boxes, and the box of the whole path. */
export function editPath(
  path: readonly Instruction[],
  paint: Instruction,
  ctm: Matrix,
  areas: BoxIndex<Area>,
): { removed: Box[]; bbox: Box } {
  const subpaths = subpathsOf(path);
  const isClip = path.some(({ operator }) => operator.startsWith("W"));
  const outline = subpaths.map((subpath) => pointsOf(subpath, ctm));
  const removed: Box[] = [];
  outline.forEach((points, index) => {
    const bbox = boundsOf([points]);
    // Letters can be drawn as a clip with a shading behind it, but a plain clip belongs to other content.
    if (isClip && isUprightRectangle(points)) return;
    if (!areas.near(grow(bbox, TOLERANCE)).some((area) => isRemovedBy(area, points, bbox))) return;
    for (const step of subpaths[index]) step.source = "";
    removed.push(bbox);
  });
  if (removed.length > 0 && removed.length === subpaths.length) {
    subpaths[0][0].source = isClip ? "0 0 0 0 re" : "";
    paint.source = isClip ? "n" : "";
  }
  return { removed, bbox: boundsOf(outline) };
}
