import type { Cause } from "../api/concealment.ts";
import { type Box, grow, isWithin, overlaps } from "../geometry/box.ts";
import { colourDistance, WHITE } from "../model/colour.ts";
import type { PageContent, Paint } from "../model/content.ts";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Piece } from "../text/pieces.ts";
import type { Run } from "./runs.ts";

/** The glyphs, by cause, of whole pieces that are concealed beyond doubt. */
export type Evident = Map<Cause, number[]>;

/** White in CMYK or under a profile comes out within this of paper. */
const AS_PAPER = 4;
/** In ems: how far a piece's box reaches beyond its ink, into the lines above and below. */
const SLACK = 0.2;
/** Each white piece is tried against every paint, so on a crowded page pixels are cheaper. */
const MOST_TRIALS = 1e5;

const isWhite = ({ colour, blend }: Paint): boolean =>
  !!colour && blend === "Normal" && colourDistance(colour, WHITE) <= AS_PAPER;

function isPlainWhite(piece: Piece, content: PageContent, smallest: number): boolean {
  for (let id = piece.first; id < piece.end; ) {
    const paint = paintOf(content, id);
    const isPlain = paint.oneColour && paint.mode === "fill" && paint.opacity === 1 && !paint.layerOff;
    if (!isPlain || !isWhite(paint) || paint.masked || sizeOf(paint) < smallest) return false;
    if (!isWithin(piece.bbox, paint.clip)) return false;
    id = paint.first + paint.count;
  }
  return true;
}

function isAlone(piece: Piece, layout: Layout): boolean {
  const { paints, glyphs } = layout.content;
  const isPaperBehind = (paint: Paint, id: number): boolean =>
    id < glyphs.paint[piece.first] && isWhite(paint);
  const core = grow(piece.bbox, -SLACK * piece.size);
  return (
    layout.piecesNear(core).every((other) => other === piece) &&
    paints.every(
      (paint, id) => paint.kind === "text" || !overlaps(paint.bbox, piece.bbox) || isPaperBehind(paint, id),
    )
  );
}

/**
 * Text that lies wholly off the page, or is white with nothing but paper behind it. Printers put such
 * slugs on every page of a book, and they need no picture. `smallest` is the least size that can be seen.
 */
export function findEvident(layout: Layout, smallest: number): Evident {
  const { content } = layout;
  const page: Box = [0, 0, content.width, content.height];
  const evident: Evident = new Map();
  const isOdd = (paint: Paint): boolean =>
    paint.kind === "text" && (!isWithin(paint.bbox, page) || isWhite(paint));
  if (!content.paints.some(isOdd)) return evident;
  let trials = 0;
  const causeOf = (piece: Piece): Cause | undefined => {
    if (!overlaps(piece.bbox, page)) return "off-page";
    if (!isPlainWhite(piece, content, smallest) || !isWithin(piece.bbox, page)) return undefined;
    trials += content.paints.length;
    return trials <= MOST_TRIALS && isAlone(piece, layout) ? "background" : undefined;
  };
  for (const piece of layout.cut.pieces) {
    const cause = causeOf(piece);
    if (!cause) continue;
    const ids = evident.get(cause) ?? [];
    evident.set(cause, ids);
    for (let id = piece.first; id < piece.end; id++) ids.push(id);
  }
  return evident;
}

export function runsOf(evident: Evident, layout: Layout): Run[] {
  return [...evident].flatMap(([cause, ids]) =>
    layout.rangesOf(ids).map(([start, end]) => {
      const { text, bbox, boxes, glyphs } = layout.span(start, end);
      const size = sizeOf(paintOf(layout.content, glyphs[0]));
      return { text, bbox, boxes, glyphs, start, end, size, cause, patches: [] };
    }),
  );
}
