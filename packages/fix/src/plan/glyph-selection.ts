import { isSpace } from "@redact-audit/analysis/text/characters";
import { BODY_BAND, glyphBox, paintOf, sizeOf } from "@redact-audit/analysis/text/glyph-box";
import type { Page } from "@redact-audit/core/api/page";
import type { Span } from "@redact-audit/core/api/text";
import { type Box, containsPoint, grow, height, shareIn, width } from "@redact-audit/core/geometry/box";
import type { PageContent } from "@redact-audit/core/model/content";
import { type GlyphEdit, isLetter, isSameBox, SAME_PLACE } from "../model/edits.ts";
import { GlyphGrid } from "../model/glyph-grid.ts";

/** Fake bold and shadows print a letter again within this many ems. */
const OVERPRINT_SHIFT = 0.2;
/** A letter at the end of a covered word is removed with it when this share of it is covered. */
const CLIPPED = 0.2;
/** In ems: letters closer than this belong to the same word. */
const LETTER_GAP = 0.1;

/** The glyphs to remove from a page. */
export class GlyphSelection {
  readonly selected = new Set<number>();
  readonly #page: Page;
  readonly #content: PageContent;
  readonly #grid: GlyphGrid;
  readonly #spans = new Map<string, Span[]>();
  /** How far a glyph's center can be from its origin. */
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

  /** The glyphs that spell `text` in `bbox`. The box alone could include a watermark or a slanted line. */
  findSpan(text: string, bbox: Box): Span | undefined {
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

  /** The glyphs, other than spaces, whose centers are in `box`. */
  centeredIn(box: Box): number[] {
    return this.#grid.within(grow(box, this.#reach)).filter((id) => {
      if (this.selected.has(id) || isSpace(this.#content.glyphs.code[id])) return false;
      const [x0, y0, x1, y1] = this.bodyOf(id);
      return containsPoint(box, (x0 + x1) / 2, (y0 + y1) / 2);
    });
  }

  /** The direction of most of the selected glyphs in `box`, in radians. */
  angleIn(box: Box): number | undefined {
    const angles = this.#grid
      .within(grow(box, this.#reach))
      .filter((id) => this.selected.has(id) && shareIn(this.bodyOf(id), box) > CLIPPED)
      .map((id) => paintOf(this.#content, id))
      .map(({ matrix: [a, b], vertical }) => Math.atan2(b, a) + (vertical ? Math.PI / 2 : 0));
    return angles.sort((a, b) => a - b)[angles.length >> 1];
  }

  /** The letters next to `ids` in the same word that the edge of `cover` cuts through. */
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

  /** Shortens `reach` toward `words`, until it only touches the letters before and after them. */
  trimToNeighbors(reach: Box, words: Box): Box {
    const axis = width(words) >= height(words) ? 0 : 1;
    const box: [number, number, number, number] = [...reach];
    for (const id of this.centeredIn(reach).filter((other) => isLetter(this.#content.glyphs.code[other]))) {
      const { [axis]: start, [axis + 2]: end } = this.bodyOf(id);
      const touch = CLIPPED * (end - start);
      if (start + touch >= words[axis + 2]) box[axis + 2] = Math.min(box[axis + 2], start + touch);
      else if (end - touch <= words[axis]) box[axis] = Math.max(box[axis], end - touch);
    }
    return box;
  }

  /**
   * Selects glyphs, their overprints, and the spaces between them, which would reveal word lengths.
   * Text painted after the paint `below` is a label, not an overprint.
   */
  take(ids: readonly number[], below = Infinity): void {
    const { x, y, code, paint, advance } = this.#content.glyphs;
    for (const id of ids) this.selected.add(id);
    for (const id of ids) {
      let next = id + 1;
      while (isSpace(code[next])) next++;
      if (this.selected.has(next)) for (let space = id + 1; space < next; space++) this.selected.add(space);
      const size = sizeOf(paintOf(this.#content, id));
      // A narrow letter's own neighbor, as in "ll", must stay out of reach.
      const reach = Math.max(SAME_PLACE, Math.min(OVERPRINT_SHIFT, advance[id] / 2) * size);
      for (const other of this.#grid.near(x[id], y[id], reach)) {
        if (code[other] === code[id] && (paint[other] <= below || paint[id] > below))
          this.selected.add(other);
      }
    }
  }

  glyphEdits(): Map<number, GlyphEdit> {
    const { x, y, code } = this.#content.glyphs;
    const listed = new Set<number>();
    for (const id of this.selected)
      for (const other of this.#grid.near(x[id], y[id], 2 * SAME_PLACE)) listed.add(other);
    const glyphEdits = new Map<number, GlyphEdit>();
    for (const id of Int32Array.from(listed).sort())
      glyphEdits.set(id, { x: x[id], y: y[id], code: code[id], remove: this.selected.has(id) });
    return glyphEdits;
  }
}
