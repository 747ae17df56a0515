import type { Box } from "@redact-audit/core/geometry/box";
import type { GlyphTable } from "@redact-audit/core/model/content";

/** In points: about a letter. */
const CELL = 8;
/** Wider than any page, so that a row and a column make one number. */
const COLUMNS = 2 ** 14;

/** Finds a page's glyphs by their origins. */
export class GlyphGrid {
  readonly #glyphs: GlyphTable;
  readonly #cells = new Map<number, number[]>();

  constructor(glyphs: GlyphTable) {
    this.#glyphs = glyphs;
    for (let id = 0; id < glyphs.count; id++) {
      const key = Math.floor(glyphs.y[id] / CELL) * COLUMNS + Math.floor(glyphs.x[id] / CELL);
      const cell = this.#cells.get(key);
      if (cell) cell.push(id);
      else this.#cells.set(key, [id]);
    }
  }

  /** The glyphs whose origins are in `box`. */
  within([x0, y0, x1, y1]: Box): number[] {
    const { x, y, count } = this.#glyphs;
    const ids: number[] = [];
    const take = (id: number): void => {
      if (x[id] >= x0 && x[id] <= x1 && y[id] >= y0 && y[id] <= y1) ids.push(id);
    };
    if (((x1 - x0) / CELL + 1) * ((y1 - y0) / CELL + 1) > count) {
      for (let id = 0; id < count; id++) take(id);
      return ids;
    }
    for (let row = Math.floor(y0 / CELL); row * CELL <= y1; row++) {
      for (let column = Math.floor(x0 / CELL); column * CELL <= x1; column++)
        this.#cells.get(row * COLUMNS + column)?.forEach(take);
    }
    return ids;
  }

  near(x: number, y: number, reach: number): number[] {
    return this.within([x - reach, y - reach, x + reach, y + reach]);
  }
}
