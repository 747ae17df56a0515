import type { Box } from "@redact-audit/core/geometry/box";
import type { PageContent, TextPaint } from "@redact-audit/core/model/content";
import { isSpace } from "./characters.ts";
import { boxOfRange, impliedAdvance, sizeOf } from "./glyph-box.ts";

// Distances are in ems.
/** Wider than any letter spacing or word space in prose, and narrower than a column's gutter. */
export const PIECE_GAP = 0.7;
/** Superscripts and subscripts stay on their line. */
export const BASELINE_SHIFT = 0.45;
/** TeX steps back to set a letter under its accent. */
const STEP_BACK = 0.3;

/** Glyphs that follow each other closely, both in paint order and along one baseline. */
export interface Piece {
  /** The ids of its glyphs, from `first` up to `end`. It starts and ends with ink, not a space. */
  first: number;
  end: number;
  bbox: Box;
  /** The direction of writing, in whole degrees. */
  angle: number;
  size: number;
  /** Its extent along that direction, and its baseline's place across it. */
  from: number;
  to: number;
  across: number;
}

export interface Pieces {
  /** In paint order. */
  pieces: Piece[];
  /** Where each glyph starts and stops along its direction of writing. */
  from: Float32Array;
  to: Float32Array;
}

function directionOf({ matrix: [a, b, c, d], vertical }: TextPaint): [number, number, number] {
  const [dx, dy] = vertical ? [-c, -d] : [a, b];
  const em = Math.sqrt(dx * dx + dy * dy);
  return em > 0 ? [dx / em, dy / em, em] : [1, 0, 0];
}

/** Cuts a page's glyphs into pieces. This runs on every glyph of every page, so it makes few objects. */
export function cutIntoPieces(content: PageContent): Pieces {
  const { count, x, y, advance, code } = content.glyphs;
  const from = new Float32Array(count);
  const to = new Float32Array(count);
  const pieces: Piece[] = [];
  let piece: Piece | undefined;
  let wasOff = false;
  for (const paint of content.paints) {
    if (paint.kind !== "text") continue;
    const [ux, uy, em] = directionOf(paint);
    const angle = uy === 0 && ux > 0 ? 0 : (Math.round((Math.atan2(uy, ux) * 180) / Math.PI) + 360) % 360;
    const size = sizeOf(paint);
    if (piece && (piece.angle !== angle || wasOff !== paint.layerOff)) piece = undefined;
    wasOff = paint.layerOff;
    for (let id = paint.first, end = id + paint.count; id < end; id++) {
      const start = x[id] * ux + y[id] * uy;
      const across = y[id] * ux - x[id] * uy;
      const along = advance[id] || Math.max(0, impliedAdvance(content.glyphs, id, paint.matrix));
      const stop = start + (paint.vertical ? em : along * em);
      from[id] = start;
      to[id] = stop;
      // A singular matrix can put a glyph at no place at all.
      if (isSpace(code[id]) || !Number.isFinite(stop + across)) continue;
      const reach = piece && piece.size > size ? piece.size : size;
      if (
        piece &&
        Math.abs(across - piece.across) <= BASELINE_SHIFT * reach &&
        start - piece.to <= PIECE_GAP * reach &&
        start >= from[piece.end - 1] - STEP_BACK * reach
      ) {
        piece.end = id + 1;
        if (stop > piece.to) piece.to = stop;
        if (size > piece.size) {
          piece.size = size;
          piece.across = across;
        }
      } else {
        piece = { first: id, end: id + 1, bbox: paint.bbox, angle, size, from: start, to: stop, across };
        pieces.push(piece);
      }
    }
  }
  for (const each of pieces) each.bbox = boxOfRange(content, each.first, each.end);
  return { pieces, from, to };
}
