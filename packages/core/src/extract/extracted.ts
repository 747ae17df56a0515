import type { Cause } from "../api/concealment.ts";
import type { Box } from "../geometry/box.ts";
import type { Colour } from "../model/colour.ts";

export const LEVELS = ["blocks", "lines", "words", "glyphs"] as const;

export interface ExtractOptions {
  /** How far down each page is broken. The default is "words". */
  level?: (typeof LEVELS)[number];
  /** Only the words whose centres lie in this box. */
  region?: Box;
  /** Sets the page's `text` on a grid, which keeps a table's columns aligned. */
  layout?: boolean;
  /** The narrowest gap that parts two words, in ems. */
  wordTolerance?: number;
  /** How far apart two baselines may be on one line, in ems. */
  lineTolerance?: number;
  /** Reads by OCR the pages that have no text. */
  ocr?: boolean;
}

export type Concealed =
  | Cause
  /** It lies under a Redact mark that was never applied. */
  | "mark"
  /** It is in a scan's text layer, and the scan does not show it. */
  | "scan-layer"
  /** OCR read it in pixels that the page does not show. */
  | "picture";

/** A stretch of text, with the look of its first glyph. */
export interface ExtractedText {
  text: string;
  bbox: Box;
  /** Absent for what OCR read. */
  font?: string;
  size: number;
  colour?: Colour;
}

export interface ExtractedWord extends ExtractedText {
  /** Why a reader does not see it. Such a word is only there under `reveal`. */
  concealed?: Concealed;
  /** From 0 to 1, where OCR read it. */
  confidence?: number;
  glyphs?: (ExtractedText & { concealed?: Concealed })[];
}

export interface ExtractedLine extends ExtractedText {
  /** The direction of writing, in degrees clockwise from rightwards. */
  angle: number;
  words?: ExtractedWord[];
}

export interface ExtractedBlock extends ExtractedText {
  lines?: ExtractedLine[];
}

export interface ExtractedPage {
  number: number;
  /** 0 for a page that could not be read. */
  width: number;
  height: number;
  /** In reading order, with an empty line between blocks. Under `reveal` it has `[concealed: …]` in it. */
  text: string;
  blocks: ExtractedBlock[];
  /** Whether the page has concealed text, shown or not. */
  hasConcealed: boolean;
  /** Whether it has a picture, a drawing or glyphs with no characters in place of text, which `ocr` would read. */
  needsOcr: boolean;
  /** What of it could not be read. */
  incomplete: string[];
}
