import type { Page } from "@redact-audit/core/api/page";
import { area, type Box, height, shareIn, width } from "@redact-audit/core/geometry/box";
import { BRIGHTNESS, SHORTEST_BAR } from "../definitions/appearance.ts";
import { isOnlyExemptions } from "../definitions/exemptions.ts";
import { findComponents } from "../scan/connected-components.ts";
import { maskOf } from "../scan/filters.ts";
import { placeOf } from "../scan/raster.ts";
import type { Citation } from "./citations.ts";

/** In pixels of an overview, which are about points: the height of a line of small print. */
const LOWEST = 7;
/** The share of its box that the white inside of an upright outline fills: when empty, and around a code. */
const EMPTY = 0.93;
const LABELED = 0.6;
const MOSTLY = 0.5;

/**
 * The rectangles that are outlined in a scan, and are empty or hold only a code. The FBI and others redact so, but a
 * form's blank cells look the same.
 */
export async function findOutlinedBoxes(page: Page, citations: readonly Citation[]): Promise<Box[]> {
  const picture = await page.overview();
  const holdsOnlyCode = (bbox: Box): boolean => {
    if (!citations.some((citation) => shareIn(citation.bbox, bbox) >= MOSTLY)) return false;
    const spans = page.textIn(bbox);
    return spans.length === 0 || isOnlyExemptions(spans.map(({ text }) => text).join(" "));
  };
  return findComponents(maskOf(picture, BRIGHTNESS.white, 255), picture.width).flatMap(
    ({ window, pixels }) => {
      const isInside =
        window[0] > 0 && window[1] > 0 && window[2] < picture.width && window[3] < picture.height;
      if (!isInside || height(window) < LOWEST || width(window) <= SHORTEST_BAR) return [];
      const [bbox, white] = [placeOf(picture, window), pixels / area(window)];
      return white >= EMPTY || (white >= LABELED && holdsOnlyCode(bbox)) ? [bbox] : [];
    },
  );
}
