import type { Box } from "../geometry/box.ts";
import { type Pixels, windowOf } from "../model/pixels.ts";

/** The place on the page of some columns and rows: the reverse of `windowOf`. */
export function placeOf({ bbox: [left, top], scale }: Pixels, [x0, y0, x1, y1]: Box): Box {
  return [left + x0 / scale, top + y0 / scale, left + x1 / scale, top + y1 / scale];
}

/** Part of a grey picture, white where it reaches past the edge. */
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

/** Averages each pixel with those up to `reach` away, across and then down. */
export function blur(pixels: Pixels, reach: number): Pixels {
  const { width, height } = pixels;
  const pass = (
    from: Uint8Array,
    lines: number,
    length: number,
    lineStep: number,
    step: number,
  ): Uint8Array => {
    const to = new Uint8Array(from.length);
    for (let line = 0, start = 0; line < lines; line++, start += lineStep) {
      let sum = 0;
      let count = 0;
      for (let i = -reach; i < length; i++) {
        if (i + reach < length) {
          sum += from[start + (i + reach) * step];
          count++;
        }
        if (i - reach > 0) {
          sum -= from[start + (i - reach - 1) * step];
          count--;
        }
        if (i >= 0) to[start + i * step] = sum / count + 0.5;
      }
    }
    return to;
  };
  return { ...pixels, data: pass(pass(pixels.data, height, width, width, 1), width, height, 1, width) };
}

/** Keeps of a mask what some square of `side` pixels fits into: a bar stays, and print goes. */
export function keepThick(mask: Uint8Array, width: number, side: number): Uint8Array {
  const thick = new Uint8Array(mask.length);
  const depths = new Int32Array(width);
  for (let row = 0; row < mask.length; row += width) {
    for (let x = 0, run = 0; x < width; x++) {
      run = mask[row + x] ? run + 1 : 0;
      depths[x] = run >= side ? depths[x] + 1 : 0;
      if (depths[x] < side) continue;
      // The square that ends a row higher has set all but the last row.
      for (let up = 0, rows = depths[x] > side ? 1 : side; up < rows; up++) {
        for (let end = row - up * width + x, at = end - side + 1; at <= end; at++) thick[at] = 1;
      }
    }
  }
  return thick;
}

/** Keeps of a mask the pixels that have it all round them, up to `reach` away. */
export function shrink(mask: Uint8Array, width: number, reach: number): Uint8Array {
  const inner = new Uint8Array(mask.length);
  const depths = new Int32Array(width);
  const side = 2 * reach + 1;
  for (let row = 0; row < mask.length; row += width) {
    for (let x = 0, run = 0; x < width; x++) {
      run = mask[row + x] ? run + 1 : 0;
      depths[x] = run >= side ? depths[x] + 1 : 0;
      if (depths[x] >= side) inner[row + x - reach * width - reach] = 1;
    }
  }
  return inner;
}

/** A mask of the pixels from `low` to `high`, both included. */
export function maskOf({ data }: Pixels, low: number, high: number): Uint8Array {
  const mask = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at++) if (data[at] <= high && data[at] >= low) mask[at] = 1;
  return mask;
}

/** A grey picture given a quarter turn clockwise, with its corner at the origin and a pixel to a unit. */
export function turn(pixels: Pixels): Pixels {
  const { width, height } = pixels;
  const data = new Uint8Array(pixels.data.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data[x * height + height - 1 - y] = pixels.data[y * width + x];
  }
  return { bbox: [0, 0, height, width], scale: 1, width: height, height: width, channels: 1, data };
}
