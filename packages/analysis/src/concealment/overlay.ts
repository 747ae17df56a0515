import { grow, intersection, overlaps } from "@redact-audit/core/geometry/box";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import { brightness, type Color, colorDistance, WHITE } from "@redact-audit/core/model/color";
import type { Paint, TextPaint } from "@redact-audit/core/model/content";
import { BRIGHTNESS, SIMILAR_COLOR } from "../definitions/appearance.ts";
import { shortSide } from "../definitions/dimensions.ts";
import { isSpace } from "../text/characters.ts";
import { BODY_BAND, glyphBox, paintOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Piece } from "../text/pieces.ts";
import { eachPatch, isThin, MARKER, type Patch, shareOf } from "./patches.ts";

/** What may hide one glyph. */
export interface Touch {
  /** Those above it, and those below that may be of its color. */
  patches: Patch[];
  /** How much of it they paint, by estimate: the solid ones, and the lines of a hatch. */
  solid: number;
  hatched: number;
}

/** A backdrop replaces what lay behind a glyph from this share of it. */
const BACKDROP_SHARE = 0.6;
export const FAINT = 0.1;
const OPAQUE = 0.95;
/** An image or shading behind text may be its highlight up to this many times the text's size. */
export const HIGHLIGHT_HEIGHT = 5;
/** An image of no more rows or columns than this is a swatch of color, however large it is drawn. */
const SWATCH = 8;

const isAlike = (a: Color | undefined, b: Color | undefined): boolean =>
  !!a && !!b && colorDistance(a, b) <= SIMILAR_COLOR;

/** How much a paint counts toward hiding what is under it. It takes several translucent ones. */
function weightOf({ opacity, blend, color }: Paint): number {
  const onlyTints =
    (blend === "Multiply" || blend === "Darken") && color && brightness(color) > BRIGHTNESS.midGray;
  return onlyTints ? 0 : opacity ** 3;
}

/** The model does not say how a stroke ends, so a marker's is taken to have caps, and rendering decides. */
function withCaps(patch: Patch): Patch {
  const { paint, segment } = patch;
  if (!segment || paint.kind !== "stroke" || paint.lineWidth < MARKER) return patch;
  const [x0, y0, x1, y1] = segment;
  const half = paint.lineWidth / 2;
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [dx, dy] = length > 0 ? [(half * (x1 - x0)) / length, (half * (y1 - y0)) / length] : [half, 0];
  return {
    ...patch,
    bbox: intersection(grow(boundsOf([segment]), half), paint.clip),
    segment: [x0 - dx, y0 - dy, x1 + dx, y1 + dy],
  };
}

/** Whether a patch behind text may be of the text's color. */
function mayMatch({ paint, bbox }: Patch, text: TextPaint, size: number): boolean {
  if (paint.color) return isAlike(paint.color, text.color);
  if (paint.kind === "fill" && paint.pattern === "tiling") return true;
  const isSwatch = paint.kind === "image" && Math.min(paint.columns, paint.rows) <= SWATCH;
  return isSwatch || shortSide(bbox) <= HIGHLIGHT_HEIGHT * size;
}

const isPlainBackdrop = ({ color, kind, opacity, masked, blend }: Paint): boolean =>
  !!color && kind !== "image" && opacity >= OPAQUE && !masked && blend === "Normal";

/** What is on top of and behind each glyph, from one pass over the paints in order. */
export class Overlay {
  readonly touches = new Map<number, Touch>();
  /** For each glyph, 1 if the color behind it may be its own. */
  readonly blendsIn: Uint8Array;
  /** For each glyph, 1 if a scanned page is painted over it. */
  readonly behindScan: Uint8Array;
  /** For each paint, 1 if any of the above may hold for one of its glyphs. */
  readonly marked: Uint8Array;
  readonly #layout: Layout;
  readonly #pageScans: ReadonlySet<number>;

  constructor(layout: Layout, pageScans: ReadonlySet<number>) {
    const { glyphs, paints } = layout.content;
    this.#layout = layout;
    this.#pageScans = pageScans;
    this.blendsIn = new Uint8Array(glyphs.count);
    this.behindScan = new Uint8Array(glyphs.count);
    this.marked = new Uint8Array(paints.length);
    paints.forEach((paint, id) => {
      if (paint.kind !== "text" || !isAlike(paint.color, WHITE)) return;
      this.blendsIn.fill(1, paint.first, paint.first + paint.count);
      this.marked[id] = 1;
    });
    const meet = (bare: Patch): void => {
      const capped = withCaps(bare);
      // A thick stroke behind text is a table's rule, and pens write on top.
      for (const piece of layout.piecesNear(capped.bbox))
        this.#meet(bare.id > glyphs.paint[piece.first] ? capped : bare, piece);
    };
    paints.forEach((paint, id) => {
      // A stroke has a patch for each segment, and most of a chart's are far from any text.
      const isFar = paint.kind === "stroke" && layout.piecesNear(paint.bbox).length === 0;
      if (paint.opacity >= FAINT && !isFar) eachPatch(layout.content, id, meet);
    });
  }

  #meet(patch: Patch, piece: Piece): void {
    const { content } = this.#layout;
    const { glyphs } = content;
    for (let first = piece.first, end = first; first < piece.end; first = end) {
      const text = paintOf(content, first);
      end = Math.min(piece.end, text.first + text.count);
      const isAbove = patch.id > glyphs.paint[first];
      const mayHide = isAbove ? weightOf(patch.paint) > 0 : mayMatch(patch, text, piece.size);
      const mayShow = !isAbove && !mayHide && isPlainBackdrop(patch.paint);
      if (text === patch.paint || !(mayHide || (mayShow && this.marked[glyphs.paint[first]]))) continue;
      this.marked[glyphs.paint[first]] = 1;
      for (let id = first; id < end; id++) {
        if (mayShow && !this.blendsIn[id]) continue;
        const body = glyphBox(content, id, BODY_BAND);
        if (!overlaps(body, patch.bbox) || isSpace(glyphs.code[id])) continue;
        const share = shareOf(patch, body);
        if (isAbove) this.#above(patch, id, share, piece.size);
        else this.#below(patch, id, share, piece.size, mayHide);
      }
    }
  }

  #above(patch: Patch, id: number, share: number, size: number): void {
    if (
      this.#pageScans.has(patch.id) &&
      !patch.paint.masked &&
      !patch.paint.color &&
      weightOf(patch.paint) === 1
    ) {
      this.behindScan[id] = 1;
      this.touches.delete(id);
    } else {
      this.#touch(patch, id, share * weightOf(patch.paint), size);
    }
  }

  #below(patch: Patch, id: number, share: number, size: number, mayHide: boolean): void {
    if (mayHide) this.#touch(patch, id, share, size);
    if (share < BACKDROP_SHARE) return;
    this.blendsIn[id] = Number(mayHide);
    if (!mayHide) this.touches.delete(id);
  }

  #touch(patch: Patch, id: number, share: number, size: number): void {
    if (share === 0) return;
    const touch = this.touches.get(id) ?? { patches: [], solid: 0, hatched: 0 };
    this.touches.set(id, touch);
    touch.patches.push(patch);
    if (isThin(patch, size * BODY_BAND[1])) touch.hatched += share;
    else touch.solid += share;
  }
}
