import type { Box } from "@redact-audit/core/geometry/box";
import { type Pixels, windowOf } from "@redact-audit/core/model/pixels";

/** The place on the page of some columns and rows: the reverse of `windowOf`. */
export function placeOf({ bbox: [left, top], scale }: Pixels, [x0, y0, x1, y1]: Box): Box {
  return [left + x0 / scale, top + y0 / scale, left + x1 / scale, top + y1 / scale];
}

/** Part of a gray picture, white where it reaches past the edge. */
export function crop(pixels: Pixels, box: Box): Pixels {
  const [x0, y0, x1, y1] = box.map((edge, side) => Math.round((edge - pixels.bbox[side % 2]) * pixels.scale));
  const [width, height] = [Math.max(1, x1 - x0), Math.max(1, y1 - y0)];
  const data = new Uint8Array(width * height).fill(255);
  const [left, top, right, bottom] = windowOf(pixels, box);
  for (let y = top; y < bottom && left < right; y++) {
    const row = pixels.data.subarray(y * pixels.width + left, y * pixels.width + right);
    data.set(row, (y - y0) * width + left - x0);
  }
  return { ...pixels, bbox: placeOf(pixels, [x0, y0, x0 + width, y0 + height]), width, height, data };
}

/** A gray picture given a quarter turn clockwise, with its corner at the origin and a pixel to a unit. */
export function turn(pixels: Pixels): Pixels {
  const { width, height } = pixels;
  const data = new Uint8Array(pixels.data.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data[x * height + height - 1 - y] = pixels.data[y * width + x];
  }
  return { bbox: [0, 0, height, width], scale: 1, width: height, height: width, channels: 1, data };
}
