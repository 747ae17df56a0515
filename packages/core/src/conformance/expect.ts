import type { Box } from "../geometry/box.ts";
import type { BackendPage } from "../model/backend.ts";
import type { Colour } from "../model/colour.ts";
import { type Pixels, type View, windowOf } from "../model/pixels.ts";

/** Engines work in single precision. */
const ROUNDING = 0.02;
/** Out of 255: engines round colours and opacities differently. */
const COLOUR_SLACK = 6;
const INK = 128;

function matches(actual: unknown, expected: unknown, slack: number): boolean {
  if (typeof expected === "number")
    return actual === expected || Math.abs(Number(actual) - expected) <= slack;
  if (typeof expected !== "object" || expected === null) return actual === expected;
  if (typeof actual !== "object" || actual === null) return false;
  if (Array.isArray(expected) && (actual as unknown[]).length !== expected.length) return false;
  return Object.entries(expected).every(([key, value]) => matches(Reflect.get(actual, key), value, slack));
}

/** Numbers may be out by `slack`, and an object may have more fields than are expected. */
export function same(actual: unknown, expected: unknown, what: string, slack = ROUNDING): void {
  if (matches(actual, expected, slack)) return;
  throw new Error(`${what} should be ${JSON.stringify(expected)}, not ${JSON.stringify(actual)}.`);
}

/** Checks the colour that a view of the page has at each `[x, y, colour]`. */
export async function shows(
  page: BackendPage,
  spots: readonly [number, number, Colour][],
  view: Partial<View> = {},
): Promise<void> {
  const { width, height } = page.content;
  const [pixels] = await page.render([{ bbox: [0, 0, width, height], scale: 1, ...view }]);
  for (const [x, y, colour] of spots) {
    const [column, row] = windowOf(pixels, [x, y, x, y]);
    const at = (row * pixels.width + column) * pixels.channels;
    same(
      [...pixels.data.subarray(at, at + pixels.channels)],
      colour,
      `The colour at ${x}, ${y}`,
      COLOUR_SLACK,
    );
  }
}

/** Whether any pixel of `box` is dark. */
export function hasInk(pixels: Pixels, box: Box): boolean {
  const [x0, y0, x1, y1] = windowOf(pixels, box);
  const { data, width, channels } = pixels;
  for (let row = y0; row < y1; row++) {
    const samples = data.subarray((row * width + x0) * channels, (row * width + x1) * channels);
    if (samples.some((sample) => sample < INK)) return true;
  }
  return false;
}
