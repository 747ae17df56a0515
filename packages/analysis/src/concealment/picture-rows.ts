import type { Box } from "@redact-audit/core/geometry/box";
import { type Pixels, windowOf } from "@redact-audit/core/model/pixels";

/** A picture, or some of its rows. */
export interface PictureRows extends Pixels {
  /** Where `data` has each row that was kept, counted in rows. Absent if all were. */
  places?: Int32Array;
}

/** Where a row starts in `data`, counted in pixels. */
export const startOfRow = ({ places, width }: PictureRows, y: number): number => (places?.[y] ?? y) * width;

/** Keeps the rows that cross any of `boxes`. */
export function rowsThrough(picture: Pixels, boxes: readonly Box[]): PictureRows {
  const isKept = new Uint8Array(picture.height);
  for (const box of boxes) {
    const [, y0, , y1] = windowOf(picture, box);
    if (y1 > y0) isKept.fill(1, y0, y1);
  }
  const rows = [...isKept.keys()].filter((y) => isKept[y]);
  const length = picture.width * picture.channels;
  const data = new Uint8Array(rows.length * length);
  const places = new Int32Array(picture.height);
  rows.forEach((y, place) => {
    places[y] = place;
    data.set(picture.data.subarray(y * length, (y + 1) * length), place * length);
  });
  return { ...picture, data, places };
}
