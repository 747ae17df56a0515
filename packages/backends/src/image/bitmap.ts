import { type Limits, pastLimit } from "@redact-audit/core/model/limits";
import type { Pixels } from "@redact-audit/core/model/pixels";
import type { DocumentText } from "@redact-audit/core/model/stores";
import { UnreadableError } from "@redact-audit/core/model/unreadable";

/** One page of an image file, upright and on white. */
export interface Bitmap extends Pick<Pixels, "width" | "height" | "channels" | "data"> {
  /** As the file states it, in pixels to an inch. */
  resolution?: number;
}

/** An image file whose header has been read. */
export interface ImageFile {
  pageCount: number;
  texts: DocumentText[];
  /** `index` counts from 0. */
  decode(index: number): Promise<Bitmap>;
}

/** Refuses a picture by its header, before any memory goes on it. */
export function checkSize(width: number, height: number, limits: Limits): void {
  if (width * height > limits.imageMegapixels * 1e6)
    throw new UnreadableError(pastLimit("imageMegapixels", limits, "The image"));
}
