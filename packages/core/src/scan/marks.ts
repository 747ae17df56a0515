import { area, type Box, enclose, grow, height, width } from "../geometry/box.ts";
import { type Pixels, windowOf } from "../model/pixels.ts";
import { type Blot, findBlots, pixelsIn } from "./blots.ts";
import { Levels } from "./levels.ts";
import { blur, crop, maskOf, placeOf } from "./raster.ts";

/** The ink in a region, less what says nothing: rules, specks, solid bars and the tips of the lines beside it. */
export interface Marks {
  /** The box of each letter, or stroke of a pen. */
  boxes: Box[];
  /** How much they paint, in square points. */
  inked: number;
  /** The share of the region that is of its commonest grey. Paper has most, and a photograph little. */
  plainness: number;
  /** Those marks alone, black on white, as OCR wants them. */
  picture: Pixels;
}

// Lengths are in points.
/** How far round a region to look, to tell its own letters from those that only reach into it. */
export const SURROUND = 8;
/** No stroke of a letter in running text is straight for this long. */
const RULE = 22;
/** The lower case of small print is as tall as this, and dust is not. What is left of a rule is thinner than that. */
const SMALLEST_LETTER = 3;
const THINNEST_LETTER = 1.2;
/** A blot of this thickness that fills its box is a burnt-in bar or a punched hole. */
const SOLID_THICKNESS = 4.5;
const SOLID_FILL = 0.72;
/** A letter belongs to the region from this share of its pixels. A flourish does from this size of the part within. */
const INSIDE = 0.6;
const FLOURISH = 9;

/** Show-through from the back of a sheet is fainter than this, in greys. */
const FAINTEST_INK = 36;
/** Ink's own grey is taken this far into the darkest pixels, so that one speck does not set it. */
const INK_PERCENTILE = 0.005;
/** A pixel is ink from this share of the way there. Hairlines never get as dark as stems. */
const EDGE = 0.45;
const GRAIN = 20;
/** A ground below this grey is dark, and print on it would be light. */
const DARK_GROUND = 100;

/** Clears the straight stretches of a mask that are `longest` pixels or more, across and down. */
function withoutRules(mask: Uint8Array, columns: number, longest: number): Uint8Array {
  const kept = mask.slice();
  const clear = (lines: number, length: number, lineStep: number, step: number): void => {
    for (let line = 0, start = 0; line < lines; line++, start += lineStep) {
      for (let i = 0, run = 0; i <= length; i++) {
        if (i < length && mask[start + i * step]) {
          run++;
          continue;
        }
        // The ragged pixels beside a rule go with it, or they would pass for a long stroke.
        for (let back = i - run; run >= longest && back < i; back++)
          for (let side = line > 0 ? -1 : 0; side <= (line < lines - 1 ? 1 : 0); side++)
            kept[start + side * lineStep + back * step] = 0;
        run = 0;
      }
    }
  };
  clear(mask.length / columns, columns, columns, 1);
  clear(columns, mask.length / columns, 1, columns);
  return kept;
}

function isSolid({ window, pixels }: Blot, point: number): boolean {
  return (
    Math.min(width(window), height(window)) >= SOLID_THICKNESS * point && pixels >= SOLID_FILL * area(window)
  );
}

/** The part of a blot that counts as within `window`: all, none, or what lies there of a long stroke. */
function partIn(blot: Blot, window: Box, point: number): Box | undefined {
  if (pixelsIn(blot, window) >= INSIDE * blot.pixels) return blot.window;
  const part = enclose(
    blot.runs
      .map(([y, x0, x1]): Box => [Math.max(x0, window[0]), y, Math.min(x1, window[2]), y + 1])
      .filter((run) => run[2] > run[0] && run[1] >= window[1] && run[1] < window[3]),
  );
  const isFlourish =
    Math.min(width(part), height(part)) >= FLOURISH * point &&
    pixelsIn(blot, window) >= 2 * FLOURISH * point ** 2;
  return isFlourish ? part : undefined;
}

/** Copies the blots, with a pixel of their soft edge, from `source` to white, with `ground` and `ink` pulled apart. */
function isolate(source: Pixels, blots: Blot[], ground: number, ink: number): Pixels {
  const shown = new Uint8ClampedArray(source.data.length).fill(255);
  for (const { runs } of blots) {
    for (const [y, x0, x1] of runs) {
      for (let row = Math.max(0, y - 1); row <= Math.min(source.height - 1, y + 1); row++) {
        const end = row * source.width + Math.min(source.width, x1 + 1);
        for (let at = row * source.width + Math.max(0, x0 - 1); at < end; at++)
          shown[at] = (255 * (source.data[at] - ink)) / (ground - ink);
      }
    }
  }
  return { ...source, data: new Uint8Array(shown.buffer) };
}

/** Finds the marks in `region` of a grey picture, which should reach `SURROUND` beyond it. */
export function findMarks(pixels: Pixels, region: Box, unit: number): Marks {
  const point = pixels.scale * unit;
  const source = crop(pixels, grow(region, SURROUND * unit));
  const smooth = new Levels(blur(crop(pixels, region), 1));
  const ground = smooth.median;
  const isDark = ground < DARK_GROUND;
  const ink = new Levels(source, region).at(isDark ? 1 - INK_PERCENTILE : INK_PERCENTILE);
  const contrast = Math.max(2 * FAINTEST_INK, Math.abs(ground - ink));
  const mask = isDark
    ? maskOf(source, ground + contrast * EDGE, 255)
    : maskOf(source, 0, ground - contrast * EDGE);

  const window = windowOf(source, region);
  const within = findBlots(withoutRules(mask, source.width, RULE * point), source.width).flatMap((blot) => {
    const part = !isSolid(blot, point) && partIn(blot, window, point);
    return part ? { blot, part } : [];
  });
  const letters = within.filter(
    ({ part }) =>
      Math.min(width(part), height(part)) >= THINNEST_LETTER * point &&
      Math.max(width(part), height(part)) >= SMALLEST_LETTER * point,
  );
  return {
    boxes: letters.map(({ part }) => placeOf(source, part)),
    inked: letters.reduce((sum, { blot }) => sum + pixelsIn(blot, window), 0) / point ** 2,
    plainness: smooth.near(ground, GRAIN),
    picture: isolate(
      source,
      within.map(({ blot }) => blot),
      ground,
      isDark ? ground + contrast : ground - contrast,
    ),
  };
}
