import { type Box, intersection, isEmpty } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import { type Address, get, inherited, isNumeric, itemsOf, nameOf, numericValue } from "./object-model.ts";

/** A rectangle may be given by any two opposite corners. */
export function boxOf(array: Address): Box {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = itemsOf(array).map(numericValue);
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/** Converts a box to the page as displayed, in points from the top left. */
function displayed(box: Box, page: Address): Box {
  const media = boxOf(inherited(page, "MediaBox"));
  const cropped = intersection(media, boxOf(inherited(page, "CropBox")));
  const unit = numericValue(get(page, "UserUnit")) || 1;
  const angle = (numericValue(inherited(page, "Rotate")) * Math.PI) / 180;
  const [cos, sin] = [Math.round(Math.cos(angle)) * unit, Math.round(Math.sin(angle)) * unit];
  const turn: Matrix = [cos, sin, sin, -cos, 0, 0];
  const [left, top] = transformBox(isEmpty(cropped) ? media : cropped, turn);
  return transformBox(box, [cos, sin, sin, -cos, -left, -top]);
}

/** Where an annotation lies on its page as displayed. */
export const placeOnPage = (annotation: Address, page: Address): Box =>
  displayed(boxOf(get(annotation, "Rect")), page);

/** For each kind of destination that scrolls to a height, where its array has that height. */
const INDEX_OF_TOP = new Map([
  ["XYZ", 3],
  ["FitH", 2],
  ["FitBH", 2],
  ["FitR", 5],
]);

/** The point, on the page as displayed, that a destination puts at the top left of the window. */
export function pointOfDestination(items: readonly Address[]): readonly [number, number] | undefined {
  const [page, kind = 0, first] = items;
  const top = items[INDEX_OF_TOP.get(nameOf(kind)) ?? -1];
  if (!top || !isNumeric(top)) return undefined;
  const x = first && first !== top ? numericValue(first) : 0;
  const [left, down] = displayed([x, numericValue(top), x, numericValue(top)], page);
  return [left, down];
}
