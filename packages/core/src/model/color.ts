/** Red, green and blue, each from 0 to 255. */
export type Color = readonly [number, number, number];

export interface Colored {
  /** Absent where there is no one color: an image, a shading or a pattern. */
  color?: Color;
  /** The same as `color`. */
  colour?: Color;
}

export const BLACK: Color = [0, 0, 0];
export const WHITE: Color = [255, 255, 255];

/** From 0 (black) to 255 (white), by the Rec. 601 weights. */
export const brightness = (color: Color): number => 0.299 * color[0] + 0.587 * color[1] + 0.114 * color[2];

/** The largest difference in any one channel, from 0 to 255. */
export function colorDistance(a: Color, b: Color): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
}
