import type { Box } from "@redact-audit/core/geometry/box";
import { type Matrix, multiply, transformBox } from "@redact-audit/core/geometry/matrix";
import { OPS, parser } from "../engine/engine.ts";
import type { Operators } from "../engine/parser-types.ts";
import { EVEN_ODD } from "./paths.ts";

/** The arguments of `setFillColorN`: a color, the cell, its matrix and box, two steps, and the paint type. */
type Tiling = ["TilingPattern", unknown, Operators, Matrix, Box, number, number, number];
type Step = [operator: number, args: Operators["argsArray"][number]];

interface State {
  matrix: Matrix;
  /** That of the page or form, to which its patterns are fixed. */
  base: Matrix;
  tiling?: Tiling;
}

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
/** The paint type of a cell that brings its own colors. */
const COLORED = 1;
/** A neighbor that reaches into the fill by less than this share of a step is rounding. */
const SLIVER = 0.001;
const PLAIN_FILLS = [OPS.setFillRGBColor, OPS.setFillTransparent];

/** How far along one axis the only tile within `area` is shifted. Undefined if there are more. */
function singleTileShift(area: Box, cell: Box, axis: 0 | 1, signedStep: number): number | undefined {
  const step = Math.abs(signedStep);
  const first = Math.ceil((area[axis] - cell[axis + 2]) / step + SLIVER);
  const last = Math.floor((area[axis + 2] - cell[axis]) / step - SLIVER);
  return first === last ? first * step : undefined;
}

function asForm(
  { matrix, base, tiling }: State,
  [fill, path, bounds]: [number, unknown, Box | null],
): Step[] | undefined {
  if (!tiling || !bounds || (fill !== OPS.fill && fill !== OPS.eoFill)) return undefined;
  const [, , cell, placement, bbox, xStep, yStep, paintType] = tiling;
  const toPath = multiply(multiply(placement, base), parser.Util.inverseTransform(matrix));
  const area = transformBox(bounds, parser.Util.inverseTransform(toPath));
  const [x, y] = [singleTileShift(area, bbox, 0, xStep), singleTileShift(area, bbox, 1, yStep)];
  if (paintType !== COLORED || x === undefined || y === undefined) return undefined;
  return [
    [OPS.save, null],
    [EVEN_ODD.has(fill) ? OPS.eoClip : OPS.clip, null],
    [OPS.constructPath, [OPS.endPath, path, bounds]],
    [OPS.paintFormXObjectBegin, [multiply([1, 0, 0, 1, x, y], toPath), bbox]],
    [OPS.setFillRGBColor, ["#000000"]],
    [OPS.setStrokeRGBColor, ["#000000"]],
    ...cell.fnArray.map((operator, index): Step => [operator, cell.argsArray[index]]),
    [OPS.paintFormXObjectEnd, []],
    [OPS.restore, null],
  ];
}

function follow(state: State, saved: State[], operator: number, args: never[]): State {
  if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) saved.push(state);
  if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) return saved.pop() ?? state;
  if (operator === OPS.transform)
    return { ...state, matrix: multiply(args as unknown as Matrix, state.matrix) };
  if (operator === OPS.setFillColorN)
    return { ...state, tiling: args[0] === "TilingPattern" ? (args as unknown as Tiling) : undefined };
  if (state.tiling && PLAIN_FILLS.includes(operator)) return { ...state, tiling: undefined };
  if (operator === OPS.beginAnnotation) {
    const matrix = multiply(args[3], args[2]);
    return { matrix, base: matrix };
  }
  if (operator !== OPS.paintFormXObjectBegin) return state;
  const matrix = multiply(args[0] ?? IDENTITY, state.matrix);
  return { ...state, matrix, base: matrix };
}

/**
 * Cairo and Quartz draw pictures, and at times whole pages, as the cell of a pattern that never repeats.
 * Each such fill becomes a form, so that the cell's text and images are in the model.
 */
export function withSingleTilesAsForms(operators: Operators): Operators {
  const { fnArray, argsArray } = operators;
  if (!fnArray.includes(OPS.setFillColorN)) return operators;
  const result: Operators = { fnArray: [], argsArray: [] };
  const saved: State[] = [];
  let state: State = { matrix: IDENTITY, base: IDENTITY };
  fnArray.forEach((operator, index) => {
    const args = argsArray[index];
    state = follow(state, saved, operator, (args ?? []) as never[]);
    const isClip = fnArray[index - 1] === OPS.clip || fnArray[index - 1] === OPS.eoClip;
    const form = operator === OPS.constructPath && !isClip ? asForm(state, args as never) : undefined;
    for (const step of form ?? [[operator, args] as Step]) {
      result.fnArray.push(step[0]);
      result.argsArray.push(step[1]);
    }
  });
  return result;
}
