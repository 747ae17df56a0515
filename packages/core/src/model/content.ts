import type { Box } from "../geometry/box.ts";
import type { Matrix } from "../geometry/matrix.ts";
import type { Colored } from "./color.ts";

/**
 * All that a page paints, as plain data. Coordinates are points from the top left of the page as
 * displayed (after `/Rotate`, the crop box and `/UserUnit`), or pixels for an image file.
 */
export interface PageContent {
  width: number;
  height: number;
  /** Page units in a point: 1 in a PDF. In an image file, it is estimated from the size of the image and its print. */
  unit: number;
  /** The unit that an image file's header implies. It decides no finding, but fingerprints are measured with it. */
  statedUnit?: number;
  /** In paint order, annotations last. A paint's id is its index here. On a crowded page, a shape's fields may be getters. */
  paints: Paint[];
  glyphs: GlyphTable;
  annotations: Annotation[];
  /** The black shapes that are not painted, because their layer is off or for printing only. */
  barsOff?: Box[];
}

export type Paint = TextPaint | ShapePaint | ImagePaint;

interface PaintState extends Colored {
  /** The box around what is painted, cut to `clip`. Text's is uncut. */
  bbox: Box;
  /** The box around the clipping path and soft mask in force. Infinite when there is none. */
  clip: Box;
  /** Whether a soft mask, or a clip that is no upright rectangle, may cut more away than `clip` says. */
  masked: boolean;
  /** From 0 to 1, with the opacity of the groups around it multiplied in. */
  opacity: number;
  /** The blend mode's PDF name, its own or its group's: "Normal", "Multiply" and so on. */
  blend: string;
  /** Index in `annotations` of the annotation whose appearance this is part of. */
  annotation?: number;
}

/** Glyphs that follow each other in paint order and share a font, size and color. */
export interface TextPaint extends PaintState {
  kind: "text";
  /** The id of its first glyph. The others follow. */
  first: number;
  count: number;
  font: Font;
  /** `[a, b, c, d]` from a glyph's own space (one em, y upwards) to the page. */
  matrix: readonly [number, number, number, number];
  /** Set from top to bottom, as Japanese may be. */
  vertical: boolean;
  /** "invisible" is render mode 3, and "clip" mode 7. Text that is filled and stroked is "fill". */
  mode: "fill" | "stroke" | "invisible" | "clip";
  /** In optional content that is off. Such text is never rendered, and its place in the order is unknown. */
  layerOff: boolean;
  /** Known to have no ink but `color`: it has no outline, and no Type 3 glyphs, which bring their own. */
  oneColor?: boolean;
  /** The same as `oneColor`. */
  oneColour?: boolean;
}

/** A filled or stroked path. A shading, or a tiling pattern, is a fill of the area that it paints. */
export interface ShapePaint extends PaintState {
  kind: "fill" | "stroke";
  /** Each subpath as `[x, y, x, y, …]`, with curves flattened. Not cut to `clip`. */
  outline: number[][];
  /** Whether a fill follows the even-odd rule and not the winding one. */
  evenOdd: boolean;
  /** The width of a stroke, and 0 for a fill. */
  lineWidth: number;
  pattern?: "tiling" | "shading";
}

export interface ImagePaint extends PaintState {
  kind: "image";
  /** From the unit square, with (0, 0) at the first pixel of the image's first row, to the page. */
  matrix: Matrix;
  columns: number;
  rows: number;
  /** An image mask, which paints `color` through its bits. */
  stencil: boolean;
  /** Its samples have one bit each, as in a black-and-white scan. A backend need not say. */
  oneBit?: boolean;
}

export interface Font {
  /** As the file has it, with any subset tag (`ABCDEF+Times`). */
  name: string;
  monospaced: boolean;
}

/** Stands for a glyph that the file maps to no character. */
export const UNDECODABLE = 0xfffd;

/** A page's glyphs in paint order, a column to a field: an archive has too many for an object each. */
export interface GlyphTable {
  count: number;
  /** The left end of the glyph's baseline, in vertical writing too. */
  x: Float32Array;
  y: Float32Array;
  /** The glyph's width in ems, without character or word spacing. */
  advance: Float32Array;
  /** Its first code point, or U+FFFD if it has none. Always what the glyph shows, never `/ActualText`. */
  code: Int32Array;
  /** The id of its `TextPaint`. */
  paint: Int32Array;
  /** The whole text of each glyph that stands for several characters, by glyph id. */
  ligatures: Map<number, string>;
}

export interface Annotation {
  /** Its `/Subtype`: "Square", "Redact", "Widget" and so on. Pop-ups, and links with no appearance, are left out. */
  subtype: string;
  bbox: Box;
  /** The box of each of its `/QuadPoints`, if it has any. */
  quads: Box[];
  /** Flagged as hidden, so that it paints nothing. */
  hidden: boolean;
  /** The text of a comment. */
  contents?: string;
  /** For a widget: its form field. `label` is the tooltip, `/TU`. */
  field?: { name: string; label: string; value: string };
}
