import type { Glyph, Line, SearchableText, Span, Style, Word } from "../api/text.ts";
import { type Box, containsPoint, EMPTY_BOX, enclose, union } from "../geometry/box.ts";
import { BoxIndex } from "../geometry/box-index.ts";
import type { PageContent } from "../model/content.ts";
import { glyphText, isSpace } from "./characters.ts";
import { BODY_BAND, glyphBox, paintOf, sizeOf } from "./glyph-box.ts";
import { joinIntoLines } from "./lines.ts";
import { cutIntoPieces, type Piece, type Pieces } from "./pieces.ts";
import { searchIn } from "./search.ts";
import { appendTokens, LINE_FEED, SPACE, TAB, WORD_GAP } from "./tokens.ts";

/** A line, as a range of the layout's text. */
export interface LineRange {
  start: number;
  end: number;
  angle: number;
}

/** The page's text, and for each of its UTF-16 units the glyph that it comes from, or a negative token. */
interface Written {
  text: string;
  owners: number[];
  lines: LineRange[];
}

const SEPARATORS: Record<number, number> = { [SPACE]: 0x20, [TAB]: 0x09, [LINE_FEED]: 0x0a };

/** Below this, a code point is one UTF-16 unit and stands for itself. */
const PLAIN = 0xd800;

const utf16 = new TextDecoder("utf-16le", { ignoreBOM: true });

/** A page's glyphs as words and lines, with a map from any range of the text back to its boxes. */
export class Layout implements SearchableText {
  readonly content: PageContent;
  readonly #wordGap: number;
  #cut?: Pieces;
  #index?: BoxIndex<Piece>;
  #written?: Written;
  #offsets?: Int32Array;

  /** `wordGap` is the narrowest gap, in ems, that parts two words. */
  constructor(content: PageContent, wordGap = WORD_GAP) {
    this.content = content;
    this.#wordGap = wordGap;
  }

  get cut(): Pieces {
    this.#cut ??= cutIntoPieces(this.content);
    return this.#cut;
  }

  get written(): Written {
    this.#written ??= this.#write();
    return this.#written;
  }

  piecesNear(region: Box): Piece[] {
    this.#index ??= new BoxIndex(this.cut.pieces);
    return this.#index.near(region);
  }

  /** The glyphs, spaces aside, whose centres lie in `region`. */
  glyphsIn(region: Box): number[] {
    const ids: number[] = [];
    for (const piece of this.piecesNear(region)) {
      for (let id = piece.first; id < piece.end; id++) {
        const [x0, y0, x1, y1] = glyphBox(this.content, id, BODY_BAND);
        if (containsPoint(region, (x0 + x1) / 2, (y0 + y1) / 2) && !isSpace(this.content.glyphs.code[id]))
          ids.push(id);
      }
    }
    return ids;
  }

  text(): string {
    return this.written.text;
  }

  search(pattern: RegExp | string): Span[] {
    return searchIn(this, pattern);
  }

  span(start: number, end: number): Span {
    const { text, owners } = this.written;
    const glyphs: number[] = [];
    const boxes = [EMPTY_BOX];
    for (let at = start; at < Math.min(end, owners.length); at++) {
      const id = owners[at];
      if (id === LINE_FEED) boxes.push(EMPTY_BOX);
      if (id < 0 || id === glyphs.at(-1)) continue;
      glyphs.push(id);
      boxes[boxes.length - 1] = union(boxes[boxes.length - 1], glyphBox(this.content, id));
    }
    const filled = boxes.filter((box) => box !== EMPTY_BOX);
    return {
      text: text.slice(start, end).replace(/[\t\n]/g, " "),
      bbox: enclose(filled),
      boxes: filled,
      glyphs,
    };
  }

  /**
   * The ranges of the text that these glyphs make up. A range ends with its line, at any other glyph,
   * and where `together` says that two neighbours part.
   */
  rangesOf(
    ids: Iterable<number>,
    together: (a: number, b: number) => boolean = () => true,
  ): [number, number][] {
    const { owners } = this.written;
    const offsets = this.#offsetsOfGlyphs();
    const starts = Array.from(ids, (id) => offsets[id]).filter((offset) => offset >= 0);
    const ranges: [number, number][] = [];
    for (const start of starts.sort((a, b) => a - b)) {
      let end = start + 1;
      while (owners[end] === owners[start]) end++;
      const last = ranges.at(-1);
      const follows =
        last &&
        (start === last[1] ||
          (start === last[1] + 1 && (owners[last[1]] === SPACE || owners[last[1]] === TAB)));
      if (follows && together(owners[last[1] - 1], owners[start])) last[1] = end;
      else ranges.push([start, end]);
    }
    return ranges;
  }

  /** These glyphs as spans, one to a line, from the top of the page. */
  spansOf(ids: Iterable<number>): Span[] {
    const spans = this.rangesOf(ids).map(([start, end]) => this.span(start, end));
    return spans.sort((a, b) => Math.round(a.bbox[3] - b.bbox[3]) || a.bbox[0] - b.bbox[0]);
  }

  glyph(id: number): Glyph {
    const { glyphs } = this.content;
    const { from, to } = this.cut;
    return {
      id,
      text: glyphText(glyphs, id),
      bbox: glyphBox(this.content, id),
      origin: [glyphs.x[id], glyphs.y[id]],
      advance: to[id] - from[id],
      paint: glyphs.paint[id],
      ...this.#styleOf(id),
    };
  }

  /** The words of `text().slice(start, end)`. */
  words(start: number, end: number): Word[] {
    return [
      ...this.text()
        .slice(start, end)
        .matchAll(/[^ \t\n]+/g),
    ].map((match) => {
      const span = this.span(start + match.index, start + match.index + match[0].length);
      return { ...span, ...this.#styleOf(span.glyphs[0]) };
    });
  }

  lines(): Line[] {
    return this.written.lines.map(({ start, end, angle }) => {
      const span = this.span(start, end);
      return { ...span, ...this.#styleOf(span.glyphs[0]), words: this.words(start, end), angle };
    });
  }

  #styleOf(id: number): Style {
    const paint = paintOf(this.content, id);
    return { font: paint.font, size: sizeOf(paint), colour: paint.colour };
  }

  /** Where each glyph's text starts, or -1 for a space or a glyph printed over its like. */
  #offsetsOfGlyphs(): Int32Array {
    if (!this.#offsets) {
      const { owners } = this.written;
      this.#offsets = new Int32Array(this.content.glyphs.count).fill(-1);
      for (let at = owners.length - 1; at >= 0; at--) if (owners[at] >= 0) this.#offsets[owners[at]] = at;
    }
    return this.#offsets;
  }

  #write(): Written {
    const { glyphs } = this.content;
    const { code, ligatures } = glyphs;
    const owners: number[] = [];
    const units: number[] = [];
    const lines: LineRange[] = [];
    const tokens: number[] = [];
    for (const line of joinIntoLines(this.cut.pieces)) {
      tokens.length = 0;
      appendTokens(tokens, line, glyphs, this.cut, this.#wordGap);
      tokens.push(LINE_FEED);
      const start = owners.length;
      for (const token of tokens) {
        if (token < 0 || (code[token] < PLAIN && (ligatures.size === 0 || !ligatures.has(token)))) {
          units.push(token < 0 ? SEPARATORS[token] : code[token]);
          owners.push(token);
          continue;
        }
        const text = glyphText(glyphs, token);
        for (let at = 0; at < text.length; at++) {
          units.push(text.charCodeAt(at));
          owners.push(token);
        }
      }
      lines.push({ start, end: owners.length - 1, angle: line[0].angle });
    }
    return { text: utf16.decode(new Uint16Array(units)), owners, lines };
  }
}
