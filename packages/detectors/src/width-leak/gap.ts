import type { Box, Font } from "@redact-audit/core/plugin";

/**
 * - `inline`: a few words within a line. Its width can single them out.
 * - `fixed-width`: in a font where the width tells only how many characters there were.
 * - `long`: a whole line, or more words than can be guessed.
 * - `loose`: nothing shows just where the text started or stopped.
 * - `unread`: in a scan with more bars on a page than OCR is run for.
 */
export type GapKind = "inline" | "fixed-width" | "long" | "loose" | "unread";

/** How the line round a gap is set. Lengths are in page units. */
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
  /** Whether letters stand off their nominal places, through kerning or a word processor's grid. */
  uneven: boolean;
}

/** The room that removed text has left. Lengths are in page units. */
export interface Gap {
  kind: GapKind;
  bbox: Box;
  /** The width of the removed text, less the spaces round it. */
  width: number;
  /** How far out `width` may be. */
  tolerance: number;
  /** How many of those spaces are only presumed, and may have been part of the text. */
  presumedSpaces: number;
  /** What fixes its ends: glyphs, a run of spaces, a bar's edge or a scan's pixels. Only glyphs are exact. */
  measuredFrom: "glyphs" | "spaces" | "bar" | "pixels";
  /** Absent when no text stands beside it. */
  setting?: Typesetting;
}

/** In ems: about forty letters. The phrases that fit a wider gap are past counting. */
export const LONGEST_GAP = 18;
/** In ems. Anything narrower is a tick box, a bullet or a wide space. */
export const SHORTEST_GAP = 1;

export function kindOf(width: number, { font, em }: Typesetting): GapKind {
  if (width > LONGEST_GAP * em) return "long";
  return font.monospaced ? "fixed-width" : "inline";
}

/** A bar with no text beside it, such as one over a whole line. */
export function loneBar(bbox: Box, width: number): Gap {
  return { kind: "long", bbox, width, tolerance: 0, presumedSpaces: 0, measuredFrom: "bar" };
}

/** Whether a space is to be expected after `before`, which is not so after an opening bracket. */
export const spaceFollows = (before: string): boolean => !/[\p{Ps}\p{Pi}\p{Pd}\p{Sc}/#@]$/u.test(before);

export const spacePrecedes = (after: string): boolean => !/^[\p{Pe}\p{Pf}\p{Pd},.;:!?'/@%]/u.test(after);

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
