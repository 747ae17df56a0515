// The part of geometry that plugins get, as `boxes`.
export {
  area,
  containsPoint,
  EMPTY_BOX,
  enclose,
  grow,
  height,
  intersection,
  isEmpty,
  overlaps,
  shareIn,
  union,
  width,
} from "../geometry/box.ts";
