import { area, type Box, enclose, grow, overlaps } from "@redact-audit/core/geometry/box";
import { type Pixels, windowOf } from "@redact-audit/core/model/pixels";
import { BRIGHTNESS } from "../definitions/appearance.ts";
import { longSide, shortSide } from "../definitions/dimensions.ts";
import { type Component, findComponents, pixelsIn, runsOf } from "./connected-components.ts";
import { blur, keepFitting, maskOf } from "./filters.ts";
import { Levels } from "./levels.ts";
import { crop, placeOf } from "./raster.ts";

/** The ink in a region, without rules, specks, solid bars and the tips of the lines beside it. */
export interface Marks {
  /** The box of each letter, or stroke of a pen. */
  boxes: Box[];
  /** How much they paint, in square points. */
  inked: number;
  /** The share of the region that is of its most common gray. Paper has most, and a photograph little. */
  plainness: number;
  /** Those marks alone, black on white, ready for OCR. */
  readonly picture: Pixels;
}

// Lengths are in points.
/** How far around a region to look, to tell its own letters from those that only reach into it. */
export const SURROUND = 8;
/** No stroke of a letter in running text is straight for this long. */
const RULE = 22;
/** The lower case of small print is as tall as this, and dust is not. What is left of a rule is thinner than that. */
const SMALLEST_LETTER = 3;
const THINNEST_LETTER = 1.2;
/** A component of this thickness that fills its box is a burned-in bar or a punched hole. */
const SOLID_THICKNESS = 4.5;
const SOLID_FILL = 0.72;
/** A letter belongs to the region from this share of its pixels. A flourish does from this size of the part within. */
const INSIDE = 0.6;
const FLOURISH = 9;

/** Show-through from the back of a sheet is fainter than this, in grays. */
const FAINTEST_INK = 36;
/** Ink's own gray is taken this far into the darkest pixels, so that one speck does not set it. */
const INK_PERCENTILE = 0.005;
/** A pixel is ink from this share of the way there. Hairlines never get as dark as stems. */
const EDGE = 0.45;
const GRAIN = 20;

/** Clears the straight stretches of a mask that are `longest` pixels or more, across and down. */
function withoutRules(mask: Uint8Array, columns: number, longest: number): Uint8Array {
  const kept = mask.slice();
  // The ragged pixels beside a rule go with it, or they would pass for a long stroke.
  const clear = (rules: Uint8Array, sideways: number, upward: number): void => {
    const { count, y, x0, x1 } = runsOf(rules, columns);
    for (let run = 0; run < count; run++) {
      const [left, right] = [Math.max(0, x0[run] - sideways), Math.min(columns, x1[run] + sideways)];
      for (let row = Math.max(0, y[run] - upward); row <= y[run] + upward; row++)
        kept.fill(0, row * columns + left, row * columns + right);
    }
  };
  clear(keepFitting(mask, columns, [longest, 1]), 0, 1);
  clear(keepFitting(mask, columns, [1, longest]), 1, 0);
  return kept;
}

function isSolid({ window, pixels }: Component, point: number): boolean {
  return shortSide(window) >= SOLID_THICKNESS * point && pixels >= SOLID_FILL * area(window);
}

/** The part of a component that counts as within `window`: all, none, or what is there of a long stroke. */
function partIn(component: Component, window: Box, point: number): Box | undefined {
  if (pixelsIn(component, window) >= INSIDE * component.pixels) return component.window;
  if (!overlaps(component.window, window)) return undefined;
  const part = enclose(
    component.runs
      .map(([y, x0, x1]): Box => [Math.max(x0, window[0]), y, Math.min(x1, window[2]), y + 1])
      .filter((run) => run[2] > run[0] && run[1] >= window[1] && run[1] < window[3]),
  );
  const isFlourish =
    shortSide(part) >= FLOURISH * point && pixelsIn(component, window) >= 2 * FLOURISH * point ** 2;
  return isFlourish ? part : undefined;
}

/** Copies the components, with a pixel of their soft edge, from `source` to white, with `background` and `ink` pulled apart. */
function isolate(source: Pixels, components: Component[], background: number, ink: number): Pixels {
  const shown = new Uint8ClampedArray(source.data.length).fill(255);
  for (const { runs } of components) {
    for (const [y, x0, x1] of runs) {
      for (let row = Math.max(0, y - 1); row <= Math.min(source.height - 1, y + 1); row++) {
        const end = row * source.width + Math.min(source.width, x1 + 1);
        for (let at = row * source.width + Math.max(0, x0 - 1); at < end; at++)
          shown[at] = (255 * (source.data[at] - ink)) / (background - ink);
      }
    }
  }
  return { ...source, data: new Uint8Array(shown.buffer) };
}

/** Finds the marks in `region` of a gray picture, which should reach `SURROUND` beyond it. */
export function findMarks(pixels: Pixels, region: Box, unit: number): Marks {
  const point = pixels.scale * unit;
  const source = crop(pixels, grow(region, SURROUND * unit));
  const smooth = new Levels(blur(crop(pixels, region), 1));
  const background = smooth.median;
  const isDark = background < BRIGHTNESS.dark;
  const ink = new Levels(source, region).at(isDark ? 1 - INK_PERCENTILE : INK_PERCENTILE);
  const contrast = Math.max(2 * FAINTEST_INK, Math.abs(background - ink));
  const mask = isDark
    ? maskOf(source, background + contrast * EDGE, 255)
    : maskOf(source, 0, background - contrast * EDGE);

  const window = windowOf(source, region);
  const within = findComponents(withoutRules(mask, source.width, RULE * point), source.width).flatMap(
    (component) => {
      const part = !isSolid(component, point) && partIn(component, window, point);
      return part ? { component, part } : [];
    },
  );
  const letters = within.filter(
    ({ part }) => shortSide(part) >= THINNEST_LETTER * point && longSide(part) >= SMALLEST_LETTER * point,
  );
  let picture: Pixels | undefined;
  return {
    boxes: letters.map(({ part }) => placeOf(source, part)),
    inked: letters.reduce((sum, { component }) => sum + pixelsIn(component, window), 0) / point ** 2,
    plainness: smooth.near(background, GRAIN),
    // Most marks are only counted.
    get picture() {
      const components = within.map(({ component }) => component);
      picture ??= isolate(
        source,
        components,
        background,
        isDark ? background + contrast : background - contrast,
      );
      return picture;
    },
  };
}
