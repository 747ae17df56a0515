import { type GlyphEdit, SAME_PLACE } from "../../model/edits.ts";

/** Wider than any page, so that a row and a column make one number. */
const COLUMNS = 2 ** 15;

const cellOf = (x: number, y: number): number => Math.floor(y) * COLUMNS + Math.floor(x);

/** Matches the glyphs of a content stream to those of the page model. */
export class GlyphMatcher {
  readonly #cells = new Map<number, GlyphEdit[]>();
  readonly #met = new Set<GlyphEdit>();

  constructor(glyphEdits: Iterable<GlyphEdit>) {
    for (const glyphEdit of glyphEdits) {
      for (let x = Math.floor(glyphEdit.x - SAME_PLACE); x <= glyphEdit.x + SAME_PLACE; x++) {
        for (let y = Math.floor(glyphEdit.y - SAME_PLACE); y <= glyphEdit.y + SAME_PLACE; y++) {
          const cell = this.#cells.get(cellOf(x, y));
          if (cell) cell.push(glyphEdit);
          else this.#cells.set(cellOf(x, y), [glyphEdit]);
        }
      }
    }
  }

  /** The edit of the next glyph. Glyphs at one position are told apart by character, then by order. */
  next(x: number, y: number, code: number): GlyphEdit | undefined {
    const cell = this.#cells.get(cellOf(x, y));
    if (!cell) return undefined;
    const here = cell.filter(
      (glyphEdit) => Math.abs(glyphEdit.x - x) <= SAME_PLACE && Math.abs(glyphEdit.y - y) <= SAME_PLACE,
    );
    const alike = here.filter((glyphEdit) => glyphEdit.code === code);
    const candidates = alike.length > 0 ? alike : here;
    const glyphEdit = candidates.find((candidate) => !this.#met.has(candidate)) ?? candidates.at(-1);
    if (glyphEdit) this.#met.add(glyphEdit);
    return glyphEdit;
  }
}
