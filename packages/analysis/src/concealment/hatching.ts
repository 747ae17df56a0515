import { height, width } from "@redact-audit/core/geometry/box";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import { isPlain, isWhite, THICKEST_BAR } from "../definitions/appearance.ts";
import { shortSide } from "../definitions/dimensions.ts";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Measured } from "./confirm.ts";
import { backgroundOf } from "./measure.ts";
import type { Patch } from "./patches.ts";

/** By estimate, a glyph is wholly under its patches from this share. */
const UNDER = 0.9;
/** From this share of its ink, a glyph shows through. */
const SHOWING = 0.1;
/** In ems: an "i", an "l" or two of them can stand between the lines of a hatch. */
const NARROW = 0.5;
const WIDEST_LETTER = 1.2;
/** The coordinates in a flattened rectangle. A letter has more. */
const RECTANGLE = 10;
const FEWEST_LETTERS = 3;

/** Dashed strokes and pictures of hatching look like bars by their geometry, though most glyphs show through them. */
function findPorous(measured: readonly Measured[], { content }: Layout): Set<Patch> {
  const votes = new Map<Patch, number>();
  for (const { id, patches, solid, visible } of measured) {
    if (solid < UNDER || visible === undefined) continue;
    for (const patch of patches) {
      const { paint, bbox } = patch;
      const mayHaveHoles = paint.kind === "image" ? paint.masked || paint.stencil : paint.kind === "stroke";
      if (mayHaveHoles && shortSide(bbox) <= THICKEST_BAR * sizeOf(paintOf(content, id)))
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

/** Cairo and drawing programs give outlined type as white text, and a closed path around each letter. */
function isOutlined({ id, patches }: Measured, { content }: Layout): boolean {
  const text = paintOf(content, id);
  if (patches.length === 0 || !isWhite(text.color)) return false;
  const isLetter = (points: number[]): boolean =>
    points.length > RECTANGLE && width(boundsOf([points])) <= WIDEST_LETTER * sizeOf(text);
  const paints = [...new Set(patches.map((patch) => patch.paint))];
  return paints.every(
    (paint) => paint.kind === "stroke" && !isWhite(paint.color) && paint.outline.some(isLetter),
  );
}

/** Browsers and PDF converters make text bold, or give it a shadow, by filling its letters' outlines behind it. */
function isOnOwnLetters({ id, patches, body, without }: Measured, { content }: Layout): boolean {
  const largest = WIDEST_LETTER * sizeOf(paintOf(content, id));
  const isLetterSized = (points: number[]): boolean => {
    const bounds = boundsOf([points]);
    return Math.max(width(bounds), height(bounds)) <= largest;
  };
  const isLettering = ({ id: behind, paint }: Patch): boolean =>
    behind < content.glyphs.paint[id] &&
    paint.kind === "fill" &&
    paint.outline.filter((points) => points.length > RECTANGLE).length >= FEWEST_LETTERS &&
    paint.outline.every(isLetterSized);
  const paints = [...new Map(patches.map((patch) => [patch.id, patch])).values()];
  return paints.length > 0 && paints.every(isLettering) && !!without && !isPlain(backgroundOf(body, without));
}

/** Corrects what geometry gets wrong about hatching, now that pixels are known. */
export function withHatching(measured: readonly Measured[], layout: Layout): Measured[] {
  const porous = findPorous(measured, layout);
  const isPorous = ({ patches }: Measured): boolean =>
    porous.size > 0 && patches.every((patch) => porous.has(patch));
  return measured
    .filter((glyph) => !isOutlined(glyph, layout) && !isOnOwnLetters(glyph, layout))
    .map((glyph) => (isPorous(glyph) ? { ...glyph, solid: 0, hatched: glyph.solid + glyph.hatched } : glyph))
    .sort((a, b) => a.id - b.id)
    .flatMap((glyph, at, all) => [glyph, ...lettersBetween(glyph, all[at + 1], layout)]);
}
