import type { Box } from "../geometry/box.ts";
import type { Pixels } from "./pixels.ts";

export interface OcrOptions {
  /** Tesseract's codes. The default is `["eng"]`. */
  languages?: readonly string[];
  /** What the picture holds. The default is "page". */
  layout?: "line" | "block" | "page";
}

export interface OcrWord {
  text: string;
  /** On the page, not in the picture. */
  bbox: Box;
  /** From 0 to 1. */
  confidence: number;
}

/** Reads a picture into lines of words, in reading order. */
export type OcrEngine = (pixels: Pixels, options: OcrOptions) => Promise<OcrWord[][]>;
