import { findComponents } from "@redact-audit/analysis/scan/connected-components";
import { area, type Box, height, isWithin, width } from "@redact-audit/core/geometry/box";

/** A mask is sampled at every so many pixels, which no word is small enough to slip between. */
const STEP = 3;
/** In samples: room for a short word in small print. */
const SMALLEST_HOLE = [8, 3];
/** An eraser's track fills at least this share of its box. The space around a cut-out or a logo is more ragged. */
const SOLID = 0.6;
/** What reaches the picture's edge, or spans `LARGE` of it, must be a plain rectangle, or it is a background or a frame. */
const RECTANGULAR = 0.95;
const LARGE = 0.4;
/** A picture that is mostly transparent is a cut-out, and was not erased in places. */
const MAX_TRANSPARENT = 0.6;
const MAX_HOLES = 64;
/** With this many opaque islands in it, a hole is the clear background of lettering that a reader sees. */
const LETTERING = 6;

/** The regions that were erased from an otherwise opaque picture, within the unit square. */
export function findHoles(
  columns: number,
  rows: number,
  isTransparent: (x: number, y: number) => boolean,
): Box[] {
  const [across, down] = [Math.ceil(columns / STEP), Math.ceil(rows / STEP)];
  const mask = new Uint8Array(across * down);
  let transparent = 0;
  for (let y = 0, at = 0; y < rows; y += STEP) {
    for (let x = 0; x < columns; x += STEP, at++) {
      mask[at] = Number(isTransparent(x, y));
      transparent += mask[at];
    }
  }
  if (transparent === 0 || transparent > MAX_TRANSPARENT * mask.length) return [];
  let opaque: Box[] | undefined;
  const hasLettering = (hole: Box): boolean => {
    opaque ??= findComponents(
      mask.map((isClear) => 1 - isClear),
      across,
    ).map(({ window }) => window);
    return opaque.filter((part) => isWithin(part, hole)).length >= LETTERING;
  };
  const holes = findComponents(mask, across).filter(({ window, pixels }) => {
    const [short, long] = [width(window), height(window)].sort((a, b) => a - b);
    const isAtEdge = window[0] === 0 || window[1] === 0 || window[2] === across || window[3] === down;
    const isLarge = area(window) >= LARGE * mask.length;
    const isFilled = pixels >= (isAtEdge || isLarge ? RECTANGULAR : SOLID) * area(window);
    return long >= SMALLEST_HOLE[0] && short >= SMALLEST_HOLE[1] && isFilled;
  });
  return holes
    .sort((a, b) => b.pixels - a.pixels)
    .slice(0, MAX_HOLES)
    .filter(({ window }) => !hasLettering(window))
    .map(({ window: [x0, y0, x1, y1] }) => [x0 / across, y0 / down, x1 / across, y1 / down]);
}

/** An opacity below this, out of 255, shows nothing. */
export const TRANSPARENT = 8;
