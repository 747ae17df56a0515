import { height, width } from "../geometry/box.ts";
import { boundsOf } from "../geometry/outline.ts";
import { brightness } from "../model/colour.ts";
import type { Paint } from "../model/content.ts";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Measured } from "./confirm.ts";
import type { Patch } from "./patches.ts";

/** A bar is at most this many ems thick. */
export const BAR = 2.6;
/** In points. From this width a stroke's round or square end can hide a letter. */
export const MARKER = 4;
/** By estimate, a glyph is wholly under its patches from this share. */
const UNDER = 0.9;
/** From this share of its ink, a glyph shows through. */
const SHOWING = 0.1;
/** In ems: an "i", an "l" or two of them can stand between the lines of a hatch. */
const NARROW = 0.5;
const WIDEST_LETTER = 1.2;
/** The numbers in a flattened rectangle. A letter has more. */
const RECTANGLE = 10;
const WHITE_TYPE = 200;

/** Dashed strokes and pictures of hatching are bars to geometry, though most glyphs show through them. */
function findSieves(measured: readonly Measured[], { content }: Layout): Set<Patch> {
  const votes = new Map<Patch, number>();
  for (const { id, patches, solid, visible } of measured) {
    if (solid < UNDER || visible === undefined) continue;
    for (const patch of patches) {
      const { paint, bbox } = patch;
      const mayHaveHoles = paint.kind === "image" ? paint.masked || paint.stencil : paint.kind === "stroke";
      if (mayHaveHoles && Math.min(width(bbox), height(bbox)) <= BAR * sizeOf(paintOf(content, id)))
        votes.set(patch, (votes.get(patch) ?? 0) + (visible > SHOWING ? 1 : -1));
    }
  }
  return new Set([...votes].flatMap(([patch, vote]) => (vote > 0 ? [patch] : [])));
}

/** The narrow letters between two hatched glyphs, as hatched as the first of those. */
function lettersBetween(left: Measured, right: Measured | undefined, layout: Layout): Measured[] {
  if (!right || right.id <= left.id + 1 || left.hatched <= left.solid || right.hatched <= right.solid)
    return [];
  const { content, cut } = layout;
  const gap = cut.from[right.id] - cut.to[left.id];
  const isNarrow = gap > 0 && gap <= NARROW * sizeOf(paintOf(content, left.id));
  if (!isNarrow || content.glyphs.paint[left.id] !== content.glyphs.paint[right.id]) return [];
  return Array.from({ length: right.id - left.id - 1 }, (_, at) => ({ ...left, id: left.id + 1 + at }));
}

const isWhite = ({ colour }: Paint): boolean => !!colour && brightness(colour) >= WHITE_TYPE;

/** Cairo and drawing programs give outlined type as white text, and a closed path round each letter. */
function isOutlined({ id, patches }: Measured, { content }: Layout): boolean {
  const text = paintOf(content, id);
  if (patches.length === 0 || !isWhite(text)) return false;
  const isLetter = (points: number[]): boolean =>
    points.length > RECTANGLE && width(boundsOf([points])) <= WIDEST_LETTER * sizeOf(text);
  const paints = [...new Set(patches.map((patch) => patch.paint))];
  return paints.every((paint) => paint.kind === "stroke" && !isWhite(paint) && paint.outline.some(isLetter));
}

/** Puts right what geometry gets wrong about hatching, now that pixels are known. */
export function withHatching(measured: readonly Measured[], layout: Layout): Measured[] {
  const sieves = findSieves(measured, layout);
  const isSieved = ({ patches }: Measured): boolean =>
    sieves.size > 0 && patches.every((patch) => sieves.has(patch));
  return measured
    .filter((glyph) => !isOutlined(glyph, layout))
    .map((glyph) => (isSieved(glyph) ? { ...glyph, solid: 0, hatched: glyph.solid + glyph.hatched } : glyph))
    .sort((a, b) => a.id - b.id)
    .flatMap((glyph, at, all) => [glyph, ...lettersBetween(glyph, all[at + 1], layout)]);
}
