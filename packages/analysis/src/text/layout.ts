import type { Glyph, Line, SearchableText, Span, Style, Word } from "@redact-audit/core/api/text";
import { type Box, containsPoint, enclose } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import type { PageContent } from "@redact-audit/core/model/content";
import { searchIn } from "@redact-audit/core/text/search";
import { glyphText, isSpace } from "./characters.ts";
import { BODY_BAND, boxOfIds, glyphBox, paintOf, sizeOf } from "./glyph-box.ts";
import { joinIntoLines } from "./lines.ts";
import { cutIntoPieces, type Piece, type Pieces } from "./pieces.ts";
import { LINE_FEED, SPACE, TAB, tokensOf, WORD_GAP } from "./tokens.ts";
import { Transcript } from "./transcript.ts";

/** A line, as a range of the layout's text. */
interface LineRange {
  start: number;
  end: number;
  angle: number;
}

/** The page's text, and for each of its UTF-16 units the glyph that it comes from, or a negative token. */
interface Written {
  text: string;
  owners: Int32Array;
  lines: LineRange[];
}

/** The text has no control codes but tabs and line feeds, so only separators are this low. */
const BLANK = 0x20;

/** A page's glyphs as words and lines, with a map from any range of the text back to its boxes. */
export class Layout implements SearchableText {
  readonly content: PageContent;
  readonly #wordGap: number;
  #cut?: Pieces;
  #index?: BoxIndex<Piece>;
  #written?: Written;
  #offsets?: Int32Array;

  /** `wordGap` is the narrowest gap, in ems, that separates two words. */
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

  /** The wanted glyphs, spaces aside, whose centers are in `region`. */
  glyphsIn(region: Box, isWanted: (id: number) => boolean = () => true): number[] {
    const ids: number[] = [];
    for (const piece of this.piecesNear(region)) {
      for (let id = piece.first; id < piece.end; id++) {
        if (isSpace(this.content.glyphs.code[id]) || !isWanted(id)) continue;
        const box = glyphBox(this.content, id, BODY_BAND);
        if (containsPoint(region, (box[0] + box[2]) / 2, (box[1] + box[3]) / 2)) ids.push(id);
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
    const boxes: Box[] = [];
    const stop = Math.min(end, owners.length);
    let boxed = 0;
    for (let at = start, last = -1; at <= stop; at++) {
      const id = at < stop ? owners[at] : LINE_FEED;
      if (id >= 0 && id !== last) {
        glyphs.push(id);
        last = id;
      } else if (id === LINE_FEED && boxed < glyphs.length) {
        boxes.push(boxOfIds(this.content, glyphs, boxed));
        boxed = glyphs.length;
      }
    }
    const bbox = boxes.length === 1 ? boxes[0] : enclose(boxes);
    return { text: text.slice(start, end).replace(/[\t\n]/g, " "), bbox, boxes, glyphs };
  }

  /**
   * The ranges of the text that these glyphs make up. A range ends with its line, at any other glyph,
   * and where `together` says that two neighbors are separate.
   */
  rangesOf(
    ids: Iterable<number>,
    together: (a: number, b: number) => boolean = () => true,
  ): [number, number][] {
    const { owners } = this.written;
    const offsets = this.#offsetsOfGlyphs();
    const starts: number[] = [];
    for (const id of ids) if (offsets[id] >= 0) starts.push(offsets[id]);
    const ranges: [number, number][] = [];
    for (const start of new Int32Array(starts).sort()) {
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
  spansOf(ids: readonly number[]): Span[] {
    if (ids.length === 0) return [];
    const spans = this.rangesOf(ids).map(([start, end]) => this.span(start, end));
    return spans.sort((a, b) => Math.round(a.bbox[3] - b.bbox[3]) || a.bbox[0] - b.bbox[0]);
  }

  sizeOf(id: number): number {
    return sizeOf(paintOf(this.content, id));
  }

  /** The text of these glyphs on one line. */
  textOf(ids: readonly number[]): string {
    return this.spansOf(ids)
      .map((span) => span.text)
      .join(" ");
  }

  glyph(id: number): Glyph {
    const { glyphs } = this.content;
    const { from, to } = this.cut;
    const paint = paintOf(this.content, id);
    return {
      id,
      text: glyphText(glyphs, id),
      bbox: glyphBox(this.content, id),
      origin: [glyphs.x[id], glyphs.y[id]],
      advance: to[id] - from[id],
      paint: glyphs.paint[id],
      font: paint.font,
      size: sizeOf(paint),
      color: paint.color,
      colour: paint.color,
    };
  }

  /** The words of `text().slice(start, end)`. */
  words(start: number, end: number): Word[] {
    const { text } = this.written;
    const words: Word[] = [];
    for (let at = start, from = start; at <= end; at++) {
      if (at < end && text.charCodeAt(at) > BLANK) continue;
      if (at > from) words.push(this.#styled(from, at));
      from = at + 1;
    }
    return words;
  }

  lines(): Line[] {
    return this.written.lines.map(({ start, end, angle }) =>
      Object.assign(this.#styled(start, end), { words: this.words(start, end), angle }),
    );
  }

  /** Fields are named one by one here and in `glyph`: a spread costs ten times as much. */
  #styled(start: number, end: number): Span & Style {
    const { text, bbox, boxes, glyphs } = this.span(start, end);
    const paint = paintOf(this.content, glyphs[0]);
    return {
      text,
      bbox,
      boxes,
      glyphs,
      font: paint.font,
      size: sizeOf(paint),
      color: paint.color,
      colour: paint.color,
    };
  }

  /** Where each glyph's text starts, or -1 for a space or a glyph printed over an identical one. */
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
    const transcript = new Transcript(glyphs);
    const lines: LineRange[] = [];
    for (const line of joinIntoLines(this.cut.pieces)) {
      const start = transcript.length;
      transcript.addLine(tokensOf(line, glyphs, this.cut, this.#wordGap));
      lines.push({ start, end: transcript.length - 1, angle: line[0].angle });
    }
    return { ...transcript.finish(), lines };
  }
}
