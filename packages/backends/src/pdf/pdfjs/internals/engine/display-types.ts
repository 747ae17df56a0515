// What we use of the classes in pdf.mjs that it does not export.
import type { Canvas, Path2D, SKRSContext2D } from "@napi-rs/canvas";
import type { Box } from "@redact-audit/core/geometry/box";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import type { Operators } from "./parser-types.ts";

export interface Surface {
  canvas: Canvas;
  context: SKRSContext2D;
}

export interface SoftMask extends Surface {
  offsetX: number;
  offsetY: number;
  subtype: string;
  /** As `#rrggbb`. */
  backdrop?: string;
  transferMap: Uint8Array | null;
}

export interface Group {
  matrix: Matrix | null;
  bbox: Box | null;
  isolated: boolean;
  /** Present where the group is not painted, but makes a soft mask. */
  smask: object | null;
}

export interface Layers {
  isVisible(layer: unknown): boolean;
}

/** Each operator's method takes the operator's index first. */
interface CanvasGraphics {
  ctx: SKRSContext2D;
  current: { lineWidth: number; strokeAlpha: number; activeSMask: SoftMask | null };
  tempSMask: SoftMask | null;
  beginDrawing(frame: { viewport: { transform: Matrix; scale: number }; transparency: boolean }): void;
  executeOperatorList(operators: Operators): number;
  endDrawing(): void;
  beginGroup(index: number, group: Group): void;
  endGroup(index: number, group: Group): void;
  paintFormXObjectBegin(index: number, matrix: Matrix | null, bbox: Box | null): void;
  paintFormXObjectEnd(index: number): void;
  getScaleForStroking(): number[];
}

/** Fonts, images and shadings, by the ids that operators name them with. */
export interface ObjectPool {
  has(id: string): boolean;
  get(id: string): unknown;
}

export interface Display {
  CanvasGraphics: new (
    context: SKRSContext2D,
    shared: ObjectPool,
    own: ObjectPool,
    surfaces: object,
    filters: object,
    options: { optionalContentConfig: Layers },
  ) => CanvasGraphics;
  makePathFromDrawOPS(path?: ArrayLike<number>): Path2D;
  NodeFilterFactory: new () => object;
  OptionalContentConfig: new (config: unknown) => Layers;
  PageViewport: new (page: {
    viewBox: Box;
    userUnit: number;
    scale: number;
    rotation: number;
  }) => { width: number; height: number; transform: Matrix };
  PatternInfo: new (buffer: unknown) => { getIR(): unknown };
}
