import { type Box, boxes, type Font } from "@redact-audit/analysis/plugin";

/**
 * - `inline`: a few words within a line. The width can identify them.
 * - `fixed-width`: in a font where the width tells only how many characters there were.
 * - `long`: a whole line, or more words than can be guessed.
 * - `loose`: nothing shows just where the text started or stopped.
 * - `unread`: in a scan with more bars on a page than OCR is run for.
 */
export type GapKind = "inline" | "fixed-width" | "long" | "loose" | "unread";

/** How the line around a gap is typeset. Lengths are in page units. */
export interface Typesetting {
  /** For a scan, the common font that its words match best. */
  font: Font;
  /** The height of an em. */
  size: number;
  /** The width of an em, which differs from `size` in condensed text. */
  em: number;
  /** What the line adds to each letter. */
  letterSpacing: number;
  /** The distance between its words, which justification stretches. */
  wordSpace: number;
  /** Whether letters are moved from their nominal positions, by kerning or a word processor's grid. */
  uneven: boolean;
}

/** The space that removed text has left. Lengths are in page units. */
export interface Gap {
  kind: GapKind;
  bbox: Box;
  /** The width of the removed text, without the spaces around it. */
  width: number;
  /** The margin of error of `width`. */
  tolerance: number;
  /** How many of those spaces are only presumed, and may have been part of the text. */
  presumedSpaces: number;
  /** What fixes its ends: glyphs, a run of spaces, a bar's edge or a scan's pixels. Only glyphs are exact. */
  measuredFrom: "glyphs" | "spaces" | "bar" | "pixels";
  /** Absent when there is no text beside it. */
  setting?: Typesetting;
}

/** In ems: about forty letters. Too many phrases would fit a wider gap. */
const LONGEST_GAP = 18;
/** In ems. Anything narrower is a check box, a bullet or a wide space. */
export const SHORTEST_GAP = 1;

export function kindOf(width: number, { font, em }: Typesetting): GapKind {
  if (width > LONGEST_GAP * em) return "long";
  return font.monospaced ? "fixed-width" : "inline";
}

/** In points: the range of bar heights for one line of text. */
const THINNEST_BAR = 7;
const THICKEST_BAR = 28;
/** Even two letters are this much wider than their line is high. */
const OBLONG = 1.2;

/** Whether a box could stand for some words of one upright line. */
export function isLineShaped(box: Box, unit: number): boolean {
  const height = boxes.height(box);
  return (
    height >= THINNEST_BAR * unit && height <= THICKEST_BAR * unit && boxes.width(box) >= OBLONG * height
  );
}

const MOSTLY = 0.5;

export const isMostlyIn = (box: Box, other: Box): boolean => boxes.shareIn(box, other) > MOSTLY;

/** A gap that could not be measured, so only its bar is known. */
export function unmeasured(kind: GapKind, bbox: Box, measuredFrom: Gap["measuredFrom"]): Gap {
  return { kind, bbox, width: boxes.width(bbox), tolerance: 0, presumedSpaces: 0, measuredFrom };
}

/** Whether a space is expected after `before`. None is after an opening bracket, for example. */
export const spaceFollows = (before: string): boolean => !/[\p{Ps}\p{Pi}\p{Pd}\p{Sc}/#@]$/u.test(before);

export const spacePrecedes = (after: string): boolean => !/^[\p{Pe}\p{Pf}\p{Pd},.;:!?'/@%]/u.test(after);
