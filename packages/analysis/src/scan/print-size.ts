import { height, width } from "@redact-audit/core/geometry/box";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { BRIGHTNESS } from "../definitions/appearance.ts";
import { shortSide } from "../definitions/dimensions.ts";
import { findComponents } from "./connected-components.ts";
import { maskOf } from "./filters.ts";
import { Levels } from "./levels.ts";
import { directionOfPrint } from "./print.ts";

/** Ink differs from its background by at least this many grays. */
const INK = 80;
/** In pixels. A smaller mark is a period or a speck. */
const SMALLEST = 2;
/** Fewer marks say nothing about a size. More are a halftone, or several pages of small print. */
const FEWEST_LETTERS = 8;
const MOST_LETTERS = 6000;
const FEWEST_IN_ROW = 3;

/** The median height of the letters in a gray picture, in page units. There is none if it has no rows of print. */
export function letterHeightOf(picture: Pixels): number | undefined {
  const background = new Levels(picture).median;
  const mask =
    background < BRIGHTNESS.midGray
      ? maskOf(picture, background + INK, 255)
      : maskOf(picture, 0, background - INK);
  const letters = findComponents(mask, picture.width)
    .map(({ window }) => window)
    .filter((window) => shortSide(window) > SMALLEST);
  if (letters.length < FEWEST_LETTERS || letters.length > MOST_LETTERS) return undefined;
  const direction = directionOfPrint(letters, FEWEST_IN_ROW);
  if (!direction) return undefined;
  const heights = letters.map(direction === "across" ? height : width).sort((a, b) => a - b);
  return heights[heights.length >> 1] / picture.scale;
}
