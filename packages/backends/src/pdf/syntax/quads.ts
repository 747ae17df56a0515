import type { Box } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import { boundsOf } from "@redact-audit/core/geometry/outline";

const NUMBERS_IN_A_QUAD = 8;

/** The box of each whole quadrilateral of a `/QuadPoints`, as displayed. */
export function boxesOfQuads(numbers: number[], matrix: Matrix): Box[] {
  const quads: Box[] = [];
  for (let at = 0; at + NUMBERS_IN_A_QUAD <= numbers.length; at += NUMBERS_IN_A_QUAD) {
    quads.push(transformBox(boundsOf([numbers.slice(at, at + NUMBERS_IN_A_QUAD)]), matrix));
  }
  return quads;
}
