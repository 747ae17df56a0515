import { type Box, boxes, type Page } from "@redact-audit/analysis/plugin";

export const pageBox = (page: Page): Box => [0, 0, page.width, page.height];

export const lengthOf = (box: Box): number => Math.max(boxes.width(box), boxes.height(box));

export const thicknessOf = (box: Box): number => Math.min(boxes.width(box), boxes.height(box));

export const QUARTER_TURNS = 4;

/** A box as seen from a line of text that is rotated by `turn` quarter turns. The opposite turn restores it. */
export function turned(box: Box, turn: number): Box {
  return turn % QUARTER_TURNS === 0
    ? box
    : turned([box[1], -box[2], box[3], -box[0]], turn + QUARTER_TURNS - 1);
}
