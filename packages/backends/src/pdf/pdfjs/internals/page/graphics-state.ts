import type { Matrix } from "@redact-audit/core/geometry/matrix";
import { BLACK, type Color } from "@redact-audit/core/model/color";
import type { ShapePaint } from "@redact-audit/core/model/content";
import type { Typeface } from "../assets/typeface.ts";

/** What fills, or strokes, are painted with. */
export interface Brush {
  color?: Color;
  pattern?: ShapePaint["pattern"];
}

/** What `q` saves. Like pdf.js's painter, it keeps the text's place there too. */
export interface GraphicsState {
  matrix: Matrix;
  /** How many of the builder's clips are in force. */
  clips: number;
  softMask: boolean;
  /** Absent where pdf.js found no color space, and paints nothing. */
  fill?: Brush;
  stroke?: Brush;
  fillOpacity: number;
  strokeOpacity: number;
  blend: string;
  lineWidth: number;
  typeface?: Typeface;
  size: number;
  renderMode: number;
  characterSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  textMatrix: Matrix;
  /** The start of the line, and the place of the next glyph, in text space. */
  lineX: number;
  lineY: number;
  x: number;
  y: number;
}

export const TEXT_ORIGIN = { textMatrix: [1, 0, 0, 1, 0, 0], lineX: 0, lineY: 0, x: 0, y: 0 } as const;

export const initialState = (matrix: Matrix): GraphicsState => ({
  matrix,
  clips: 0,
  softMask: false,
  fill: { color: BLACK },
  stroke: { color: BLACK },
  fillOpacity: 1,
  strokeOpacity: 1,
  blend: "Normal",
  lineWidth: 1,
  typeface: undefined,
  size: 0,
  renderMode: 0,
  characterSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  ...TEXT_ORIGIN,
});

/** From pdf.js's `#rrggbb`. */
export function colorOf(hex: string): Color {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

/** From a canvas's name for a blend mode, such as "color-burn", to PDF's. */
export const blendOf = (name: string): string =>
  name === "source-over" ? "Normal" : name.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase());
