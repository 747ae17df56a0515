// A slide as both PowerPoint and OpenDocument describe it. Lengths are in points, from the slide's top left.
import type { Box } from "@redact-audit/core/geometry/box";
import type { ZipEntry } from "../../archive/zip.ts";
import type { Fill, Piece, TextLook } from "../text/hiding.ts";

export interface Run extends Piece {
  look: TextLook;
}

export interface Paragraph {
  runs: Run[];
  /** Where a line lies in the room that it leaves: 0 at the left, 0.5 in the center, 1 at the right. */
  align: number;
  indent: number;
  spaceBefore: number;
  /** The height of a line, where 1 is single spacing. */
  spacing: number;
}

export interface TextFrame {
  paragraphs: Paragraph[];
  /** As `Paragraph.align`, from the top. */
  anchor: number;
  wraps: boolean;
}

export interface Shape {
  /** Absent if it is not known, and then nothing is said of what it covers or what covers it. */
  box?: Box;
  fill?: Fill;
  /** Whether nothing shows through anywhere in its box. */
  isOpaque?: boolean;
  /** Whether it is turned, so that its text does not run from left to right across its box. */
  isTurned?: boolean;
  isHidden?: boolean;
  /** It comes or goes during the show, so what it covers is seen at some time. */
  isAnimated?: boolean;
  /** A chart, a diagram or an embedded object, whose text is in a part of its own. */
  isGraphic?: boolean;
  text?: TextFrame;
  /** For a table. */
  cells?: Shape[][];
  /** `kept` is what its crop keeps, in fractions of the picture. */
  picture?: { entry: ZipEntry; kept: Box };
}

export interface Slide {
  location: string;
  box: Box;
  background: Fill;
  isHidden: boolean;
  /** The shapes of its master and layout, which lie behind its own. */
  inherited: Shape[];
  /** From the back to the front. */
  shapes: Shape[];
}

/** In points, where a file gives no size. */
export const DEFAULT_SIZE = 18;
