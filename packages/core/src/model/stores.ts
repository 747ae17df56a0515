import type { Box } from "../geometry/box.ts";
import type { Problem } from "./finding.ts";
import type { Hidden, HiddenInFile } from "./hidden.ts";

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
  /** In a table, a tab ends a cell and a line feed ends a row. */
  text: string;
  kind?: TextKind;
  /** Whether a reader sees it, as the body of a file with no pages. */
  visible?: boolean;
  /** Why a reader does not see it, if it is content. A property or a link's target is neither visible nor hidden. */
  hidden?: Hidden;
  /** What the file calls it, such as a form field's name. It may say what kind of value this is. */
  label?: string;
  /** For rows of a table: the heading of each column, which is the label of its cells. */
  headings?: readonly string[];
  /** For one visible row of a table: the table's location, and the hidden text of its cells by their position. */
  row?: { table: string; hiddenCells?: Readonly<Record<number, string>> };
  /** The page that it belongs to or leads to. */
  page?: number;
  /** For what an annotation says or leads to: where the annotation lies on its page. */
  bbox?: Box;
  /** With `bbox`: the annotation's `/Subtype`. */
  subtype?: string;
  /** Where a bookmark or a named destination leads. `point` is absent if it opens the whole page. */
  target?: { page: number; point?: readonly [number, number] };
  /** Only an earlier revision or an unreferenced object holds it. */
  former?: boolean;
  /** For `/ActualText` and `/Alt`: the content that it stands for has no glyph or picture in it. */
  vacant?: boolean;
  /** From 0 to 1, where the text was read by OCR. */
  confidence?: number;
}

/** A part of a file that could hold content, and that was not read. */
export interface UnreadPart {
  /** The stable name of this kind of part: lower case, with hyphens. */
  code: string;
  /** Where it is, in words that quote nothing of the file: "object 12". */
  location: string;
}

/** A font of which the file embeds only the characters that it once used. */
export interface SubsetFont {
  /** As a `Font` has it. */
  name: string;
  location: string;
  /** Only an unreferenced object holds it. */
  former?: boolean;
  /** What each of its codes stands for, in the order of the codes. */
  characters(): Promise<string[]>;
}

/** A file held within the document. */
export interface Attachment {
  /** "attachment 2" */
  location: string;
  /** A "document" is of a format that is audited. The content of a "text" is among the document's texts. */
  kind: "document" | "text" | "other";
  /** Only an earlier revision or an unreferenced object holds it. */
  former?: boolean;
  /** It is a picture that the document draws, such as a logo or a photograph. */
  picture?: boolean;
  /** It is the small picture of the first page that a file manager shows. */
  thumbnail?: boolean;
  /** What a reader of the outer file does not see of it. */
  hidden?: readonly HiddenInFile[];
  read(): Promise<Uint8Array>;
}

export const UNREAD_ATTACHMENT = "unread-attachment";

/** What to report of an attachment whose kind is "other". */
export const unreadAttachment = ({ location, former }: Attachment): Problem => ({
  code: UNREAD_ATTACHMENT,
  reason: `The content of ${location} was not checked because its format is not supported. Remove it, or check it yourself.`,
  ...(former && { former }),
});
