import {
  area,
  type Box,
  grow,
  height,
  intersection,
  isEmpty,
  shareIn,
  width,
} from "@redact-audit/core/geometry/box";
import {
  areaOf,
  boundsOf,
  fillsPoint,
  isUprightRectangle,
  lengthIn,
} from "@redact-audit/core/geometry/outline";
import type { Font, PageContent, Paint, ShapePaint } from "@redact-audit/core/model/content";
import { longSide, shortSide } from "../definitions/dimensions.ts";
import { glyphBox, paintOf } from "../text/glyph-box.ts";

/** Patches this close, in points, are one cover. */
export const ABUTTING = 0.6;
/** In points. From this width a stroke's round or square end can hide a letter. */
export const MARKER = 4;

/** One connected stretch of a paint. A single path often holds the bars of many lines. */
export interface Patch {
  id: number;
  paint: Paint;
  bbox: Box;
  /** For a stroke, the segment `[x0, y0, x1, y1]`. */
  segment?: Box;
  /** For a fill that need not take up its whole box, the subpath. */
  points?: number[];
  /** For a stroke, the subpath that the segment is part of. */
  stroke?: number[];
}

/** Patches that all have the same fields are faster to read. */
function patchOf(
  id: number,
  paint: Paint,
  bbox: Box,
  points?: number[],
  segment?: Box,
  stroke?: number[],
): Patch {
  return { id, paint, bbox, segment, points, stroke };
}

/** Full and partial blocks, and the black squares and rectangles. */
const isBlockCode = (code: number): boolean =>
  code >= 0x2580 &&
  (code <= 0x2593 ||
    code === 0x25a0 ||
    code === 0x25ac ||
    code === 0x25ae ||
    code === 0x25fc ||
    code === 0x2b1b);

/** Symbol fonts are often mapped into the private use area, this far up. */
const PRIVATE_USE = 0xf000;

/** The code of a symbol font's block. mupdf takes Zapf Dingbats' glyph `a73` for character 73. */
function blockOfFont({ name }: Font): number | undefined {
  if (name.includes("Webdings")) return 0x67;
  return name.includes("ZapfDingbats") ? 73 : undefined;
}

export function isBlockGlyph(content: PageContent, id: number): boolean {
  const code = content.glyphs.code[id];
  return isBlockCode(code) || (code & ~PRIVATE_USE) === blockOfFont(paintOf(content, id).font);
}

const pagesWithBlocks = new WeakMap<PageContent, boolean>();

function mayHaveBlocks(content: PageContent): boolean {
  let known = pagesWithBlocks.get(content);
  if (known === undefined) {
    const { code } = content.glyphs;
    known = content.paints.some((paint) => paint.kind === "text" && !!blockOfFont(paint.font));
    for (let id = 0; id < code.length && !known; id++) known = isBlockCode(code[id]);
    pagesWithBlocks.set(content, known);
  }
  return known;
}

/** The thinnest line that a screen shows, in points. A width of 0 asks for it. */
const HAIRLINE = 0.25;

function eachSegment(id: number, paint: ShapePaint, points: number[], visit: (patch: Patch) => void): void {
  const half = Math.max(paint.lineWidth, HAIRLINE) / 2;
  for (let i = 2; i < points.length; i += 2) {
    const segment: Box = [points[i - 2], points[i - 1], points[i], points[i + 1]];
    const dx = Math.abs(segment[2] - segment[0]);
    const dy = Math.abs(segment[3] - segment[1]);
    const length = Math.sqrt(dx * dx + dy * dy);
    const box =
      length > 0
        ? grow(boundsOf([segment]), (half * dy) / length, (half * dx) / length)
        : grow(segment, half);
    const bbox = intersection(box, paint.clip);
    if (!isEmpty(bbox)) visit(patchOf(id, paint, bbox, undefined, segment, points));
  }
}

const NESTED = 0.99;

/** A subpath that is within the one beside it, or around it, may be cutting a hole. */
function isFrame(boxes: Box[], index: number): boolean {
  const nested = (other: Box | undefined): boolean =>
    !!other && (shareIn(other, boxes[index]) > NESTED || shareIn(boxes[index], other) > NESTED);
  return nested(boxes[index - 1]) || nested(boxes[index + 1]);
}

/** Calls `visit` with each patch of the paint `id`. Text has patches only where it is typed blocks. */
export function eachPatch(content: PageContent, id: number, visit: (patch: Patch) => void): void {
  const paint = content.paints[id];
  if (paint.kind === "text") {
    if (paint.mode === "invisible" || paint.layerOff || !mayHaveBlocks(content)) return;
    const { code } = content.glyphs;
    const isSymbolic = !!blockOfFont(paint.font);
    for (let glyph = paint.first, end = glyph + paint.count; glyph < end; glyph++) {
      if (isSymbolic ? isBlockGlyph(content, glyph) : isBlockCode(code[glyph]))
        visit(patchOf(id, paint, glyphBox(content, glyph)));
    }
  } else if (paint.kind === "image") {
    if (!isEmpty(paint.bbox)) visit(patchOf(id, paint, paint.bbox));
  } else if (paint.kind === "stroke") {
    for (const points of paint.outline) eachSegment(id, paint, points, visit);
  } else if (paint.outline.length === 1) {
    const { bbox, outline } = paint;
    const points = isUprightRectangle(outline[0]) ? undefined : outline[0];
    if (!isEmpty(bbox)) visit(patchOf(id, paint, bbox, points));
  } else {
    const boxes = paint.outline.map((points) => boundsOf([points]));
    paint.outline.forEach((points, index) => {
      const bbox = intersection(boxes[index], paint.clip);
      if (isEmpty(bbox)) return;
      const isWhole = isUprightRectangle(points) && !isFrame(boxes, index);
      visit(patchOf(id, paint, bbox, isWhole ? undefined : points));
    });
  }
}

/** Where in a box to try whether a fill paints it, as shares of its width and height. */
const SAMPLES = [
  [0.5, 0.5],
  [0.25, 0.2],
  [0.75, 0.35],
  [0.3, 0.65],
  [0.7, 0.8],
];

/** Trying each point of a map's coastline for each glyph would cost more than the render that it may save. */
const MOST_SAMPLED_NUMBERS = 4000;
const MOST_SAMPLED_SUBPATHS = 64;

/** An estimate of how much of `box`, from 0 to 1, the patch paints. */
export function shareOf(patch: Patch, box: Box): number {
  const share = shareIn(box, patch.bbox);
  if (share === 0) return 0;
  const { segment, points } = patch;
  const paint = patch.paint as ShapePaint;
  if (segment) {
    const lineWidth = Math.max(paint.lineWidth, HAIRLINE);
    const isThick = lineWidth * 2 > shortSide(box);
    const reach = intersection(isThick ? grow(box, lineWidth / 2) : box, grow(paint.clip, lineWidth / 2));
    return Math.min(share, (lengthIn(segment, reach) * lineWidth) / area(box));
  }
  if (!points) return share;
  if (isThin(patch, height(box)) || points.length > MOST_SAMPLED_NUMBERS) {
    return share * Math.min(1, areaOf(points) / area(boundsOf([points])));
  }
  const outline = paint.outline.length > MOST_SAMPLED_SUBPATHS ? [points] : paint.outline;
  const hits = SAMPLES.filter(([u, v]) =>
    fillsPoint(outline, paint.evenOdd, box[0] + u * width(box), box[1] + v * height(box)),
  );
  return Math.min(share, hits.length / SAMPLES.length);
}

/** How thick the patch is at its body: a slanted line has a large box and little in it. */
export function thicknessOf({ paint, bbox, segment, points }: Patch): number {
  const narrow = shortSide(bbox);
  if (segment) return Math.min(narrow, (paint as ShapePaint).lineWidth);
  if (!points) return narrow;
  const whole = boundsOf([points]);
  return Math.min(narrow, areaOf(points) / longSide(whole));
}

/** Whether it is a line of a hatch, and not a box, to text whose capitals are `letter` high. */
export function isThin(patch: Patch, letter: number): boolean {
  return thicknessOf(patch) < letter / 2;
}
