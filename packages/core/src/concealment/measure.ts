import { type Box, grow, isEmpty } from "../geometry/box.ts";
import { brightness, type Colour, WHITE } from "../model/colour.ts";
import { type Pixels, windowOf } from "../model/pixels.ts";

/** What lies where a glyph is, once the glyph is taken away. */
export interface Ground {
  /** The mean colour. */
  colour: Colour;
  /** The share of pixels that stand out from the rest: 0 on paper or a plain box. */
  clutter: number;
  /** The share of the darker kind among the pixels, and of the rows and columns that are in no wide gap of it. */
  dark: number;
  spread: number;
  /** The brightness of the darkest pixels. */
  darkest: number;
}

/** A pixel is a glyph's ink from this darkness, out of 255, in the picture of the glyph alone. */
const INK = 80;
/** The smallest difference that a reader notices. The eye tells pale greys apart better than dark ones. */
const NOTICED_ON_LIGHT = 14;
const NOTICED_ON_DARK = 40;
const DARK_GROUND = 110;
/** Where two patches meet within a pixel, anti-aliasing lets up to a quarter of what is under them through. */
const SEAM = 66;
/** Pixels that differ by this much are of two kinds, such as paper and hatching. */
const CONTRAST = 48;
/** A pixel that a line crosses has at least this share of the line's darkness. */
const CROSSED = 0.4;
/** A clear stretch of more than this share of the text's height is no gap between the lines of a hatch. */
const WIDEST_GAP = 0.25;
/** The darkest, middle and lightest pixels, leaving out specks. */
const RANKS = [0.03, 0.5, 0.97];

/** The share of a glyph's ink that makes a difference to the page, or nothing if it has no ink. */
export function visibleShare(
  box: Box,
  [seen, without, ink]: Pixels[],
  hasSeams: boolean,
): number | undefined {
  const [x0, y0, x1, y1] = windowOf(ink, box);
  const a = seen.data;
  const b = without.data;
  let total = 0;
  let visible = 0;
  for (let y = y0; y < y1; y++) {
    for (let at = y * ink.width + x0, end = at + x1 - x0; at < end; at++) {
      const darkness = 255 - ink.data[at];
      if (darkness < INK) continue;
      const i = at * 3;
      const difference = Math.max(
        Math.abs(a[i] - b[i]),
        Math.abs(a[i + 1] - b[i + 1]),
        Math.abs(a[i + 2] - b[i + 2]),
      );
      const isDark = Math.max(b[i], b[i + 1], b[i + 2]) < DARK_GROUND;
      const noticed = hasSeams ? SEAM : isDark ? NOTICED_ON_DARK : NOTICED_ON_LIGHT;
      total += darkness;
      if (difference * 255 > noticed * darkness) visible += darkness;
    }
  }
  return total > 0 ? visible / total : undefined;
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

/** The mean of the grounds in several places. */
export function meanGround(grounds: Ground[]): Ground {
  const mean = (of: (ground: Ground) => number): number =>
    grounds.reduce((sum, ground) => sum + of(ground), 0) / grounds.length;
  return {
    colour: [
      mean(({ colour }) => colour[0]),
      mean(({ colour }) => colour[1]),
      mean(({ colour }) => colour[2]),
    ],
    clutter: mean(({ clutter }) => clutter),
    dark: mean(({ dark }) => dark),
    spread: mean(({ spread }) => spread),
    darkest: mean(({ darkest }) => darkest),
  };
}

export function groundOf(box: Box, pixels: Pixels): Ground {
  const window = windowOf(pixels, box);
  // A cover that ends just where the text does shows its edge in the outermost pixels.
  const [x0, y0, x1, y1] = isEmpty(grow(window, -1)) ? window : grow(window, -1);
  const columns = Math.max(0, x1 - x0);
  const rows = Math.max(0, y1 - y0);
  const levels = new Uint8Array(columns * rows);
  if (levels.length === 0) return { colour: WHITE, clutter: 0, dark: 0, spread: 0, darkest: 255 };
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
  levels.forEach((level, at) => {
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
    colour: [sum[0] / levels.length, sum[1] / levels.length, sum[2] / levels.length],
    clutter: clutter / levels.length,
    dark: dark / levels.length,
    spread: Math.min(spreadOver(darkRows, rows, widest), spreadOver(darkColumns, columns, widest)),
    darkest,
  };
}
