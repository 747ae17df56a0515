import type { Box } from "@redact-audit/core/geometry/box";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import { OutlineBuilder } from "../../../../page-model/outline-builder.ts";
import { OPS } from "../engine/engine.ts";

// The codes in pdf.js's flat arrays of path segments.
const MOVE = 0;
const LINE = 1;
const CURVE = 2;
const CLOSE = 4;

/** The arguments of `constructPath`: the operator that paints the path, and its segments. */
export type PathArguments = [number, [Float32Array | null], unknown];

const BOTH = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
export const FILLING = new Set([OPS.fill, OPS.eoFill, ...BOTH]);
export const STROKING = new Set([OPS.stroke, OPS.closeStroke, ...BOTH]);
export const EVEN_ODD = new Set([OPS.eoFill, OPS.eoFillStroke, OPS.closeEOFillStroke]);

export function outlineOfPath(path: ArrayLike<number>, matrix: Matrix): number[][] {
  const outline = new OutlineBuilder(matrix);
  for (let at = 0; at < path.length; ) {
    const code = path[at++];
    if (code === MOVE) outline.moveTo(path[at++], path[at++]);
    else if (code === LINE) outline.lineTo(path[at++], path[at++]);
    else if (code === CURVE)
      outline.curveTo(path[at++], path[at++], path[at++], path[at++], path[at++], path[at++]);
    else outline.close();
  }
  return outline.finish();
}

export const outlineOfBox = ([x0, y0, x1, y1]: Box, matrix: Matrix): number[][] =>
  outlineOfPath([MOVE, x0, y0, LINE, x1, y0, LINE, x1, y1, LINE, x0, y1, CLOSE], matrix);
