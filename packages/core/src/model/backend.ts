import type { Font, PageContent } from "./content.ts";
import type { Limits } from "./limits.ts";
import type { FontData } from "./metrics.ts";
import type { Pixels, View } from "./pixels.ts";
import type { DocumentStores } from "./stores.ts";

/**
 * - `content`: glyphs, shapes, images and annotations in paint order.
 * - `render`: pictures of a region, with and without chosen glyphs and paints.
 * - `objects`: the file's own structure, such as earlier revisions and unreferenced objects.
 */
export type Capability = "content" | "render" | "objects";

/** Turns bytes into the page model and pixels. It reports facts and makes no judgement. */
export interface Backend {
  name: string;
  capabilities: readonly Capability[];
  /** Rejects with an `UnreadableError` for a file that is locked or beyond repair. */
  open(bytes: Uint8Array, options: OpenOptions): Promise<BackendDocument>;
}

export interface OpenOptions {
  password?: string;
  limits: Limits;
}

export interface BackendDocument extends DocumentStores {
  pageCount: number;
  /** What of the file as a whole could not be read, so far. Each entry makes it incomplete. */
  problems: string[];
  /** `number` counts from 1. */
  page(number: number): Promise<BackendPage>;
  close(): Promise<void>;
}

export interface BackendPage {
  content: PageContent;
  /** What the page names and could not be read, so far: rendering may add to it. Quotes nothing. */
  problems: string[];
  /** One picture for each view. They come as a batch so that the page is interpreted once for all. */
  render(views: readonly View[]): Promise<Pixels[]>;
  /** What the file holds of one of the page's fonts. Without it, only the glyphs on the page tell widths. */
  fontData?(font: Font): Promise<FontData | undefined>;
  close(): void;
}
