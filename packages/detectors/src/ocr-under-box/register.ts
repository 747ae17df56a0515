import { type Box, boxes, type Pixels, type Word, windowOf } from "@redact-audit/core/plugin";

/** How far a layer's words must move to lie on the scan's. */
export type Shift = readonly [number, number];

/** In pixels of the overview. A scan that was cropped or straightened after OCR has moved by about a line. */
const REACH = 14;
const STEP = 2;
/** Another place must be this much better, or the next line down would do as well as the right one. */
const BETTER = 1.12;
const MOST_WORDS = 80;
/** So few words fit anywhere, and the erased among them would be moved on to their neighbours. */
const FEWEST_WORDS = 12;
/** Shares of a glyph's box, from its top. */
const LOWER_CASE = [0.36, 0.76];
const SIDEWAYS_INSET = 0.3;

export const shifted = (box: Box, [dx, dy]: Shift): Box => [
  box[0] + dx,
  box[1] + dy,
  box[2] + dx,
  box[3] + dy,
];

/** The band of a box of text where its lower case is. Text on its side may face either way. */
export function coreOf(box: Box, across: boolean): Box {
  if (!across) return boxes.grow(box, -SIDEWAYS_INSET * boxes.width(box), 0);
  const [top, bottom] = LOWER_CASE.map((share) => box[1] + share * boxes.height(box));
  return [box[0], top, box[2], bottom];
}

export const isAcross = ({ bbox }: Pick<Word, "bbox">): boolean => boxes.width(bbox) >= boxes.height(bbox);

/** The mean step in grey from each pixel to the next. Print has much, and paper and bars have none. */
export function busynessOf(picture: Pixels, regions: readonly Box[]): number {
  const { data, width } = picture;
  let sum = 0;
  let count = 0;
  for (const region of regions) {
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
  const step = Math.ceil(long.length / MOST_WORDS);
  return long.filter((_, index) => index % step === 0);
}

/** Finds where the layer fits the scan best. */
export function register(words: readonly Word[], overview: Pixels): Shift {
  const cores = sampleOf(words).map((word) => coreOf(word.bbox, isAcross(word)));
  if (cores.length < FEWEST_WORDS) return [0, 0];
  const fitAt = (shift: Shift): number =>
    busynessOf(
      overview,
      cores.map((core) => shifted(core, shift)),
    );
  let best: Shift = [0, 0];
  let bestFit = fitAt(best) * BETTER;
  for (let dy = -REACH; dy <= REACH; dy += STEP) {
    for (let dx = -REACH; dx <= REACH; dx += STEP) {
      const shift: Shift = [dx / overview.scale, dy / overview.scale];
      const fit = fitAt(shift);
      if (fit > bestFit) [best, bestFit] = [shift, fit];
    }
  }
  return best;
}
