import type { Box } from "@redact-audit/core/geometry/box";
import type { Color } from "@redact-audit/core/model/color";
import type { Finding, Problem } from "@redact-audit/core/model/finding";
import type { Pixels } from "@redact-audit/core/model/pixels";
import type { Secrets } from "./secrets.ts";

/** A glyph from the page model. One that stays is listed only if it shares a position with a removed one. */
export interface GlyphEdit {
  x: number;
  y: number;
  code: number;
  remove: boolean;
  /** How far to move one that stays. */
  shift?: readonly [number, number];
}

/** Identifies a subpath or an image on its page. For a subpath, `columns` is 0. */
export interface Footprint {
  bbox: Box;
  columns: number;
}

/** A part of the page from which pixels and vector graphics are removed. */
export interface Area {
  /** `[x, y, x, y, …]` */
  outline: number[];
  bbox: Box;
  /** What stays: a cover that is kept, and what is printed on it. */
  kept: Footprint[];
  /** Set when the area is a cropped part of this image. Everything else in the area stays. */
  only?: Footprint;
  /** Whether the secret is in an image here. It is then erased on every page that shows that image. */
  inImage: boolean;
  /** Under a cover that is not black, pixels take the color around them. Black ones would show at its edges. */
  blends?: boolean;
  /** The index of the Redact mark that it is for, which may have a color of its own. */
  mark?: number;
}

/** A bar to draw. It is black unless it has a color. */
export interface Bar {
  /** `[x, y, x, y, …]` */
  outline: number[];
  color?: Color;
  label?: string;
  labelColor?: Color;
  /** In radians, clockwise: the direction of the text that it replaces, if there was any. */
  angle?: number;
  /** The index of the Redact annotation that it applies. */
  mark?: number;
}

/** An annotation to delete, by index. With `appearance`, its appearance becomes part of the page. */
export interface RemovedAnnotation {
  index: number;
  /** With "as-content", whatever it draws in the areas is removed, like the page's own content. */
  appearance?: "as-content" | "under-bars" | "over-bars";
  /** A field whose appearance has other text than its value. */
  isOutdated?: boolean;
}

/** An RGB image of a page. It is compressed, since every page of a long file may have one. */
export type Raster = Pick<Pixels, "bbox" | "width" | "height"> & { deflated: Uint8Array };

/** What to do to one page. Coordinates are those of the page as displayed. */
export interface PageEdit {
  page: number;
  /** By glyph id, in paint order. */
  glyphs: Map<number, GlyphEdit>;
  areas: Area[];
  bars: Bar[];
  /** The covers that stay, in place of a new bar. */
  keptCovers: Box[];
  /** The bars that are already on the page and get other ends. */
  resized?: { from: Box; to: Box }[];
  /** Whether it removes what lies beyond the page's edges. */
  clearsOffPage?: boolean;
  /** Page units in a point. */
  unit: number;
  dropped: RemovedAnnotation[];
  /** How many Redact marks it applies. */
  marks: number;
  /** The comments and form fields, by index, and the secrets in each. */
  redacted: Map<number, Secrets>;
  /** Where the page may look different afterwards. */
  changed: Box[];
  /** The ids of the paints that are pictures of blurred words. An image of the page leaves them out. */
  blurs: number[];
  /** The ids of the glyphs that a reader did not see before the edit. */
  unseen: Set<number>;
  /** An image that replaces everything on the page. */
  raster?: Raster;
}

export interface FileEdit {
  /** The findings that this edit removes, with their text. */
  findings: Finding[];
  pages: PageEdit[];
  /** Whether to remove all that the file stores beside its pages. */
  sanitize?: boolean;
  /** To redact in every string, and in metadata, form data and plain-text attachments. */
  redacted: Secrets;
  /** To remove even inside words, if removing whole words was not enough: a pattern can match part of one. */
  substrings: string[];
  /** To remove from content that no page draws, such as the appearance of a hidden annotation. */
  undrawn: Secrets;
  /** The replacement for each attachment, by its SHA-256. `undefined` deletes the attachment. */
  attachments: Map<string, Uint8Array | undefined>;
}

/** A rewritten file, and the side effects of its edit. */
export interface AppliedEdit {
  bytes: Uint8Array;
  /** By page: the boxes of the removed paths, which may extend a little beyond their area. */
  removedPaths: Map<number, Box[]>;
  /** By page: the boxes of the labels that were printed into an image file. */
  labelsInPixels?: Map<number, Box[]>;
  /** The page of each bar that cannot show its label. */
  unlabeled: number[];
  /** The page of each link, comment or field that was deleted, or became part of its page. */
  droppedAnnotations?: number[];
  /** By page: why it could not be edited. */
  editFailures: Map<number, Problem>;
}

/** In points: how far rounding can move an edge. */
export const TOLERANCE = 0.5;

/** In points: glyphs this close cannot be told apart by position in a content stream. */
export const SAME_PLACE = 0.06;

export const isLetter = (code: number): boolean => /[\p{L}\p{N}]/u.test(String.fromCodePoint(code));

export const isSameBox = (a: Box, b: Box): boolean =>
  a.every((edge, side) => Math.abs(edge - b[side]) <= TOLERANCE);

/** Whether an area leaves a subpath or an image alone. */
export function isKept({ kept, only }: Area, { bbox, columns }: Footprint): boolean {
  const isThis = (other: Footprint): boolean => other.columns === columns && isSameBox(other.bbox, bbox);
  return only ? !isThis(only) : kept.some(isThis);
}
