import { type Box, boxes, ink, type Page } from "@redact-audit/analysis/plugin";
import type { Stretched } from "./contrast-stretch.ts";
import { hasLinesAround, letterHeightOf, lineGoesOn, type Patch, upright } from "./nearby-print.ts";

// Charts, buttons, table headings and dimmed screenshots have print on a dark patch too. These measurements tell
// them from a stroke that was laid over the document's own text.

/** How a bar with print in it lies among the print around it. */
export interface Placement {
  /** The bar is about as thick as one line of its print. */
  isOneLine: boolean;
  /** Its print takes up most of its length. */
  isFilled: boolean;
  /** The same line of print goes on at one of its ends. */
  isInLine: boolean;
  /** That is the end where its own print starts. */
  continuesLine: boolean;
  /** There are rows of print of the same size near it. */
  isAmongLines: boolean;
  /** Its letters stand on a common baseline, as the blotches of a marker do not. */
  hasBaseline: boolean;
  /** Its long edges are uneven, as when drawn by hand. */
  isRagged: boolean;
  /** The page is about as dark beyond one of its ends, so it is only a piece of a shaded row. */
  isPartOfBand: boolean;
}

/** How a bar and its print look in color, in levels of the channel where the difference is greatest. */
export interface Colors {
  /** Zero for a gray. */
  chroma: number;
  darker: number;
  lighter: number;
}

// Lengths are in heights of the median letter.
const ONE_LINE = 4.5;
/** A straight edge, once scanned, strays less than this. */
const RAGGED = 0.14;
/** The feet of two letters on one baseline differ by less than this. */
const LEVEL = 0.15;

/** Descenders aside, neighboring letters end on one line. That holds for this share of the pairs, and this many. */
const LEVEL_PAIRS = 0.6;
const MIN_LEVEL_PAIRS = 3;
const FILLED = 0.6;
/** An edge is sampled at this many places, leaving out this many at each end, where corners may be round. */
const EDGE_SAMPLES = 20;
const CORNER_SAMPLES = 3;
/** Print takes up more than this share of a bar. */
const TAIL = 0.015;
/** How far beyond an end to look, and how much lighter than the bar paper is there, in grays. */
const BEYOND = 4;
const LIGHTER = 48;
/** The background's gray is taken this far into the lightest pixels, past those of the print. */
const BACKGROUND = 0.7;
const RGB = [0, 1, 2];

/** How far the bar's long edges stray from straight lines, in page units. */
function raggednessOf({ picture, inside }: Stretched, across: boolean): number {
  const { width, height, scale } = picture;
  const [length, depth] = across ? [width, height] : [height, width];
  const cuts = Array.from({ length: EDGE_SAMPLES - 2 * CORNER_SAMPLES }, (_, index) => {
    const along = Math.floor(((index + CORNER_SAMPLES + 0.5) * length) / EDGE_SAMPLES);
    return Array.from({ length: depth }, (_, at) => inside[across ? at * width + along : along * width + at]);
  }).filter((cut) => cut.includes(1));
  const strayOf = (edge: number[]): number => {
    const slope = (edge[edge.length - 1] - edge[0]) / (edge.length - 1);
    const offsets = edge.map((at, index) => at - slope * index);
    return Math.max(...offsets) - Math.min(...offsets);
  };
  if (cuts.length < EDGE_SAMPLES / 2) return 0;
  const edges = [cuts.map((cut) => cut.indexOf(1)), cuts.map((cut) => cut.lastIndexOf(1))];
  return Math.min(...edges.map(strayOf)) / scale;
}

function hasBaseline(patch: Patch): boolean {
  const letters = patch.letters.map((letter) => upright(patch, letter)).sort((a, b) => a[0] - b[0]);
  const tolerance = LEVEL * letterHeightOf(patch);
  const level = letters.slice(1).filter((letter, at) => Math.abs(letter[3] - letters[at][3]) <= tolerance);
  return level.length >= Math.max(MIN_LEVEL_PAIRS, LEVEL_PAIRS * (letters.length - 1));
}

function isPartOfBand(patch: Patch): boolean {
  const { picture, unit } = patch;
  const reach = BEYOND * letterHeightOf(patch);
  const bar = upright(patch, patch.bbox);
  const [left, top, right, bottom] = boxes.grow(bar, 0, -boxes.height(bar) / 4);
  // A black-and-white scan shows gray as dots, which the blur joins again.
  const grayOf = (box: Box): number => {
    const seen = boxes.intersection(upright(patch, box), picture.bbox);
    if (boxes.isEmpty(seen)) return Infinity;
    return new ink.Levels(ink.blur(ink.crop(picture, seen), Math.ceil(picture.scale * unit))).at(BACKGROUND);
  };
  const beyond = Math.min(
    grayOf([left - reach, top, left, bottom]),
    grayOf([right, top, right + reach, bottom]),
  );
  return beyond < grayOf([left, top, right, bottom]) + LIGHTER;
}

/** Measures a bar against the letters in it and the print around it. */
export function placementOf(patch: Patch, stretched: Stretched): Placement {
  const size = letterHeightOf(patch);
  const [bar, print] = [patch.bbox, boxes.enclose(patch.letters)].map((box) => upright(patch, box));
  const [before, after] = [lineGoesOn(patch, "before"), lineGoesOn(patch, "after")];
  return {
    isOneLine: boxes.height(bar) <= ONE_LINE * size,
    isFilled: boxes.width(print) >= FILLED * boxes.width(bar),
    isInLine: before || after,
    // Sideways print may read up or down.
    continuesLine: before || (after && !patch.across),
    isAmongLines: before || after || hasLinesAround(patch),
    hasBaseline: hasBaseline(patch),
    isRagged: raggednessOf(stretched, patch.across) >= RAGGED * size,
    isPartOfBand: isPartOfBand(patch),
  };
}

/** Print that is faint in gray may be plain to see in color, as a red exemption code on black is. */
export async function colorsOf(page: Page, { picture, inside }: Stretched): Promise<Colors> {
  const { bbox, scale } = picture;
  const color = await page.render({ bbox, scale, withoutPaints: ink.allButImages(page) });
  const channels = RGB.map((channel) => {
    const data = new Uint8Array(color.width * color.height);
    for (let at = 0; at < data.length; at++) data[at] = color.data[at * RGB.length + channel];
    return new ink.Levels(ink.blur(ink.crop({ ...color, channels: 1, data }, bbox), 1), bbox, inside);
  });
  const medians = channels.map((levels) => levels.median);
  return {
    chroma: Math.max(...medians) - Math.min(...medians),
    darker: Math.max(...channels.map((levels) => levels.median - levels.at(TAIL))),
    lighter: Math.max(...channels.map((levels) => levels.at(1 - TAIL) - levels.median)),
  };
}
