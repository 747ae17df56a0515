import type { Box } from "../geometry/box.ts";
import type { Colored } from "../model/color.ts";
import type { Severity } from "../model/finding.ts";
import type { Span } from "./text.ts";

/** An opaque patch on the page, made of one paint or of several that touch. */
export interface Cover extends Colored {
  bbox: Box;
  /** The ids of its paints: render without them to lift it. */
  paints: number[];
  /** Index in `page.annotations`, if it is an annotation's appearance. */
  annotation?: number;
  /** The text that is printed on top of it, if any. */
  label: string;
}

/** Why a reader cannot see a run of text. */
export type Cause =
  /** A solid cover lies on it, or it lies on a box of its own color. */
  | "box"
  /** Hatching or scribble crosses it. */
  | "hatch"
  /** An annotation lies on it. */
  | "annotation"
  /** It has the color of the background. */
  | "background"
  /** Its render mode paints nothing. */
  | "invisible"
  /** It has no opacity. */
  | "transparent"
  | "clipped"
  | "off-page"
  | "tiny"
  /** It is in optional content that is off. */
  | "layer";

/** Whether a run matters, as the grading rules decide for all detectors. */
export interface Verdict {
  /** The name of the grading rule that gave it. */
  code?: string;
  severity: Severity;
  /** For less than an error, a sentence that says why. It quotes nothing. */
  reason?: string;
}

/** Text on one line that the page looks the same without, for one cause. */
export interface ConcealedRun extends Span {
  cause: Cause;
  /** For "box", "hatch" and "annotation". */
  cover?: Cover;
  /** Where hatching or scribble lets part of the text through: the brightness of its ink, from 0 to 255. */
  inkBrightness?: number;
  /** For "hatch": it is a lattice drawn on a solid box. */
  onBox?: boolean;
  /** From 0 to 1, where its glyphs map to no characters and OCR read `text` from their shapes. */
  confidence?: number;
  verdict: Verdict;
}
