import type { Box } from "../geometry/box.ts";
import type { Attachment, DocumentText } from "../model/stores.ts";
import type { Page } from "./page.ts";

/** What the present page has where something once stood. */
export type Fate =
  /** A bar or a patch. */
  | "covered"
  /** Words that say that it was removed, such as `[REDACTED]`. */
  | "marked"
  /** A hole in a line, whose other words have not moved. */
  | "gap"
  /** Nothing: the paper is blank, or the text around it has closed up. */
  | "erased"
  /** Nothing that can be placed: these are the characters of a font that no page uses. */
  | "font"
  /** The same picture, made transparent there. */
  | "transparent"
  /** The same picture, with that part cropped off. */
  | "cropped"
  /** Other content. */
  | "replaced"
  /** There is no such page. */
  | "unplaced";

/** Words or a picture that the file can still draw, and that its pages no longer show. */
export interface Loss {
  /** What holds it: "revision 1, page 2". */
  location: string;
  /** Empty for a picture with no legible words. */
  text: string;
  fate: Fate;
  /** Where it stood on the present page, if that is known. */
  page?: number;
  bbox?: Box;
  /** From 0 to 1, where the text was read by OCR. */
  confidence?: number;
  /** Only an earlier revision, an unreferenced object or a thumbnail holds it, so rewriting the file drops it. */
  former?: boolean;
}

/** What a detector can ask of a file as a whole. Each answer is worked out once for all detectors. */
export interface Document {
  readonly pageCount: number;
  /** The numbers of the audited pages that have a bar, a Redact mark, or a marker such as `[REDACTED]`. */
  readonly redactedPages: readonly number[];
  /** The entries of the Info dictionary: Title, Author and so on. */
  metadata(): Promise<Record<string, string>>;
  /**
   * Every text that the file holds and that neither a page's text nor its `annotations` give: bookmarks,
   * links, metadata and so on, and the lines that have any of the `losses` in them.
   */
  texts(): Promise<readonly DocumentText[]>;
  /** What earlier revisions, unreferenced objects and thumbnails show, and the pages do not. Needs `objects`. */
  losses(): Promise<readonly Loss[]>;
  /** The files within this one, those of a portfolio too. Needs `objects`. */
  attachments(): Promise<readonly Attachment[]>;
  /** Opens one of the `attachments` whose kind is "document", and closes it when `use` is done. */
  withAttachment<T>(attachment: Attachment, use: (document: Document) => T | Promise<T>): Promise<T>;
  /** Reads a page again, and releases it when `use` is done. */
  withPage<T>(number: number, use: (page: Page) => T | Promise<T>): Promise<T>;
}
