import type { Page } from "../api/page.ts";
import { type Box, grow, height, shareIn, union, width } from "../geometry/box.ts";
import { type Pixels, windowOf } from "../model/pixels.ts";
import { Levels } from "../scan/levels.ts";

/** Pixels in a point. */
const SCALE = 2;
const PAPER_PERCENTILE = 0.9;
/** Ink is this many greys darker than its paper. */
const INK = 64;
// In thicknesses of the line.
/** A letter this close is of the same word. */
const LETTER_GAP = 0.12;
const MOST_ALONG = 1;
const MOST_ACROSS = 0.3;
/** A stroke of marker that is thicker than this takes in other lines, and the print beside them. */
const ONE_LINE = 3;
/** In points: a soft edge. */
const MARGIN = 0.75;

/** Moves one side of a window outwards for as long as there is ink just beyond it. */
function push(pixels: Pixels, window: number[], side: number, gap: number, most: number, dark: number): void {
  const [axis, step] = [side % 2, side < 2 ? -1 : 1];
  const hasInk = (line: number): boolean => {
    if (line < 0 || line >= (axis ? pixels.height : pixels.width)) return false;
    for (let at = window[1 - axis]; at < window[3 - axis]; at++) {
      if (pixels.data[axis ? line * pixels.width + at : at * pixels.width + line] < dark) return true;
    }
    return false;
  };
  const start = window[side];
  for (let moved = 1; moved <= Math.min(most, Math.abs(window[side] - start) + gap + 1); moved++) {
    if (hasInk(start + step * moved - (step > 0 ? 1 : 0))) window[side] = start + step * moved;
  }
}

/** Grows the box of some words in a scan to take in all their ink, or marker. A text layer's boxes are rough. */
export async function inkReach(page: Page, bbox: Box): Promise<Box> {
  const thickness = Math.min(width(bbox), height(bbox));
  const marker = (await page.bars()).find((bar) => shareIn(bbox, bar.bbox) >= 0.5)?.bbox;
  if (marker && Math.min(width(marker), height(marker)) <= ONE_LINE * thickness)
    return grow(union(marker, bbox), MARGIN * page.unit);
  const scale = SCALE / page.unit;
  const pixels = await page.render({ bbox: grow(bbox, MOST_ALONG * thickness), scale, grey: true });
  const dark = new Levels(pixels).at(PAPER_PERCENTILE) - INK;
  const window = [...windowOf(pixels, bbox)];
  const along = width(bbox) >= height(bbox) ? 0 : 1;
  const size = thickness * scale;
  for (const side of [along, along + 2])
    push(pixels, window, side, LETTER_GAP * size, MOST_ALONG * size, dark);
  for (const side of [1 - along, 3 - along]) push(pixels, window, side, 0, MOST_ACROSS * size, dark);
  const [x0, y0, x1, y1] = window.map((edge, side) => pixels.bbox[side % 2] + edge / scale);
  return grow([x0, y0, x1, y1], MARGIN * page.unit);
}
