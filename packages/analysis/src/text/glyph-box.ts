import { type Box, EMPTY_BOX, union } from "@redact-audit/core/geometry/box";
import type { GlyphTable, PageContent, TextPaint } from "@redact-audit/core/model/content";

/** From below the baseline to above it, in ems. */
export type Band = readonly [number, number];

/** Fonts' own ascents are often wrong, so every glyph's box is of the height that most text takes. */
const FONT_BAND: Band = [-0.22, 0.9];

/** From the baseline to the top of the capitals, where a letter's ink is and a bar must be. */
export const BODY_BAND: Band = [0, 0.68];

// In ems, for glyphs to which the font gives no width.
/** An accent is drawn back over the letter before it. */
const ACCENT_WIDTH = -0.25;
const LETTER_WIDTH = { least: 0.15, usual: 0.5, most: 1.1 };

/** The width of a glyph that has none in its font, and is placed by the page. With no box it could not be covered. */
export function impliedAdvance(
  { x, y, code, count }: GlyphTable,
  id: number,
  [a, b]: TextPaint["matrix"],
): number {
  const character = String.fromCodePoint(code[id]);
  if (/\p{M}/u.test(character)) return ACCENT_WIDTH;
  if (/[\p{Cf}\s]/u.test(character)) return 0;
  const step =
    id + 1 < count ? ((x[id + 1] - x[id]) * a + (y[id + 1] - y[id]) * b) / (a * a + b * b) : Number.NaN;
  return step >= 0 && step <= LETTER_WIDTH.most ? Math.max(step, LETTER_WIDTH.least) : LETTER_WIDTH.usual;
}

/** The box around the glyphs from `first` up to `end`, which share `matrix`. */
export function boxOfGlyphs(
  glyphs: GlyphTable,
  matrix: TextPaint["matrix"],
  first: number,
  end: number,
  band: Band = FONT_BAND,
): Box {
  const { x, y, advance } = glyphs;
  const a = matrix[0];
  const b = matrix[1];
  let x0 = Infinity;
  let y0 = Infinity;
  let x1 = -Infinity;
  let y1 = -Infinity;
  for (let id = first; id < end; id++) {
    const left = x[id];
    const top = y[id];
    const along = advance[id] || impliedAdvance(glyphs, id, matrix);
    const right = left + along * a;
    const bottom = top + along * b;
    if (left < x0) x0 = left;
    if (left > x1) x1 = left;
    if (right < x0) x0 = right;
    if (right > x1) x1 = right;
    if (top < y0) y0 = top;
    if (top > y1) y1 = top;
    if (bottom < y0) y0 = bottom;
    if (bottom > y1) y1 = bottom;
  }
  const c = matrix[2];
  const d = matrix[3];
  return [
    x0 + Math.min(c * band[0], c * band[1]),
    y0 + Math.min(d * band[0], d * band[1]),
    x1 + Math.max(c * band[0], c * band[1]),
    y1 + Math.max(d * band[0], d * band[1]),
  ];
}

export const paintOf = (content: PageContent, id: number): TextPaint =>
  content.paints[content.glyphs.paint[id]] as TextPaint;

export function glyphBox(content: PageContent, id: number, band: Band = FONT_BAND): Box {
  return boxOfGlyphs(content.glyphs, paintOf(content, id).matrix, id, id + 1, band);
}

/** The box around the glyphs of `ids`, from its index `from` on. */
export function boxOfIds(content: PageContent, ids: readonly number[], from: number): Box {
  let box = EMPTY_BOX;
  for (let at = from; at < ids.length; ) {
    const first = ids[at++];
    let end = first + 1;
    for (; at < ids.length && ids[at] === end; at++) end++;
    box = union(box, boxOfRange(content, first, end));
  }
  return box;
}

/** The box around the glyphs from `first` up to `end`, which may belong to several paints. */
export function boxOfRange(content: PageContent, first: number, end: number): Box {
  let box = EMPTY_BOX;
  for (let id = first, stop = id; id < end; id = stop) {
    const paint = paintOf(content, id);
    stop = Math.min(end, paint.first + paint.count);
    const part = boxOfGlyphs(content.glyphs, paint.matrix, id, stop);
    box = id === first ? part : union(box, part);
  }
  return box;
}

/** The height of an em, leaving out the slant of a fake italic. */
export function sizeOf({ matrix: [a, b, c, d] }: TextPaint): number {
  const along = Math.sqrt(a * a + b * b);
  return along > 0 ? Math.abs(a * d - b * c) / along : Math.sqrt(c * c + d * d);
}
