// Finds what lies at a place on a page. Going through a whole list for each finding takes minutes on a full page.
import type { Box } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";

/** Building an index costs about as much as this many searches without one. */
const SEARCHES_BEFORE_INDEX = 16;

const known = new WeakMap<object, { searches: number; index?: BoxIndex<{ bbox: Box; at: number }> }>();

const touches = (a: Box, b: Box): boolean => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

/** The positions of the items whose boxes touch `region`, in order. The list must not change. */
export function positionsNear(items: readonly { bbox: Box }[], region: Box): number[] {
  const list = known.get(items) ?? { searches: 0 };
  known.set(items, list);
  if (++list.searches <= SEARCHES_BEFORE_INDEX)
    return items.flatMap(({ bbox }, at) => (touches(bbox, region) ? at : []));
  list.index ??= new BoxIndex(items.map(({ bbox }, at) => ({ bbox: finite(bbox), at })));
  return list.index
    .near(finite(region))
    .map(({ at }) => at)
    .sort((a, b) => a - b);
}

/** In points: far beyond any page. */
const FAR = 1e9;

const clamp = (edge: number): number => Math.max(-FAR, Math.min(FAR, edge || 0));

/** An edge that is endless or not a number would spoil the index. */
const finite = (box: Box): Box =>
  box.every(Number.isFinite) ? box : [clamp(box[0]), clamp(box[1]), clamp(box[2]), clamp(box[3])];

export const itemsNear = <T extends { bbox: Box }>(items: readonly T[], region: Box): T[] =>
  positionsNear(items, region).map((at) => items[at]);
