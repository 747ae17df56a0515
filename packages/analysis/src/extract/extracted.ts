import type { Cause } from "@redact-audit/core/api/concealment";
import type { Box } from "@redact-audit/core/geometry/box";
import type { Color } from "@redact-audit/core/model/color";
import type { HiddenCause } from "@redact-audit/core/model/hidden";

export const LEVELS = ["blocks", "lines", "words", "glyphs"] as const;

export interface ExtractOptions {
  /** The smallest unit that each page is split into. The default is "words". */
  level?: (typeof LEVELS)[number];
  /** Only the words whose centers are in this box. */
  region?: Box;
  /** Sets the page's `text` on a grid, which keeps a table's columns aligned. */
  layout?: boolean;
  /** The narrowest gap that separates two words, in ems. */
  wordTolerance?: number;
  /** How far apart two baselines may be on one line, in ems. */
  lineTolerance?: number;
  /** Reads by OCR the pages that have no text. */
  ocr?: boolean;
  /** Also finds the tables. */
  tables?: boolean;
}

export type Concealed =
  | Cause
  /** It is under a Redact mark that was never applied. */
  | "mark"
  /** It is in a scan's text layer, and the scan does not show it. */
  | "scan-layer"
  /** OCR read it in pixels that the page does not show. */
  | "picture"
  /** A plugin's detector reported it as concealed. */
  | "finding";

/** A stretch of text, with the style of its first glyph. */
export interface ExtractedText {
  text: string;
  bbox: Box;
  /** Absent for what OCR read. */
  font?: string;
  size: number;
  color?: Color;
  /** The same as `color`. */
  colour?: Color;
}

export interface ExtractedWord extends ExtractedText {
  /** Why a reader does not see it. Such a word is only there under `reveal`. */
  concealed?: Concealed;
  /** From 0 to 1, where OCR read it. */
  confidence?: number;
  glyphs?: (ExtractedText & { concealed?: Concealed })[];
}

export interface ExtractedLine extends ExtractedText {
  /** The direction of writing, in degrees clockwise from left to right. */
  angle: number;
  words?: ExtractedWord[];
}

export interface ExtractedBlock extends ExtractedText {
  lines?: ExtractedLine[];
}

export interface ExtractedTable {
  bbox: Box;
  /** All of one length. A spanning cell's text is in its top left position, and its other positions are empty. */
  rows: string[][];
}

/** A text of a file with no pages, or a page of a file within it. */
export interface ExtractedPart {
  /** "sheet 2", "entry 3, page 1" */
  location: string;
  text: string;
  /** Why a reader does not see it. Such a part is only there under `reveal`. */
  concealed?: HiddenCause | "residue";
  /** With the option `tables`. Only a table on a page has a box. */
  tables?: (Pick<ExtractedTable, "rows"> & Partial<ExtractedTable>)[];
}

export interface ExtractedPage {
  number: number;
  /** 0 for a page that could not be read. */
  width: number;
  height: number;
  /** In reading order, with an empty line between blocks. Under `reveal` it has `[concealed: …]` in it. */
  text: string;
  blocks: ExtractedBlock[];
  /** With the option `tables`. */
  tables?: ExtractedTable[];
  /** Whether the page has concealed text, shown or not. */
  hasConcealed: boolean;
  /** Whether it has a picture, a drawing or glyphs with no characters in place of text, which `ocr` would read. */
  needsOcr: boolean;
  /** Why parts of it could not be read. */
  incomplete: string[];
}
