// A picture ends at the page's edge, so what lies beyond it is drawn just inside that edge.
import { groupBy } from "@redact-audit/core/collections/group-by";
import { type Box, height, overlaps, width } from "@redact-audit/core/geometry/box";
import type { Finding } from "@redact-audit/core/model/finding";
import { boxesOf, type PageImage } from "./picture.ts";

/** The room that is left for an outline, as a share of the page's longer side. */
const INSET = 0.005;

export type Size = Pick<PageImage, "width" | "height">;

/** A finding as it is drawn. */
export interface Drawn extends Finding {
  isOffPage?: boolean;
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** The nearest place on the page for a box, cut to the page's size. */
export function movedOnto(page: Size, box: Box): Box {
  const inset = INSET * Math.max(page.width, page.height);
  const across = Math.min(width(box), page.width - 2 * inset);
  const down = Math.min(height(box), page.height - 2 * inset);
  const left = clamp(box[0], inset, page.width - inset - across);
  const top = clamp(box[1], inset, page.height - inset - down);
  return [left, top, left + across, top + down];
}

const around = (a: Box, b: Box): Box => [
  Math.min(a[0], b[0]),
  Math.min(a[1], b[1]),
  Math.max(a[2], b[2]),
  Math.max(a[3], b[3]),
];

/** Gives each finding as it is drawn. Those beyond one edge move together, so that their lines stay apart. */
export function placeOnPage(findings: readonly Finding[], page: Size): (finding: Finding) => Drawn {
  const outside = findings.flatMap(boxesOf).filter((box) => !overlaps(box, [0, 0, page.width, page.height]));
  const sideOf = (box: Box): string =>
    [box[2] <= 0, box[3] <= 0, box[0] >= page.width, box[1] >= page.height].join();
  const moved = new Map<Box, Box>();
  for (const boxes of groupBy(outside, sideOf).values()) {
    const block = boxes.reduce(around);
    const [left, top] = movedOnto(page, block);
    const [dx, dy] = [left - block[0], top - block[1]];
    for (const box of boxes)
      moved.set(box, movedOnto(page, [box[0] + dx, box[1] + dy, box[2] + dx, box[3] + dy]));
  }
  return (finding) =>
    boxesOf(finding).some((box) => moved.has(box))
      ? { ...finding, boxes: boxesOf(finding).map((box) => moved.get(box) ?? box), isOffPage: true }
      : finding;
}
