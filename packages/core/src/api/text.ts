import type { Box } from "../geometry/box.ts";
import type { Colored } from "../model/color.ts";
import type { Font } from "../model/content.ts";

/** A stretch of text and where it lies. */
export interface Span {
  /** In reading order, with its spaces. */
  text: string;
  bbox: Box;
  /** One box to a line. */
  boxes: Box[];
  /** The ids of its glyphs. Text read by OCR has none. */
  glyphs: number[];
}

/** The look of a glyph, or of the first glyph of a word or line. */
export interface Style extends Colored {
  font: Font;
  /** The height of an em, in page units. */
  size: number;
}

export interface Glyph extends Style {
  id: number;
  text: string;
  bbox: Box;
  /** The left end of its baseline. */
  origin: readonly [number, number];
  /** Its width along the line, in page units. */
  advance: number;
  /** The id of the paint that draws it. */
  paint: number;
}

export interface Word extends Span, Style {}

export interface Line extends Span, Style {
  words: Word[];
  /** The direction of writing, in degrees clockwise from rightward. */
  angle: number;
}

/** Text that can be searched, with each match mapped back to its boxes. */
export interface SearchableText {
  /**
   * All of it. A space separates words, a tab stands for a wider gap, such as between table cells, and a
   * line feed ends a line. Ligatures are spelled out.
   */
  text(): string;
  /** The span of `text().slice(start, end)`. */
  span(start: number, end: number): Span;
  /** Every match. A string is matched literally. */
  search(pattern: RegExp | string): Span[];
}
