import type { Problem } from "@redact-audit/core/model/finding";
import { type Limits, pastLimit } from "@redact-audit/core/model/limits";

const MEGAPIXEL = 1e6;

/** The problem to report if an image of this many pixels is too large to decode. */
export const imageTooLarge = (pixels: number, limits: Limits, what = "An image"): Problem | undefined =>
  pixels > limits.imageMegapixels * MEGAPIXEL ? pastLimit("imageMegapixels", limits, what) : undefined;
