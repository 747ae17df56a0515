import { type Box, intersection, isEmpty } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import { type Address, get, inherited, itemsOf, numericValue } from "./objects.ts";

/** A rectangle may be given by any two opposite corners. */
function boxOf(array: Address): Box {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = itemsOf(array).map(numericValue);
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/** Where an annotation lies on its page as displayed, in points from the top left. */
export function placeOnPage(annotation: Address, page: Address): Box {
  const media = boxOf(inherited(page, "MediaBox"));
  const cropped = intersection(media, boxOf(inherited(page, "CropBox")));
  const unit = numericValue(get(page, "UserUnit")) || 1;
  const angle = (numericValue(inherited(page, "Rotate")) * Math.PI) / 180;
  const [cos, sin] = [Math.round(Math.cos(angle)) * unit, Math.round(Math.sin(angle)) * unit];
  const turn: Matrix = [cos, sin, sin, -cos, 0, 0];
  const [left, top] = transformBox(isEmpty(cropped) ? media : cropped, turn);
  return transformBox(boxOf(get(annotation, "Rect")), [cos, sin, sin, -cos, -left, -top]);
}
