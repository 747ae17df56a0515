import { type Matrix, multiply } from "@redact-audit/core/geometry/matrix";
import type { Assets } from "../assets/assets.ts";
import type { Typeface } from "../assets/typeface.ts";
import { OPS } from "../engine/engine.ts";
import { type Brush, blendOf, colorOf, type GraphicsState, TEXT_ORIGIN } from "./graphics-state.ts";

type Change = (state: GraphicsState, args: never, assets: Assets) => unknown;

/** pdf.js passes on whatever operand the file has. */
const numberOf = (value: unknown): number => Number(value) || 0;
const opacityOf = (value: unknown): number =>
  typeof value === "number" ? Math.min(1, Math.max(0, value)) : 1;

const setting =
  <K extends keyof GraphicsState>(key: K, read: (value: never) => GraphicsState[K]): Change =>
  (state, [value]: [never]) => {
    state[key] = read(value);
  };

const plain = (hex: string): Brush => ({ color: colorOf(hex) });
const patterned = (kind: string): Brush => ({ pattern: kind === "TilingPattern" ? "tiling" : "shading" });

function setFont(state: GraphicsState, [id, size]: [string, unknown], assets: Assets): void {
  state.typeface = assets.find(id) as Typeface;
  state.size = numberOf(size);
}

function moveText(state: GraphicsState, [dx, dy]: [unknown, unknown]): void {
  state.lineX += numberOf(dx);
  state.lineY += numberOf(dy);
  state.x = state.lineX;
  state.y = state.lineY;
}

/** The entries of an ExtGState that the model needs. */
const ENTRIES: Record<string, Change> = {
  LW: setting("lineWidth", numberOf),
  ca: setting("fillOpacity", opacityOf),
  CA: setting("strokeOpacity", opacityOf),
  BM: setting("blend", blendOf),
  SMask: setting("softMask", Boolean),
  Font: (state, [font]: [[string, unknown]], assets) => setFont(state, font, assets),
};

/** The operators that only say where and how the next glyphs are set. */
export const TEXT_OPERATORS: Record<number, Change> = {
  [OPS.beginText]: (state) => Object.assign(state, TEXT_ORIGIN),
  [OPS.setTextMatrix]: (state, [matrix]: [Matrix]) =>
    Object.assign(state, TEXT_ORIGIN, { textMatrix: matrix }),
  [OPS.moveText]: moveText,
  [OPS.nextLine]: (state) => moveText(state, [0, -state.leading]),
  [OPS.setLeadingMoveText]: (state, offset: [unknown, unknown]) => {
    state.leading = -numberOf(offset[1]);
    moveText(state, offset);
  },
  [OPS.setLeading]: setting("leading", numberOf),
  [OPS.setCharSpacing]: setting("characterSpacing", numberOf),
  [OPS.setWordSpacing]: setting("wordSpacing", numberOf),
  [OPS.setHScale]: setting("stretch", (percent) => numberOf(percent) / 100),
  [OPS.setTextRise]: setting("rise", numberOf),
  [OPS.setFont]: setFont,
};

/** The operators that change the graphics state and nothing else. */
export const STATE_OPERATORS: Record<number, Change | undefined> = {
  ...TEXT_OPERATORS,
  [OPS.transform]: (state, matrix: Matrix) => {
    if (matrix.every(Number.isFinite)) state.matrix = multiply(matrix, state.matrix);
  },
  [OPS.setTextRenderingMode]: setting("renderMode", numberOf),
  [OPS.setLineWidth]: ENTRIES.LW,
  [OPS.setFillRGBColor]: setting("fill", plain),
  [OPS.setStrokeRGBColor]: setting("stroke", plain),
  [OPS.setFillColorN]: setting("fill", patterned),
  [OPS.setStrokeColorN]: setting("stroke", patterned),
  [OPS.setFillTransparent]: (state) => Object.assign(state, { fill: undefined }),
  [OPS.setStrokeTransparent]: (state) => Object.assign(state, { stroke: undefined }),
  [OPS.setGState]: (state, [entries]: [[string, unknown][]], assets) => {
    for (const [key, value] of entries) ENTRIES[key]?.(state, [value] as never, assets);
  },
};
