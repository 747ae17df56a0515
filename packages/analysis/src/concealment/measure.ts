import { type Box, grow, isEmpty } from "@redact-audit/core/geometry/box";
import { brightness, type Color, WHITE } from "@redact-audit/core/model/color";
import { type Pixels, windowOf } from "@redact-audit/core/model/pixels";
import { BRIGHTNESS } from "../definitions/appearance.ts";
import { type PictureRows, startOfRow } from "./picture-rows.ts";

/** What the page shows in a glyph's place when the glyph is left out. */
export interface Background {
  /** The mean color. */
  color: Color;
  /** The share of pixels that stand out from the rest: 0 on paper or a plain box. */
  clutter: number;
  /** The share of the pixels that are dark, and the share of rows and columns that are not in a wide gap. */
  dark: number;
  spread: number;
  /** The brightness of the darkest pixels. */
  darkest: number;
  /** How far the lightest pixels are from those, and the largest step from one pixel to the next. */
  contrast: number;
  steepest: number;
}

/** With more than this share of a run's ink left, such as the upper half of each letter, it can be read. */
export const UNREADABLE = 0.3;

/** A pixel is a glyph's ink from this darkness, out of 255, in the picture of the glyph alone. */
const INK = 80;
/** The smallest difference that a reader notices. The eye tells pale grays apart better than dark ones. */
const NOTICED_ON_LIGHT = 14;
const NOTICED_ON_DARK = 40;
/** Where two patches meet within a pixel, anti-aliasing lets up to a quarter of what is under them through. */
const SEAM = 66;
/** Pixels that differ by this much are of two kinds, such as paper and hatching. */
const CONTRAST = 48;
/** A pixel that a line crosses has at least this share of the line's darkness. */
const CROSSED = 0.4;
/** A clear stretch of more than this share of the text's height is not a gap between the lines of a hatch. */
const WIDEST_GAP = 0.25;
/** The darkest, middle and lightest pixels, leaving out specks. */
const RANKS = [0.03, 0.5, 0.97];

/** The share of a glyph's ink that makes a difference to the page, or nothing if it has no ink. */
export function visibleShare(
  box: Box,
  [seen, without, ink]: PictureRows[],
  hasSeams: boolean,
): number | undefined {
  const [x0, y0, x1, y1] = windowOf(ink, box);
  const a = seen.data;
  const b = without.data;
  let total = 0;
  let visible = 0;
  for (let y = y0; y < y1; y++) {
    const [inSeen, inWithout, inInk] = [startOfRow(seen, y), startOfRow(without, y), startOfRow(ink, y)];
    for (let x = x0; x < x1; x++) {
      const darkness = 255 - ink.data[inInk + x];
      if (darkness < INK) continue;
      const i = (inSeen + x) * 3;
      const j = (inWithout + x) * 3;
      const difference = Math.max(
        Math.abs(a[i] - b[j]),
        Math.abs(a[i + 1] - b[j + 1]),
        Math.abs(a[i + 2] - b[j + 2]),
      );
      const isDark = Math.max(b[j], b[j + 1], b[j + 2]) < BRIGHTNESS.dark;
      const noticed = hasSeams ? SEAM : isDark ? NOTICED_ON_DARK : NOTICED_ON_LIGHT;
      total += darkness;
      if (difference * 255 > noticed * darkness) visible += darkness;
    }
  }
  return total > 0 ? visible / total : undefined;
}

/**
 * How closely the page's pixels in a glyph's place follow the glyph's ink, from 0 to 1. It is high where the
 * letter is also drawn as an outline or in a picture, so that the page looks the same without the glyph.
 */
export function likenessOf(box: Box, seen: PictureRows, ink: PictureRows): number {
  const [x0, y0, x1, y1] = windowOf(ink, box);
  const inks: number[] = [];
  const levels: number[] = [];
  for (let y = y0; y < y1; y++) {
    for (let x = x0; x < x1; x++) {
      const at = (startOfRow(seen, y) + x) * 3;
      inks.push(ink.data[startOfRow(ink, y) + x]);
      levels.push(brightness([seen.data[at], seen.data[at + 1], seen.data[at + 2]]));
    }
  }
  const covariance = (a: number[], b: number[]): number =>
    mean(a.map((value, at) => value * b[at])) - mean(a) * mean(b);
  const [ofInk, ofLevels, shared] = [
    covariance(inks, inks),
    covariance(levels, levels),
    covariance(inks, levels),
  ];
  const contrast = (255 * Math.abs(shared)) / ofInk;
  return contrast > SEAM ? Math.abs(shared) / Math.sqrt(ofInk * ofLevels) : 0;
}

/** The share of `count` rows or columns that are `crossed`, or in a gap of at most `widest` between such. */
function spreadOver(crossed: ReadonlySet<number>, count: number, widest: number): number {
  let clear = 0;
  for (let at = 0, gap = 0; at <= count; at++) {
    if (at < count && !crossed.has(at)) gap++;
    else [clear, gap] = [clear + (gap > widest ? gap : 0), 0];
  }
  return 1 - clear / count;
}

export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** The mean of the backgrounds in several places. */
export function meanBackground(all: Background[]): Background {
  const channel = (at: number): number => mean(all.map(({ color }) => color[at]));
  const of = (key: Exclude<keyof Background, "color">): number => mean(all.map((each) => each[key]));
  const color: Color = [channel(0), channel(1), channel(2)];
  return {
    color,
    clutter: of("clutter"),
    dark: of("dark"),
    spread: of("spread"),
    darkest: of("darkest"),
    contrast: of("contrast"),
    steepest: of("steepest"),
  };
}

export function backgroundOf(box: Box, pixels: Pixels): Background {
  const window = windowOf(pixels, box);
  // A cover that ends just where the text does shows its edge in the outermost pixels.
  const [x0, y0, x1, y1] = isEmpty(grow(window, -1)) ? window : grow(window, -1);
  const columns = Math.max(0, x1 - x0);
  const rows = Math.max(0, y1 - y0);
  const levels = new Uint8Array(columns * rows);
  if (levels.length === 0)
    return { color: WHITE, clutter: 0, dark: 0, spread: 0, darkest: 255, contrast: 0, steepest: 0 };
  const { data } = pixels;
  const sum = [0, 0, 0];
  for (let at = 0; at < levels.length; at++) {
    const i = ((y0 + Math.floor(at / columns)) * pixels.width + x0 + (at % columns)) * 3;
    levels[at] = Math.round(brightness([data[i], data[i + 1], data[i + 2]]));
    for (let channel = 0; channel < 3; channel++) sum[channel] += data[i + channel];
  }
  const sorted = levels.toSorted();
  const [darkest, median, lightest] = RANKS.map((rank) => sorted[Math.floor(rank * sorted.length)]);
  const darkRows = new Set<number>();
  const darkColumns = new Set<number>();
  let clutter = 0;
  let dark = 0;
  let steepest = 0;
  levels.forEach((level, at) => {
    if (at % columns > 0) steepest = Math.max(steepest, Math.abs(level - levels[at - 1]));
    if (at >= columns) steepest = Math.max(steepest, Math.abs(level - levels[at - columns]));
    if (Math.abs(level - median) > SEAM) clutter++;
    if (lightest - darkest <= CONTRAST) return;
    const darkness = Math.min(1, Math.max(0, (lightest - level) / (lightest - darkest)));
    dark += darkness;
    if (darkness < CROSSED) return;
    darkRows.add(Math.floor(at / columns));
    darkColumns.add(at % columns);
  });
  const widest = WIDEST_GAP * Math.min(rows, columns);
  return {
    color: [sum[0] / levels.length, sum[1] / levels.length, sum[2] / levels.length],
    clutter: clutter / levels.length,
    dark: dark / levels.length,
    spread: Math.min(spreadOver(darkRows, rows, widest), spreadOver(darkColumns, columns, widest)),
    darkest,
    contrast: lightest - darkest,
    steepest,
  };
}
