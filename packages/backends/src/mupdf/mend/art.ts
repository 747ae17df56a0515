import { type Box, grow, height, overlaps, shareIn, width } from "@redact-audit/core/geometry/box";
import type { BoxIndex } from "@redact-audit/core/geometry/box-index";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import { boundsOf, fillsPoint, isUprightRectangle } from "@redact-audit/core/geometry/outline";
import { type Area, isSpared, SLACK } from "@redact-audit/core/mend/edits";
import { OutlineBuilder } from "../../outline-builder.ts";
import type { Instruction } from "./syntax.ts";

export const PATH_OPERATORS = new Set(["m", "l", "c", "v", "y", "h", "re", "W", "W*"]);
export const PAINT_OPERATORS = new Set(["S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n"]);

/** A drawn letter at an area's edge goes with it from this share of its box. */
const MOSTLY = 0.4;
/** The numbers of a subpath that is one straight line. */
const LINE = 4;

export function liesWithin(area: Area, bbox: Box): boolean {
  const reach = grow(area.bbox, SLACK);
  const isInBox = bbox[0] >= reach[0] && bbox[1] >= reach[1] && bbox[2] <= reach[2] && bbox[3] <= reach[3];
  return isInBox && fillsPoint([area.outline], false, (bbox[0] + bbox[2]) / 2, (bbox[1] + bbox[3]) / 2);
}

/** Whether a subpath goes with an area. A rule, a cell or a panel that only passes under it stays. */
function goesWith(area: Area, points: number[], bbox: Box): boolean {
  if (!overlaps(grow(bbox, SLACK), area.bbox) || isSpared(area, { bbox, columns: 0 })) return false;
  if (liesWithin(area, bbox)) return true;
  const isPlain = points.length <= LINE || isUprightRectangle(points);
  const isLetterSized =
    Math.max(width(bbox), height(bbox)) <= 2 * Math.min(width(area.bbox), height(area.bbox));
  return (
    !isPlain &&
    (isLetterSized || area.isPicture) &&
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
      for (const [x, y] of [
        [0, 0],
        [c, 0],
        [c, d],
        [0, d],
      ])
        builder.lineTo(a + x, b + y);
    }
    if (operator !== "h") pen = operands.slice(-2) as number[];
  }
  return builder.finish()[0] ?? [];
}

/** Takes out of a path the subpaths that go with the areas. Gives their boxes, and the box of the whole. */
export function editPath(
  path: readonly Instruction[],
  paint: Instruction,
  ctm: Matrix,
  areas: BoxIndex<Area>,
): { removed: Box[]; bbox: Box } {
  const subpaths: Instruction[][] = [];
  const isClip = path.some(({ operator }) => operator.startsWith("W"));
  for (const step of path) {
    if (step.operator === "m" || step.operator === "re") subpaths.push([]);
    if (!step.operator.startsWith("W")) subpaths.at(-1)?.push(step);
  }
  const outline = subpaths.map((subpath) => pointsOf(subpath, ctm));
  const removed: Box[] = [];
  outline.forEach((points, index) => {
    const bbox = boundsOf([points]);
    // Letters can be drawn as a clip with a shading behind it, but a plain clip belongs to other content.
    if (isClip && isUprightRectangle(points)) return;
    if (!areas.near(grow(bbox, SLACK)).some((area) => goesWith(area, points, bbox))) return;
    for (const step of subpaths[index]) step.source = "";
    removed.push(bbox);
  });
  if (removed.length > 0 && removed.length === subpaths.length) {
    subpaths[0][0].source = isClip ? "0 0 0 0 re" : "";
    paint.source = isClip ? "n" : "";
  }
  return { removed, bbox: boundsOf(outline) };
}
