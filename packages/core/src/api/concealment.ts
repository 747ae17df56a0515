import type { Box } from "../geometry/box.ts";
import type { Colour } from "../model/colour.ts";
import type { Severity } from "../model/finding.ts";
import type { Span } from "./text.ts";

/** An opaque patch on the page, made of one paint or of several that abut. */
export interface Cover {
  bbox: Box;
  /** The ids of its paints: render without them to lift it. */
  paints: number[];
  /** Absent for an image, a shading or a pattern. */
  colour?: Colour;
  /** Index in `page.annotations`, if it is an annotation's appearance. */
  annotation?: number;
  /** The text that is printed on top of it, if any. */
  label: string;
}

/** Why a reader cannot see a run of text. */
export type Cause =
  /** A solid cover lies on it, or it lies on a box of its own colour. */
  | "box"
  /** Hatching or scribble crosses it. */
  | "hatch"
  /** An annotation lies on it. */
  | "annotation"
  /** It has the colour of the page's ground. */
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

/** Whether a run matters, as core judges it for all detectors. */
export interface Verdict {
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
  verdict: Verdict;
}
