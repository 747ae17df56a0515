// How a report gives a place.
import type { Box } from "../geometry/box.ts";

/** The location of a place within an embedded file. */
export const within = (file: string, page?: number, rest?: string): string =>
  [file, page && `page ${page}`, rest].filter(Boolean).join(", ");

export const hundredths = (value: number): number => Math.round(value * 100) / 100;
export const roundBox = (box: Box): Box => [
  hundredths(box[0]),
  hundredths(box[1]),
  hundredths(box[2]),
  hundredths(box[3]),
];
