import { type Box, height, width } from "@redact-audit/core/geometry/box";

export const shortSide = (box: Box): number => Math.min(width(box), height(box));
export const longSide = (box: Box): number => Math.max(width(box), height(box));
export const pageBox = (page: { width: number; height: number }): Box => [0, 0, page.width, page.height];

/**
 * In points: `fix` rounds gaps to multiples of 5 mm. Words often have a whole number of points by chance, since
 * letters are drawn on a grid of the em, but rarely a whole number of millimeters.
 */
export const GAP_STEP = (5 * 72) / 25.4;
