// What "black", "dark", "white", "bar" and "snug" mean, for analysis and for every detector.
import type { Cover } from "@redact-audit/core/api/concealment";
import { height, width } from "@redact-audit/core/geometry/box";
import { brightness, type Color } from "@redact-audit/core/model/color";
import { isRedactionLabel } from "./wording.ts";

/** The levels of brightness, from 0 to 255, at which a reader would describe a color differently. */
export const BRIGHTNESS = Object.freeze({
  /** Below this a cover is black, which suggests a redaction. */
  black: 80,
  /** Below this a background is dark: black print is hard to read on it. */
  dark: 110,
  /** Ink below this can hide print. Lighter ink only tints it, as a highlighter does. */
  midGray: 128,
  /** The darkest that scanned paper gets. A darker area is a bar or a photograph. */
  paper: 150,
  /** From this level a reader takes a box or a letter for white. */
  white: 200,
});

export const isBlack = (color?: Color): boolean => !!color && brightness(color) < BRIGHTNESS.black;
export const isWhite = (color?: Color): boolean => !!color && brightness(color) >= BRIGHTNESS.white;

/** A color whose channels differ by more than this, of 255, is no black or gray. */
export const COLORFUL = 40;
export const isColorful = (color?: Color, least = COLORFUL): boolean =>
  !!color && Math.max(...color) - Math.min(...color) > least;

/** Text whose color is this close to its background's, in every channel, may be unreadable. */
export const SIMILAR_COLOR = 56;
/** A background is plain when at most this share of its pixels stands out from the rest. */
const PLAIN_BACKGROUND = 0.06;
export const isPlain = (area?: { clutter: number }): boolean => (area?.clutter ?? 0) <= PLAIN_BACKGROUND;

/** In points. Anything shorter or thinner than a bar is a bullet, a check box or a rule. */
export const SHORTEST_BAR = 10;
export const THINNEST_BAR = 5;
/** In ems of the text under it: a line or two. A thicker cover is a panel. */
export const THICKEST_BAR = 2.6;

/** The share of a cover that the text under it takes up. From `snug`, the cover was drawn for that text. */
export const FIT = { loose: 0.15, snug: 0.3, tight: 0.6 };

/** A flattened rectangle has 10 coordinates. A letter, a logo or a pen stroke has at least this many. */
const FEWEST_IN_CURVE = 20;

/** Whether one subpath of a shape's `outline` is a curve, and not a rectangle or a few straight lines. */
export const isCurved = (points: readonly number[]): boolean => points.length >= FEWEST_IN_CURVE;

/** Whether a cover looks like a redaction: black with no heading on it, or labeled as one. */
export function looksLikeRedaction(cover: Cover, unit = 1): boolean {
  const sides = [width(cover.bbox) / unit, height(cover.bbox) / unit];
  if (Math.max(...sides) < SHORTEST_BAR || Math.min(...sides) < THINNEST_BAR) return false;
  if (isBlack(cover.color ?? cover.colour)) return cover.label === "" || isRedactionLabel(cover.label);
  return cover.annotation !== undefined && isRedactionLabel(cover.label);
}
