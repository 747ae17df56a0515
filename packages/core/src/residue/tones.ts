import type { Fate } from "../api/document.ts";
import type { Page } from "../api/page.ts";
import type { Box } from "../geometry/box.ts";
import { DARK } from "../judgement/bars.ts";
import { type Pixels, windowOf } from "../model/pixels.ts";

/** Pixels in a point: enough for the strokes of small print to show. */
const SCALE = 1.5;
const MOST_PIXELS = 4e6;
/** A pixel this far from the ground's brightness is ink. */
const INK_CONTRAST = 56;
/** Print covers a tenth of its box or more. Less than this is dust, or a neighbour's descender. */
export const LEAST_INK = 0.025;
/** A ground that has changed by this much has been painted over. */
const NEW_GROUND = 40;

/** A page before and now, in grey, pixel for pixel. */
export interface Pair {
  before: Pixels;
  now: Pixels;
}

export async function renderPair(before: Page, now: Page): Promise<Pair> {
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (now.width * now.height)));
  const view = { bbox: [0, 0, now.width, now.height], scale, grey: true } as const;
  return { before: await before.render(view), now: await now.render(view) };
}

/** The commonest brightness in a box, and the share of the box that stands out from it. */
export function toneOf(pixels: Pixels, box: Box): { ground: number; ink: number } {
  const [x0, y0, x1, y1] = windowOf(pixels, box);
  const counts = new Uint32Array(256);
  for (let y = y0; y < y1; y++) for (let x = x0; x < x1; x++) counts[pixels.data[y * pixels.width + x]]++;
  const total = counts.reduce((sum, count) => sum + count);
  if (total === 0) return { ground: 255, ink: 0 };
  let ground = 0;
  for (let below = counts[0]; below < total / 2; below += counts[ground]) ground++;
  const ink = counts.reduce(
    (sum, count, level) => (Math.abs(level - ground) > INK_CONTRAST ? sum + count : sum),
    0,
  );
  return { ground, ink: ink / total };
}

/** Whether print could be read in the box, on the ground that it still has: white on a table's dark heading, say. */
export function keptItsGround(pair: Pair, box: Box): boolean {
  const [before, now] = [toneOf(pair.before, box), toneOf(pair.now, box)];
  return before.ink >= LEAST_INK && Math.abs(before.ground - now.ground) <= NEW_GROUND;
}

/** What has become of a box, by its pixels alone. */
export function fateOf(pair: Pair, box: Box): Extract<Fate, "covered" | "erased" | "replaced"> {
  const [before, now] = [toneOf(pair.before, box), toneOf(pair.now, box)];
  const isFlat = now.ink < LEAST_INK;
  const isBlotted = isFlat ? !keptItsGround(pair, box) : before.ground - now.ground > 2 * DARK;
  if (now.ground < DARK && isBlotted) return "covered";
  if (!isFlat) return "replaced";
  return before.ground - now.ground > NEW_GROUND ? "covered" : "erased";
}
