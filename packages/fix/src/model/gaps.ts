import type { Box } from "@redact-audit/core/geometry/box";

/** The space that a few removed words have left in a line. */
export interface MeasuredGap {
  /** From where the words began to where they ended, without the spaces around them. */
  bbox: Box;
  /** The distance between the words of its line. */
  wordSpace: number;
  /** What the line adds to each letter. */
  letterSpacing: number;
}

/** Why a gap cannot be rounded, as the end of a sentence. */
export const OBSTACLES = {
  crowded: "the line has an underline, a link, a picture or a drawing that would not move with it",
  "no-room": "the line has no room",
  "letter-spaced": "the line's letters are spaced out to fill its width",
  unchanged: "the width could still be measured after its words were moved",
  unverified: "the page failed verification with that line moved",
} as const;

export type Obstacle = keyof typeof OBSTACLES;
