/** Red, green and blue, each from 0 to 255. */
export type Colour = readonly [number, number, number];

export const BLACK: Colour = [0, 0, 0];
export const WHITE: Colour = [255, 255, 255];

/** From 0 (black) to 255 (white), by the Rec. 601 weights. */
export const brightness = (colour: Colour): number =>
  0.299 * colour[0] + 0.587 * colour[1] + 0.114 * colour[2];

/** The largest difference in any one channel, from 0 to 255. */
export function colourDistance(a: Colour, b: Colour): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
}
