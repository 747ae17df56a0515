import type { GlyphOrder } from "@redact-audit/core/mend/edits";
import { SAME_PLACE } from "@redact-audit/core/mend/glyph-choice";

/** Wider than any page, so that a row and a column make one number. */
const COLUMNS = 2 ** 15;

const cellOf = (x: number, y: number): number => Math.floor(y) * COLUMNS + Math.floor(x);

/** Tells which glyphs of a content stream are those that the page model means. */
export class GlyphOrders {
  readonly #cells = new Map<number, GlyphOrder[]>();
  readonly #met = new Set<GlyphOrder>();

  constructor(orders: Iterable<GlyphOrder>) {
    for (const order of orders) {
      for (let x = Math.floor(order.x - SAME_PLACE); x <= order.x + SAME_PLACE; x++) {
        for (let y = Math.floor(order.y - SAME_PLACE); y <= order.y + SAME_PLACE; y++) {
          const cell = this.#cells.get(cellOf(x, y));
          if (cell) cell.push(order);
          else this.#cells.set(cellOf(x, y), [order]);
        }
      }
    }
  }

  /** Whether the next glyph in paint order goes. Its character, then its turn, tell it from others in its place. */
  removes(x: number, y: number, code: number): boolean {
    const cell = this.#cells.get(cellOf(x, y));
    if (!cell) return false;
    const here = cell.filter(
      (order) => Math.abs(order.x - x) <= SAME_PLACE && Math.abs(order.y - y) <= SAME_PLACE,
    );
    const alike = here.filter((order) => order.code === code);
    const candidates = alike.length > 0 ? alike : here;
    const order = candidates.find((candidate) => !this.#met.has(candidate)) ?? candidates.at(-1);
    if (order) this.#met.add(order);
    return order?.remove ?? false;
  }
}
