import type { Page } from "../api/page.ts";
import type { Span } from "../api/text.ts";
import { type Box, containsPoint, grow, height, shareIn, width } from "../geometry/box.ts";
import type { PageContent } from "../model/content.ts";
import { isSpace } from "../text/characters.ts";
import { BODY_BAND, glyphBox, paintOf, sizeOf } from "../text/glyph-box.ts";
import { type GlyphOrder, isSameBox } from "./edits.ts";
import { GlyphGrid } from "./glyph-grid.ts";

/** False bold and shadows print a letter again within this many ems. */
const TWIN_SHIFT = 0.2;
/** In points: glyphs this close cannot be told apart by place in a content stream. */
export const SAME_PLACE = 0.06;
/** A letter that ends a covered word goes with it when this share of it is covered. */
const CLIPPED = 0.2;
/** In ems: two letters closer than this are of one word. */
const LETTER_GAP = 0.1;

export const isLetter = (code: number): boolean => /[\p{L}\p{N}]/u.test(String.fromCodePoint(code));

/** The glyphs that are to go from a page. */
export class GlyphChoice {
  readonly chosen = new Set<number>();
  readonly #page: Page;
  readonly #content: PageContent;
  readonly #grid: GlyphGrid;
  readonly #spans = new Map<string, Span[]>();
  /** How far a glyph's centre can be from its origin. */
  readonly #reach: number;
  #text?: string;

  constructor(page: Page, content: PageContent) {
    this.#page = page;
    this.#content = content;
    this.#grid = new GlyphGrid(content.glyphs);
    this.#reach = content.paints.reduce(
      (most, p) => (p.kind === "text" ? Math.max(most, sizeOf(p)) : most),
      0,
    );
  }

  /** The glyphs that spell `text` in `bbox`. A box alone would take in a watermark, or the next line at a slant. */
  spelling(text: string, bbox: Box): Span | undefined {
    this.#text ??= this.#page.text().replace(/[\t\n]/g, " ");
    let spans = this.#spans.get(text);
    if (!spans) {
      spans = [];
      for (let at = text ? this.#text.indexOf(text) : -1; at >= 0; at = this.#text.indexOf(text, at + 1))
        spans.push(this.#page.span(at, at + text.length));
      this.#spans.set(text, spans);
    }
    return spans.find((span) => isSameBox(span.bbox, bbox));
  }

  bodyOf(id: number): Box {
    return glyphBox(this.#content, id, BODY_BAND);
  }

  /** The glyphs, spaces aside, that have their centres in `box`. */
  centredIn(box: Box): number[] {
    return this.#grid.within(grow(box, this.#reach)).filter((id) => {
      if (this.chosen.has(id) || isSpace(this.#content.glyphs.code[id])) return false;
      const [x0, y0, x1, y1] = this.bodyOf(id);
      return containsPoint(box, (x0 + x1) / 2, (y0 + y1) / 2);
    });
  }

  /** The letters that go on from `ids` in the same word, and that the edge of `cover` cuts through. */
  clippedBy(cover: Box, ids: readonly number[]): number[] {
    const { code, count } = this.#content.glyphs;
    const inside = new Set(ids);
    return ids.flatMap((id) =>
      [id - 1, id + 1].filter((next) => {
        if (next < 0 || next >= count || inside.has(next) || !isLetter(code[next]) || !isLetter(code[id]))
          return false;
        const body = this.bodyOf(next);
        const adjoins =
          shareIn(body, grow(this.bodyOf(id), LETTER_GAP * Math.max(width(body), height(body)))) > 0;
        return adjoins && shareIn(body, cover) >= CLIPPED;
      }),
    );
  }

  /** Draws the ends of `reach` back towards `words`, until it only touches the letters before and after them. */
  stopShort(reach: Box, words: Box): Box {
    const axis = width(words) >= height(words) ? 0 : 1;
    const box: [number, number, number, number] = [...reach];
    for (const id of this.centredIn(reach).filter((other) => isLetter(this.#content.glyphs.code[other]))) {
      const { [axis]: start, [axis + 2]: end } = this.bodyOf(id);
      const touch = CLIPPED * (end - start);
      if (start + touch >= words[axis + 2]) box[axis + 2] = Math.min(box[axis + 2], start + touch);
      else if (end - touch <= words[axis]) box[axis] = Math.max(box[axis], end - touch);
    }
    return box;
  }

  /**
   * Takes glyphs, with their other prints, and the spaces between them, which would tell the words'
   * lengths. What is painted after the paint `below` is a label, and no other print.
   */
  take(ids: readonly number[], below = Infinity): void {
    const { x, y, code, paint, advance } = this.#content.glyphs;
    for (const id of ids) this.chosen.add(id);
    for (const id of ids) {
      let next = id + 1;
      while (isSpace(code[next])) next++;
      if (this.chosen.has(next)) for (let space = id + 1; space < next; space++) this.chosen.add(space);
      const size = sizeOf(paintOf(this.#content, id));
      // A narrow letter's own neighbour, as in "ll", must stay out of reach.
      const reach = Math.max(SAME_PLACE, Math.min(TWIN_SHIFT, advance[id] / 2) * size);
      for (const other of this.#grid.near(x[id], y[id], reach)) {
        if (code[other] === code[id] && (paint[other] <= below || paint[id] > below)) this.chosen.add(other);
      }
    }
  }

  orders(): Map<number, GlyphOrder> {
    const { x, y, code } = this.#content.glyphs;
    const listed = new Set<number>();
    for (const id of this.chosen)
      for (const other of this.#grid.near(x[id], y[id], 2 * SAME_PLACE)) listed.add(other);
    const orders = new Map<number, GlyphOrder>();
    for (const id of Int32Array.from(listed).sort())
      orders.set(id, { x: x[id], y: y[id], code: code[id], remove: this.chosen.has(id) });
    return orders;
  }
}
