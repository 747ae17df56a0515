import type { Fate } from "@redact-audit/core/api/document";
import type { Page } from "@redact-audit/core/api/page";
import { type Box, isEmpty } from "@redact-audit/core/geometry/box";
import { type Pixels, windowOf } from "@redact-audit/core/model/pixels";
import { BRIGHTNESS, SIMILAR_COLOR } from "../definitions/appearance.ts";
import { pageBox } from "../definitions/dimensions.ts";
import { Levels } from "../scan/levels.ts";

/** Pixels in a point: enough for the strokes of small print to show. */
const SCALE = 1.5;
const MOST_PIXELS = 4e6;
/** Print covers a tenth of its box or more. Less than this is dust, or a neighbor's descender. */
export const LEAST_INK = 0.025;
/** A background that has changed by this much has been painted over. */
const NEW_BACKGROUND = 40;

/** A page before and now, in gray, pixel for pixel. */
export interface Pair {
  before: Pixels;
  now: Pixels;
}

export async function renderPair(before: Page, now: Page): Promise<Pair> {
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (now.width * now.height)));
  const view = { bbox: pageBox(now), scale, gray: true } as const;
  return { before: await before.render(view), now: await now.render(view) };
}

/** The median brightness in a box, and the share of the box that stands out from it. */
export function measureBox(pixels: Pixels, box: Box): { background: number; ink: number } {
  if (isEmpty(windowOf(pixels, box))) return { background: 255, ink: 0 };
  const levels = new Levels(pixels, box);
  return { background: levels.median, ink: 1 - levels.near(levels.median, SIMILAR_COLOR) };
}

/** Whether print could be read in the box, on the background that it still has: white on a table's dark heading, say. */
export function keptBackground(pair: Pair, box: Box): boolean {
  const [before, now] = [measureBox(pair.before, box), measureBox(pair.now, box)];
  return before.ink >= LEAST_INK && Math.abs(before.background - now.background) <= NEW_BACKGROUND;
}

/** What happened to a box, by its pixels alone. */
export function fateOf(pair: Pair, box: Box): Extract<Fate, "covered" | "erased" | "replaced"> {
  const [before, now] = [measureBox(pair.before, box), measureBox(pair.now, box)];
  const isFlat = now.ink < LEAST_INK;
  const isPaintedOver = isFlat
    ? !keptBackground(pair, box)
    : before.background - now.background > 2 * BRIGHTNESS.black;
  if (now.background < BRIGHTNESS.black && isPaintedOver) return "covered";
  if (!isFlat) return "replaced";
  return before.background - now.background > NEW_BACKGROUND ? "covered" : "erased";
}
