import type { Box } from "../geometry/box.ts";
import type { Pixels } from "../model/pixels.ts";
import type { Secrets } from "./secrets.ts";

/** A glyph as the page model has it. One that stays is listed when it shares a place with one that goes. */
export interface GlyphOrder {
  x: number;
  y: number;
  code: number;
  remove: boolean;
}

/** Tells a subpath, or an image, from the others on its page. A subpath has no columns. */
export interface Footprint {
  bbox: Box;
  columns: number;
}

/** A part of the page from which pixels and vector art go. */
export interface Area {
  /** `[x, y, x, y, …]` */
  outline: number[];
  bbox: Box;
  /** What stays: a cover that is kept, and what is printed on it. */
  spared: Footprint[];
  /** Set for what a crop cuts from this image. All else in the area stays. */
  only?: Footprint;
  /** Whether the secret is in a picture here. It then goes from every page that shows that picture. */
  isPicture: boolean;
}

/** An annotation to delete, by its index. With `look`, its appearance becomes part of the page. */
export interface Dropped {
  index: number;
  /** One that is "in the page" loses what lies in the areas, as the page's own content does. */
  look?: "in the page" | "under the bars" | "over the bars";
}

/** What to do to one page. Coordinates are those of the page as displayed. */
export interface PageEdit {
  page: number;
  /** By glyph id, in paint order. */
  glyphs: Map<number, GlyphOrder>;
  areas: Area[];
  /** The outline of each black bar to draw. */
  bars: number[][];
  dropped: Dropped[];
  /** How many Redact marks it applies. */
  marks: number;
  /** The comments and form fields, by index, and the secrets in each. */
  struck: Map<number, Secrets>;
  /** Where the page may look different afterwards. */
  changed: Box[];
  /** The ids of the glyphs that a reader did not see before the edit. */
  unseen: Set<number>;
  /** A picture that takes the place of everything on the page. */
  raster?: Pixels;
}

export interface FileEdit {
  pages: PageEdit[];
  /** To strike from every string, and from metadata, form data and plain attachments. */
  struck: Secrets;
  /** To cut out letter for letter, where that was not enough: a pattern may match part of a word. */
  stubborn: string[];
  /** To take from content that no page shows, such as the appearance of a hidden annotation. */
  buried: Secrets;
  /** What takes the place of an attachment, by its SHA-256. With nothing, it is dropped. */
  attachments: Map<string, Uint8Array | undefined>;
}

/** A rewritten file, and what its mending came to beyond what was ordered. */
export interface Mended {
  bytes: Uint8Array;
  /** By page: the vector art that went, which may reach a little beyond its area. */
  removedArt: Map<number, Box[]>;
  /** By page: why it could not be edited. */
  obstructed: Map<number, string>;
}

/** In points: how far rounding may put the same edge apart. */
export const SLACK = 0.5;

export const isSameBox = (a: Box, b: Box): boolean =>
  a.every((edge, side) => Math.abs(edge - b[side]) <= SLACK);

/** Whether an area leaves a subpath or an image alone. */
export function isSpared({ spared, only }: Area, { bbox, columns }: Footprint): boolean {
  const isThis = (other: Footprint): boolean => other.columns === columns && isSameBox(other.bbox, bbox);
  return only ? !isThis(only) : spared.some(isThis);
}
