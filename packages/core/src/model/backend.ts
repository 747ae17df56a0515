import type { Box } from "../geometry/box.ts";
import type { Matrix } from "../geometry/matrix.ts";
import type { Font, PageContent } from "./content.ts";
import type { Problem } from "./finding.ts";
import type { Limits } from "./limits.ts";
import type { FontData } from "./metrics.ts";
import type { Pixels, View } from "./pixels.ts";
import type { Attachment, DocumentText, SubsetFont, UnreadPart } from "./stores.ts";

/**
 * - `content`: glyphs, shapes, images and annotations in paint order.
 * - `render`: pictures of a region, with and without chosen glyphs and paints.
 * - `objects`: the file's own structure, such as earlier revisions and unreferenced objects.
 */
export type Capability = "content" | "render" | "objects";

/** Turns bytes into the page model and pixels. It reports facts and makes no judgment. */
export interface Backend<Reason = Problem | string> {
  name: string;
  capabilities: readonly Capability[];
  /** Rejects with an `UnreadableError` for a file that is locked or beyond repair. */
  open(bytes: Uint8Array, options: OpenOptions): Promise<BackendDocument<Reason>>;
}

export interface OpenOptions {
  password?: string;
  limits: Limits;
  /** Whether an embedded file is of a format that this run reads, which makes it a "document". */
  recognizes?(bytes: Uint8Array): boolean;
}

export interface BackendDocument<Reason = Problem | string> extends DocumentStores<Reason> {
  pageCount: number;
  /** What of the file as a whole could not be read, so far. Each entry makes it incomplete. */
  problems: Reason[];
  /** `number` counts from 1. */
  page(number: number): Promise<BackendPage<Reason>>;
  close(): Promise<void>;
}

export interface BackendPage<Reason = Problem | string> {
  content: PageContent;
  /** What the page names and could not be read, so far: rendering may add to it. Quotes nothing. */
  problems: Reason[];
  /** One picture for each view. They come as a batch so that the page is interpreted once for all. */
  render(views: readonly View[]): Promise<Pixels[]>;
  /** What the file holds of one of the page's fonts. Without it, only the glyphs on the page tell widths. */
  fontData?(font: Font): Promise<FontData | undefined>;
  close(): void;
}

/** Where to draw a picture, on a blank page of this size. `matrix` is as an `ImagePaint` has it. */
export interface Placement {
  width: number;
  height: number;
  matrix: Matrix;
}

/** Something that the file can still draw, though no page does. */
export interface Remnant<Reason = Problem | string> {
  /** "revision 1, page 2", "unreferenced object 12" */
  location: string;
  /**
   * A "page" is one of an earlier revision. "content" is a page, a form or a content stream on its own.
   * An "inset" is a pattern's cell or a soft mask: it may be drawn, but its text is in no page's model.
   * A "preview" is a further picture within an image or its metadata. A "masked" image opens without its mask.
   */
  kind: "page" | "content" | "inset" | "image" | "thumbnail" | "preview" | "masked";
  /** The present page that it belongs to. For "content" this is a guess. */
  page?: number;
  /** The file still refers to it, but never draws it: an unused resource, or a deleted page with a link to it. */
  spare?: boolean;
  /** A picture's columns and rows. */
  size?: readonly [number, number];
  /** Makes a page of it. The caller closes that before it opens another. A picture needs a placement. */
  open(placement?: Placement): Promise<BackendPage<Reason>>;
  /** For a "preview": the image that holds it. Without one, it is a preview of some page. */
  shown?: { size: readonly [number, number]; open: Remnant["open"] };
  /** For a "masked" image: the regions that its mask erases, within the unit square. */
  holes?(): Promise<Box[]>;
}

/** What a backend can tell of a file beyond its pages. */
export interface DocumentStores<Reason = Problem | string> {
  /** The entries of the Info dictionary: Title, Author and so on. */
  metadata(): Promise<Record<string, string>>;
  /** The texts that lie outside the pages' content and annotations. */
  texts(): Promise<DocumentText[]>;
  /** With the capability `objects`. */
  attachments?(): Promise<Attachment[]>;
  /** With the capability `objects`. */
  remnants?(): Promise<Remnant<Reason>[]>;
  /** With the capability `objects`. */
  subsetFonts?(): Promise<SubsetFont[]>;
  /** The parts that could hold content and were not read. The file then needs review. Called last. */
  unread?(): Promise<UnreadPart[]>;
}
