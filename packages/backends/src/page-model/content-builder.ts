import { isBlack } from "@redact-audit/analysis/definitions/appearance";
import { boxOfGlyphs } from "@redact-audit/analysis/text/glyph-box";
import { type Box, EVERYWHERE, grow, intersection } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import { boundsOf, isUprightRectangle, outlineOf } from "@redact-audit/core/geometry/outline";
import type { Color } from "@redact-audit/core/model/color";
import {
  type Annotation,
  type GlyphTable,
  type ImagePaint,
  type PageContent,
  type Paint,
  type ShapePaint,
  type TextPaint,
  UNDECODABLE,
} from "@redact-audit/core/model/content";
import { ShapePacker } from "./packed-shapes.ts";

/** The color, opacity and blend mode of one paint operation. */
export interface Ink {
  color?: Color;
  opacity: number;
  blend?: string;
}

export type TextStyle = Pick<TextPaint, "font" | "matrix" | "vertical" | "mode">;

interface Clip {
  bbox: Box;
  masked: boolean;
  outline?: number[][];
}

const NO_CLIP: Clip = { bbox: EVERYWHERE, masked: false };
const NO_GROUP = { opacity: 1, blend: "Normal" };
const UNIT_SQUARE: Box = [0, 0, 1, 1];
const FIRST_CAPACITY = 4096;
/** Plain shapes are faster to make and to read, so only those after this many paints are packed. */
const MOST_PLAIN_PAINTS = 20_000;
const SPACE = 0x20;
const LAST_CODE_POINT = 0x10ffff;

/** A Type 3 font may use any scale. Widths outside this range, in ems, show that its size is not its em. */
const PLAUSIBLE_ADVANCE = [0.15, 1.6];
const TYPICAL_ADVANCE = 0.5;

/** Broken maps give control codes, which no glyph shows. Tabs and line ends are set as spaces. */
function printable(code: number): number {
  if (code >= SPACE && code < 0x7f) return code;
  if (code === 0x09 || code === 0x0a || code === 0x0d) return SPACE;
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code < 0xa0 || isSurrogate || code > LAST_CODE_POINT ? UNDECODABLE : code;
}

function resized<T extends Float32Array | Int32Array>(column: T, larger: T): T {
  larger.set(column);
  return larger;
}

/** Builds a page's model from an engine's paint operations, so that every backend builds it the same way. */
export class ContentBuilder {
  readonly paints: Paint[] = [];
  readonly annotations: Annotation[] = [];
  /** The annotation whose appearance is being painted. */
  annotation: number | undefined;
  readonly glyphs: GlyphTable = {
    count: 0,
    x: new Float32Array(FIRST_CAPACITY),
    y: new Float32Array(FIRST_CAPACITY),
    advance: new Float32Array(FIRST_CAPACITY),
    code: new Int32Array(FIRST_CAPACITY),
    paint: new Int32Array(FIRST_CAPACITY),
    ligatures: new Map(),
  };
  readonly #page: Box;
  readonly #clips = [NO_CLIP];
  readonly #groups = [NO_GROUP];
  readonly #barsOff: Box[] = [];
  #packer: ShapePacker | undefined;
  #firstOfText = 0;

  constructor(width: number, height: number) {
    this.#page = [0, 0, width, height];
  }

  get #clip(): Clip {
    return this.#clips[this.#clips.length - 1];
  }

  pushClip(outline: number[][]): void {
    const isPlain = outline.length === 1 && isUprightRectangle(outline[0]);
    const { bbox, masked } = this.#clip;
    this.#clips.push({ bbox: intersection(bbox, boundsOf(outline)), masked: masked || !isPlain, outline });
  }

  /** A clip whose shape only pixels can tell: a soft mask, an image mask or text. */
  pushMask(bbox: Box = EVERYWHERE): void {
    this.#clips.push({ bbox: intersection(this.#clip.bbox, bbox), masked: true });
  }

  popClip(): void {
    if (this.#clips.length > 1) this.#clips.pop();
  }

  pushGroup(opacity: number, blend: string): void {
    const outer = this.#groups[this.#groups.length - 1];
    this.#groups.push({ opacity: outer.opacity * opacity, blend: blend === "Normal" ? outer.blend : blend });
  }

  popGroup(): void {
    if (this.#groups.length > 1) this.#groups.pop();
  }

  addShape(
    shape: Pick<ShapePaint, "kind" | "outline" | "evenOdd" | "lineWidth" | "pattern">,
    ink: Ink,
  ): void {
    const { kind, outline, evenOdd, lineWidth, pattern } = shape;
    const { bbox: clip, masked } = this.#clip;
    const bbox = intersection(grow(boundsOf(outline), lineWidth / 2), clip);
    const { color } = ink;
    const opacity = this.#opacity(ink);
    const blend = this.#blend(ink);
    const paint: ShapePaint = {
      kind,
      bbox,
      clip,
      masked,
      color,
      opacity,
      blend,
      annotation: this.annotation,
      outline,
      evenOdd,
      lineWidth,
      pattern,
    };
    if (this.paints.length >= MOST_PLAIN_PAINTS) this.#packer ??= new ShapePacker();
    this.paints.push(this.#packer?.pack(paint) ?? paint);
  }

  /** Fills the whole clip, as a shading does. */
  addPattern(pattern: "tiling" | "shading", ink: Ink): void {
    const outline = this.#clip.outline ?? [outlineOf(intersection(this.#clip.bbox, this.#page))];
    this.addShape({ kind: "fill", outline, evenOdd: false, lineWidth: 0, pattern }, ink);
  }

  addImage(
    image: Pick<ImagePaint, "columns" | "rows" | "stencil" | "oneBit">,
    matrix: Matrix,
    ink: Ink,
  ): void {
    const { bbox: clip, masked } = this.#clip;
    const bbox = intersection(transformBox(UNIT_SQUARE, matrix), clip);
    const state = { color: ink.color, opacity: this.#opacity(ink), blend: this.#blend(ink) };
    this.paints.push({
      kind: "image",
      bbox,
      clip,
      masked,
      ...state,
      annotation: this.annotation,
      matrix,
      ...image,
    });
  }

  /** Adds a glyph to the text paint that the next `endText` makes. */
  addGlyph(x: number, y: number, advance: number, code: number): void {
    const { glyphs } = this;
    if (glyphs.count === glyphs.x.length) this.#growTable();
    const id = glyphs.count++;
    glyphs.x[id] = x;
    glyphs.y[id] = y;
    glyphs.advance[id] = advance;
    glyphs.code[id] = printable(code);
    glyphs.paint[id] = this.paints.length;
  }

  /** Adds a character to the text of the last glyph, which is then a ligature. */
  extendGlyph(code: number): void {
    const { count, code: codes, ligatures } = this.glyphs;
    if (count === 0 || printable(code) === UNDECODABLE) return;
    const soFar = ligatures.get(count - 1) ?? String.fromCodePoint(codes[count - 1]);
    ligatures.set(count - 1, soFar + String.fromCodePoint(printable(code)));
  }

  /** Makes a paint of the glyphs added since the last one, if there are any. */
  endText(style: TextStyle, ink: Ink, { type3 = false, layerOff = false, oneColor = false } = {}): void {
    const first = this.#firstOfText;
    const count = this.glyphs.count - first;
    if (count === 0) return;
    this.#firstOfText += count;
    const { bbox: clip, masked } = this.#clip;
    const matrix = type3 ? this.#emOfType3(style.matrix, first) : style.matrix;
    this.paints.push({
      kind: "text",
      bbox: boxOfGlyphs(this.glyphs, matrix, first, first + count),
      clip,
      masked,
      color: ink.color,
      opacity: this.#opacity(ink),
      blend: this.#blend(ink),
      annotation: this.annotation,
      first,
      count,
      font: style.font,
      matrix,
      vertical: style.vertical,
      mode: style.mode,
      layerOff,
      oneColor,
    });
  }

  /** Takes a fill in a layer that is off, which is no paint of the page. */
  addFillOff(outline: number[][], { color, opacity }: Ink): void {
    if (isBlack(color) && opacity === 1) for (const points of outline) this.#barsOff.push(boundsOf([points]));
  }

  /** Adds the text and bars that appear only when the page is painted with every layer on. */
  addLayersOff({ paints, glyphs: all }: PageContent): void {
    const keyOf = (table: GlyphTable, id: number): string =>
      `${table.x[id]} ${table.y[id]} ${table.code[id]}`;
    const shown = new Set(Array.from({ length: this.glyphs.count }, (_, id) => keyOf(this.glyphs, id)));
    const filled = new Set(this.paints.flatMap(({ kind, bbox }) => (kind === "fill" ? String(bbox) : [])));
    for (const paint of paints) {
      if (paint.kind === "fill" && !filled.has(String(paint.bbox))) this.addFillOff(paint.outline, paint);
      if (paint.kind !== "text") continue;
      for (let id = paint.first; id < paint.first + paint.count; id++) {
        if (shown.has(keyOf(all, id))) continue;
        this.addGlyph(all.x[id], all.y[id], all.advance[id], all.code[id]);
        const ligature = all.ligatures.get(id);
        if (ligature) this.glyphs.ligatures.set(this.glyphs.count - 1, ligature);
      }
      this.endText(paint, paint, { layerOff: true });
    }
  }

  finish(): PageContent {
    const { count, x, y, advance, code, paint, ligatures } = this.glyphs;
    const glyphs = {
      count,
      x: x.subarray(0, count),
      y: y.subarray(0, count),
      advance: advance.subarray(0, count),
      code: code.subarray(0, count),
      paint: paint.subarray(0, count),
      ligatures,
    };
    const [, , width, height] = this.#page;
    const { paints, annotations } = this;
    return {
      width,
      height,
      unit: 1,
      paints,
      glyphs,
      annotations,
      ...(this.#barsOff.length > 0 && { barsOff: this.#barsOff }),
    };
  }

  #opacity(ink: Ink): number {
    return ink.opacity * this.#groups[this.#groups.length - 1].opacity;
  }

  #blend({ blend = "Normal" }: Ink): string {
    return blend === "Normal" ? this.#groups[this.#groups.length - 1].blend : blend;
  }

  /** TeX's bitmap fonts measure in printer's dots, and many turn their glyphs over in `/FontMatrix`. */
  #emOfType3([a, b, c, d]: TextStyle["matrix"], first: number): TextStyle["matrix"] {
    const advances = this.glyphs.advance.subarray(first, this.glyphs.count);
    const mean = advances.reduce((sum, advance) => sum + advance, 0) / advances.length;
    const isOdd = mean > 0 && (mean < PLAUSIBLE_ADVANCE[0] || mean > PLAUSIBLE_ADVANCE[1]);
    const em = isOdd ? mean / TYPICAL_ADVANCE : 1;
    for (let i = 0; i < advances.length; i++) advances[i] /= em;
    const upright = a * d - b * c > 0 ? -em : em;
    return [a * em, b * em, c * upright, d * upright];
  }

  #growTable(): void {
    const { glyphs } = this;
    const capacity = glyphs.count * 2;
    glyphs.x = resized(glyphs.x, new Float32Array(capacity));
    glyphs.y = resized(glyphs.y, new Float32Array(capacity));
    glyphs.advance = resized(glyphs.advance, new Float32Array(capacity));
    glyphs.code = resized(glyphs.code, new Int32Array(capacity));
    glyphs.paint = resized(glyphs.paint, new Int32Array(capacity));
  }
}
