import type { Limits } from "@redact-audit/core/model/limits";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { imageTooLarge } from "../page-model/image-limit.ts";

/** One page of an image file, upright and on white. */
export interface Bitmap extends Pick<Pixels, "width" | "height" | "channels" | "data"> {
  /** As the file states it, in pixels per inch. */
  resolution?: number;
}

/** An image file whose header has been read. */
export interface ImageFile {
  pageCount: number;
  /** The first page's columns and rows, as it is stored. */
  size?: readonly [number, number];
  /** Whether its pages are the frames of an animation. */
  isAnimated?: boolean;
  /** If it has transparency: a page's opacity, and its colors whatever their opacity. */
  planes?: Record<"alpha" | "colors", (index: number) => Promise<Bitmap>>;
  /** `index` counts from 0. */
  decode(index: number): Promise<Bitmap>;
}

/** Refuses an image by its header, before any memory is allocated for it. */
export function checkSize(width: number, height: number, limits: Limits): void {
  const problem = imageTooLarge(width * height, limits, "The image");
  if (problem) throw new UnreadableError(problem);
}
