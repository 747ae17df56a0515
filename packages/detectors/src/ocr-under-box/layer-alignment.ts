import { type Box, boxes, type Pixels, type Word, windowOf } from "@redact-audit/analysis/plugin";

/** How far a text layer must move to line up with its scan. */
export type Offset = readonly [number, number];

/** In pixels of the overview. A scan that was cropped or straightened after OCR has moved by about a line. */
const REACH = 14;
const STEP = 2;
/** Another place must be this much better, or the next line down would do as well as the right one. */
const BETTER = 1.12;
const MAX_WORDS = 80;
/** Fewer words than this would fit anywhere, and erased ones would be shifted onto their neighbors. */
const MIN_WORDS = 12;
/** Shares of a glyph's box, from its top. */
const LOWER_CASE = [0.36, 0.76];
const SIDEWAYS_INSET = 0.3;

export const shifted = (box: Box, [dx, dy]: Offset): Box => [
  box[0] + dx,
  box[1] + dy,
  box[2] + dx,
  box[3] + dy,
];

export const isHorizontal = (box: Box): boolean => boxes.width(box) >= boxes.height(box);

/** The part of a text box that lowercase letters fill, plus `reach` at each end. Sideways text may face either way. */
export function lowercaseBandOf(box: Box, horizontal = isHorizontal(box), reach = 0): Box {
  if (!horizontal) return boxes.grow(box, -SIDEWAYS_INSET * boxes.width(box), reach);
  const [top, bottom] = LOWER_CASE.map((share) => box[1] + share * boxes.height(box));
  return [box[0] - reach, top, box[2] + reach, bottom];
}

/** The mean change in gray between neighboring pixels. It is high in print, and near zero on paper and bars. */
export function edgeDensityOf(picture: Pixels, regions: readonly Box[], offset: Offset): number {
  const { data, width } = picture;
  let sum = 0;
  let count = 0;
  for (const region of regions.map((box) => shifted(box, offset))) {
    const [x0, y0, x1, y1] = windowOf(picture, region);
    for (let y = Math.max(1, y0); y < y1; y++) {
      for (let at = y * width + Math.max(1, x0); at < y * width + x1; at++)
        sum += Math.abs(data[at] - data[at - 1]) + Math.abs(data[at] - data[at - width]);
    }
    count += boxes.area(region) * picture.scale ** 2;
  }
  return sum / Math.max(1, count);
}

/** An even sample of the words that are long enough to show which way they run. */
export function sampleOf(words: readonly Word[]): Word[] {
  const long = words.filter((word) => word.glyphs.length > 2);
  const step = Math.ceil(long.length / MAX_WORDS);
  return long.filter((_, index) => index % step === 0);
}

/** Finds where the layer fits the scan best. */
export function findOffset(words: readonly Word[], overview: Pixels): Offset {
  const bands = sampleOf(words).map((word) => lowercaseBandOf(word.bbox));
  if (bands.length < MIN_WORDS) return [0, 0];
  const fitAt = (offset: Offset): number => edgeDensityOf(overview, bands, offset);
  let best: Offset = [0, 0];
  let bestFit = fitAt(best) * BETTER;
  for (let dy = -REACH; dy <= REACH; dy += STEP) {
    for (let dx = -REACH; dx <= REACH; dx += STEP) {
      const offset: Offset = [dx / overview.scale, dy / overview.scale];
      const fit = fitAt(offset);
      if (fit > bestFit) [best, bestFit] = [offset, fit];
    }
  }
  return best;
}
