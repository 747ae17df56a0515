import type { Matrix } from "@redact-audit/core/geometry/matrix";

/** Pixels confirm whatever geometry suggests, so a few chords are enough for a curve. */
const CHORDS = 4;

/**
 * Turns a path's operators into flattened subpaths on the page. An array that has grown keeps room for sixteen
 * more items, which is a third of a map's memory, so each is copied at its size.
 */
export class OutlineBuilder {
  readonly #matrix: Matrix;
  readonly #subpaths: number[][] = [];
  #points: number[] = [];
  #x = 0;
  #y = 0;

  constructor(matrix: Matrix) {
    this.#matrix = matrix;
  }

  moveTo(x: number, y: number): void {
    if (this.#points.length > 2) this.#subpaths.push(this.#points.slice());
    this.#points = [];
    this.lineTo(x, y);
  }

  lineTo(x: number, y: number): void {
    const m = this.#matrix;
    this.#points.push(m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]);
    this.#x = x;
    this.#y = y;
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void {
    const x0 = this.#x;
    const y0 = this.#y;
    for (let step = 1; step <= CHORDS; step++) {
      const t = step / CHORDS;
      const u = 1 - t;
      const w0 = u * u * u;
      const w1 = 3 * u * u * t;
      const w2 = 3 * u * t * t;
      const w3 = t * t * t;
      this.lineTo(w0 * x0 + w1 * x1 + w2 * x2 + w3 * x3, w0 * y0 + w1 * y1 + w2 * y2 + w3 * y3);
    }
  }

  close(): void {
    if (this.#points.length > 0) this.#points.push(this.#points[0], this.#points[1]);
  }

  finish(): number[][] {
    this.moveTo(0, 0);
    return this.#subpaths.slice();
  }
}
