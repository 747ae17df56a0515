import type { Bar } from "@redact-audit/core/api/page";
import { area, type Box, grow, height, union, width } from "@redact-audit/core/geometry/box";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { SHORTEST_BAR, THINNEST_BAR } from "../definitions/appearance.ts";
import { shortSide } from "../definitions/dimensions.ts";
import { type Component, findComponents } from "./connected-components.ts";
import { keepThick, maskOf } from "./filters.ts";
import { Levels } from "./levels.ts";
import { placeOf } from "./raster.ts";

/** Even a page that is mostly bars has this much paper. */
const PAPER_PERCENTILE = 0.9;
/** A bar has at most this share of the paper's brightness. */
const DARK_SHARE = 0.62;
/** Of its box. A long bar on a skewed page fills little more, and a scanner's border around the page far less. */
const FULL = 0.35;
/** A short patch is less affected by skew, and one that is not this full is a letter of a headline. */
const FULL_WHEN_SHORT = 0.7;
const SHORT = 3;
/** Paper is this many pixels outside a bar, on this share of its outline. A shadow in a photograph has none. */
const RIM = 3;
const PAPER_AROUND = 0.35;
const NEARLY_PAPER = 0.8;
/** In pixels: about two lines. */
const NEIGHBORHOOD = 30;
/** In pixels: the thickest stroke on one line. */
const ONE_LINE = 22;
/** The share of its pixels that are within `GRAIN` grays of its own. */
const EVEN = 0.55;
const GRAIN = 20;
const EVEN_WITH_PRINT = 0.8;
const PLAIN = 0.97;
/** A label is lighter than its bar by more than this, in grays. */
const LEGIBLE = 60;
/** The share of its box that a single, upright bar fills. */
const UPRIGHT = 0.85;
/** The parts of one bar are together no taller than this many times either, on a skewed page too. */
const LEVEL = 1.35;

/** How many pixels are between the first and last of each row, or of each column if that is fewer. */
function spanOf({ window, runs }: Component): number {
  const tops = new Int32Array(width(window)).fill(-1);
  const bottoms = new Int32Array(width(window));
  let rows = 0;
  runs.forEach(([y, x0, x1], index) => {
    rows += x1 - (runs[index - 1]?.[0] === y ? runs[index - 1][2] : x0);
    for (let x = x0 - window[0]; x < x1 - window[0]; x++) {
      if (tops[x] < 0) tops[x] = y;
      bottoms[x] = y + 1;
    }
  });
  return Math.min(
    rows,
    bottoms.reduce((sum, bottom, x) => sum + bottom - tops[x], 0),
  );
}

/** A small label blurs to a gray that is still dark, and leaves no hole. So an upright bar's middle is looked at too. */
function isPlain(component: Component, picture: Pixels, brightness: number): boolean {
  const { window, pixels } = component;
  if (pixels < PLAIN * spanOf(component)) return false;
  if (pixels < UPRIGHT * area(window)) return true;
  const middle = placeOf(picture, grow(window, -shortSide(window) / 4));
  return new Levels(picture, middle).between(0, brightness + LEGIBLE) >= PLAIN;
}

/** A bar is of one gray. Under a light marker, dense print spreads it over twice the range. */
function isEven(levels: Levels): boolean {
  const { median } = levels;
  return levels.near(median, GRAIN) >= EVEN || levels.near(median, 2 * GRAIN) >= EVEN_WITH_PRINT;
}

/** A marker that went over part of a line twice leaves two grays, besides the print's. */
function isStreaked({ window, pixels }: Component, levels: Levels): boolean {
  const isOnLine = height(window) <= ONE_LINE && width(window) >= SHORT * height(window);
  return (
    isOnLine && pixels >= UPRIGHT * area(window) && levels.near(levels.median, 3 * GRAIN) >= EVEN_WITH_PRINT
  );
}

function isBarShaped({ window, pixels }: Component): boolean {
  const [short, long] = [width(window), height(window)].sort((a, b) => a - b);
  const isSmall = long < SHORT * short && short < SHORT * SHORTEST_BAR;
  return long >= SHORTEST_BAR && pixels >= (isSmall ? FULL_WHEN_SHORT : FULL) * area(window);
}

/** A scanner's border runs along the edge of the picture for most of its length. */
function isBorder({ window }: Component, picture: Pixels): boolean {
  const atSide = window[0] <= 1 || window[2] >= picture.width - 1;
  const atEnd = window[1] <= 1 || window[3] >= picture.height - 1;
  return (
    (atSide && height(window) > picture.height * NEARLY_PAPER) ||
    (atEnd && width(window) > picture.width * NEARLY_PAPER)
  );
}

function isOnPaper({ window }: Component, picture: Pixels, paper: number): boolean {
  const share = (box: Box): number =>
    new Levels(picture, placeOf(picture, box)).between(NEARLY_PAPER * paper, 255) * area(box);
  const outer = grow(window, RIM);
  return share(outer) - share(window) >= PAPER_AROUND * (area(outer) - area(window));
}

/** Around a bar, what is not ink is paper, of one gray. Around a dark part of a photograph there are all grays. */
function isSurroundedByPaper({ window }: Component, picture: Pixels, dark: number): boolean {
  const levels = new Levels(picture, placeOf(picture, grow(window, NEIGHBORHOOD)));
  const inked = levels.between(0, dark);
  return levels.near(levels.at(inked + (1 - inked) * PAPER_PERCENTILE), 2 * GRAIN) >= EVEN * (1 - inked);
}

/** Moves each side by the part of a pixel that the grays along it show to be covered. */
function tighten([x0, y0, x1, y1]: Box, picture: Pixels, level: number, paper: number): Box {
  const covered = (line: Box): number => {
    const gray = new Levels(picture, placeOf(picture, line)).median;
    return Math.min(1, Math.max(0, (paper - gray) / (paper - level)));
  };
  const column = (x: number): number => covered([x, y0, x + 1, y1]);
  const row = (y: number): number => covered([x0, y, x1, y + 1]);
  return [
    x0 + 1 - column(x0) - column(x0 - 1),
    y0 + 1 - row(y0) - row(y0 - 1),
    x1 - 1 + column(x1 - 1) + column(x1),
    y1 - 1 + row(y1 - 1) + row(y1),
  ];
}

/** A label as tall as its bar splits it in two. The parts are level, and the background between them is dark. */
function areOneBar(first: Box, second: Box, picture: Pixels, dark: number): boolean {
  const whole = union(first, second);
  const isLevel = height(whole) <= LEVEL * Math.min(height(first), height(second));
  const between: Box = [first[2], whole[1], second[0], whole[3]];
  return isLevel && width(between) > 0 && new Levels(picture, between).between(0, dark) >= EVEN;
}

function joinAcrossLabels(parts: Bar[], picture: Pixels, dark: number): Bar[] {
  const bars: Bar[] = [];
  for (const part of parts.toSorted((a, b) => a.bbox[0] - b.bbox[0])) {
    const left = bars.findLast(({ bbox }) => areOneBar(bbox, part.bbox, picture, dark));
    if (left) Object.assign(left, { bbox: union(left.bbox, part.bbox), plain: false });
    else bars.push(part);
  }
  return bars.sort((a, b) => a.bbox[1] - b.bbox[1]);
}

/** Every square of `THINNEST_BAR` holds a whole block of this grid. A page of print has none that is all dark. */
function hasDarkBlock({ data, width: columns, height: rows }: Pixels, dark: number): boolean {
  const side = (THINNEST_BAR + 1) / 2;
  for (let y = 0; y + side <= rows; y += side) {
    for (let at = y * columns, end = at + columns - side; at <= end; at += side) {
      let cell = 0;
      while (cell < side * side && data[at + Math.floor(cell / side) * columns + (cell % side)] <= dark)
        cell++;
      if (cell === side * side) return true;
    }
  }
  return false;
}

/** Finds the bars in a page's overview. */
export function findBars(picture: Pixels): Bar[] {
  const paper = new Levels(picture).at(PAPER_PERCENTILE);
  const dark = DARK_SHARE * paper - 1;
  if (!hasDarkBlock(picture, dark)) return [];
  const thick = keepThick(maskOf(picture, 0, dark), picture.width, THINNEST_BAR);
  const parts = findComponents(thick, picture.width).flatMap((component) => {
    if (!isBarShaped(component) || isBorder(component, picture) || !isOnPaper(component, picture, paper))
      return [];
    if (!isSurroundedByPaper(component, picture, dark)) return [];
    const levels = new Levels(picture, placeOf(picture, component.window), thick);
    const brightness = levels.median;
    const even = isEven(levels);
    if (!even && !isStreaked(component, levels)) return [];
    const bbox = placeOf(picture, tighten(component.window, picture, brightness, paper));
    return { bbox, brightness, plain: even && isPlain(component, picture, brightness) };
  });
  return joinAcrossLabels(parts, picture, dark);
}
