import type { Cause } from "@redact-audit/core/api/concealment";
import { grow, isWithin, overlaps } from "@redact-audit/core/geometry/box";
import { colorDistance, WHITE } from "@redact-audit/core/model/color";
import type { PageContent, Paint } from "@redact-audit/core/model/content";
import { pageBox } from "../definitions/dimensions.ts";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Piece } from "../text/pieces.ts";

/** The glyphs, by cause, of whole pieces that are certainly concealed. */
export type TriviallyHidden = Map<Cause, number[]>;

/** White in CMYK or under a profile comes out within this of paper. */
const AS_PAPER = 4;
/** In ems: how far a piece's box reaches beyond its ink, into the lines above and below. */
const SLACK = 0.2;
/** Each white piece is tried against every paint, so on a crowded page pixels are cheaper. */
const MOST_TRIALS = 1e5;

const isPureWhite = ({ color, blend }: Paint): boolean =>
  !!color && blend === "Normal" && colorDistance(color, WHITE) <= AS_PAPER;

function isPlainWhite(piece: Piece, content: PageContent, smallest: number): boolean {
  for (let id = piece.first; id < piece.end; ) {
    const paint = paintOf(content, id);
    const isPlain = paint.oneColor && paint.mode === "fill" && paint.opacity === 1 && !paint.layerOff;
    if (!isPlain || !isPureWhite(paint) || paint.masked || sizeOf(paint) < smallest) return false;
    if (!isWithin(piece.bbox, paint.clip)) return false;
    id = paint.first + paint.count;
  }
  return true;
}

function isAlone(piece: Piece, layout: Layout): boolean {
  const { paints, glyphs } = layout.content;
  const isPaperBehind = (paint: Paint, id: number): boolean =>
    id < glyphs.paint[piece.first] && isPureWhite(paint);
  const core = grow(piece.bbox, -SLACK * piece.size);
  return (
    layout.piecesNear(core).every((other) => other === piece) &&
    paints.every(
      (paint, id) => paint.kind === "text" || !overlaps(paint.bbox, piece.bbox) || isPaperBehind(paint, id),
    )
  );
}

/**
 * Text that is wholly off the page, or is white with nothing but paper behind it. Printers put such
 * marks on every page of a book, and they need no picture. `smallest` is the least size that can be seen.
 */
export function findTriviallyHidden(layout: Layout, smallest: number): TriviallyHidden {
  const { content } = layout;
  const page = pageBox(content);
  const trivial: TriviallyHidden = new Map();
  const isOdd = (paint: Paint): boolean =>
    paint.kind === "text" && (!isWithin(paint.bbox, page) || isPureWhite(paint));
  if (!content.paints.some(isOdd)) return trivial;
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
    const ids = trivial.get(cause) ?? [];
    trivial.set(cause, ids);
    for (let id = piece.first; id < piece.end; id++) ids.push(id);
  }
  return trivial;
}
