import type { Box } from "../geometry/box.ts";

/** Why a reader does not see something that a file with no pages holds. */
export type HiddenCause =
  /** Dark text on a dark highlight or fill. */
  | "blacked-out"
  /** Text in the color of its background, such as white on white, or too small to read. */
  | "invisible"
  /** A shape that looks like a redaction lies over it. */
  | "covered"
  /** Such a shape is placed near it, and only the application's layout can tell what that covers. */
  | "maybe-covered"
  /** A picture, or a shape that does not look like a redaction, lies over it. */
  | "behind"
  /** It is formatted as hidden: Word's hidden text, `display: none`, the number format `;;;`. */
  | "hidden-format"
  /** A sheet, row, column, slide, object or header that is hidden, filtered out or switched off. */
  | "hidden-part"
  | "off-page"
  /** The cropped-off part of a picture. */
  | "cropped"
  /** A tracked deletion. */
  | "deleted"
  /** A copy that the application keeps: a pivot cache, a chart's data, leftover strings. */
  | "cached"
  /** Another version of what is shown, such as the plain text of an HTML message. */
  | "alternative"
  /** A reviewer's comment. */
  | "comment"
  /** A speaker's notes. */
  | "notes";

/** What a format knows of hidden content. It states facts, and a detector grades them. */
export interface Hidden {
  cause: HiddenCause;
  /** A sentence that says what is hidden and how, and quotes nothing: "A hidden sheet holds data." */
  description: string;
  /** How much there is: "412 rows". */
  amount?: string;
  /** A sentence that says how to remove it in the application. */
  remedy: string;
  /** Whether it is part of a line whose other words a reader sees. */
  inline?: boolean;
  /** What a reader sees in its place, such as the insertion that follows a deletion. */
  replacement?: string;
  /** For cells of a table: what a reader sees in the first of the same rows, with a tab after each cell. */
  beside?: string;
  /** It is known to hold data that could not be read, so its text is empty. */
  unread?: boolean;
  /** The ordinary use that the file makes of it: a drop-down's list, a message's preview line, a form's prompt. */
  purpose?: "lookup" | "preview" | "template";
}

/** What a reader does not see of an embedded file. Boxes are in fractions of a picture's width and height. */
export interface HiddenInFile extends Hidden {
  /** Only what lies in one of these is hidden. */
  inside?: readonly Box[];
  /** Only what lies in none of these is hidden. */
  outside?: readonly Box[];
  /** What the outer file shows of it, such as the values that a chart plots, one to a line. */
  shown?: string;
}

/** So many rows are enough for `Hidden.beside` to show what a table is about. */
export const ROWS_BESIDE = 50;
