import type { Box } from "../geometry/box.ts";
import type { Matrix } from "../geometry/matrix.ts";
import type { BackendPage } from "./backend.ts";

export type TextKind =
  | "bookmark"
  | "destination"
  /** A link's target, or any other action. */
  | "link"
  | "comment"
  /** A form field's value. */
  | "value"
  | "metadata"
  /** `/ActualText`: what is copied in place of some content. */
  | "actual-text"
  /** `/Alt`: what a screen reader says of some content. */
  | "alt-text"
  /** An attachment's name, or its content if that is plain text. */
  | "attachment"
  /** What a page or a picture once showed. */
  | "content"
  | "other";

/** Text that a file holds outside its pages' content. */
export interface DocumentText {
  /** Where a user finds it, in words that quote nothing of the file: "bookmark 4". */
  location: string;
  text: string;
  kind?: TextKind;
  /** What the file calls it, such as a form field's name. It may say what kind of value this is. */
  label?: string;
  /** The page that it belongs to or leads to. */
  page?: number;
  /** For a link's target: where the link lies on its page. */
  bbox?: Box;
  /** Only an earlier revision or an unreferenced object holds it. */
  former?: boolean;
  /** For `/ActualText` and `/Alt`: the content that it stands for has no glyph or picture in it. */
  vacant?: boolean;
  /** From 0 to 1, where the text was read by OCR. */
  confidence?: number;
}

/** A file held within the document. */
export interface Attachment {
  /** "attachment 2" */
  location: string;
  /** A "document" is a PDF or an image. The content of a "text" is among the document's texts. */
  kind: "document" | "text" | "other";
  read(): Promise<Uint8Array>;
}

/** Where to draw a picture, on a blank page of this size. `matrix` is as an `ImagePaint` has it. */
export interface Placement {
  width: number;
  height: number;
  matrix: Matrix;
}

/** Something that the file can still draw, though no page does. */
export interface Remnant {
  /** "revision 1, page 2", "unreferenced object 12" */
  location: string;
  /**
   * A "page" is one of an earlier revision. "content" is a page, a form or a content stream on its own.
   * An "inset" is a pattern's cell or a soft mask: it may be drawn, but its text is in no page's model.
   */
  kind: "page" | "content" | "inset" | "image" | "thumbnail";
  /** The present page that it belongs to. For "content" this is a guess. */
  page?: number;
  /** A page lists it among its resources, and never draws it. */
  spare?: boolean;
  /** A picture's columns and rows. */
  size?: readonly [number, number];
  /** Makes a page of it. The caller closes that before it opens another. A picture needs a placement. */
  open(placement?: Placement): Promise<BackendPage>;
}

/** What a backend can tell of a file beyond its pages. */
export interface DocumentStores {
  /** The entries of the Info dictionary: Title, Author and so on. */
  metadata(): Promise<Record<string, string>>;
  /** The texts that lie outside the pages' content and annotations. */
  texts(): Promise<DocumentText[]>;
  /** With the capability `objects`. */
  attachments?(): Promise<Attachment[]>;
  /** With the capability `objects`. */
  remnants?(): Promise<Remnant[]>;
}
