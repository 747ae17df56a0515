import type { Box } from "@redact-audit/core/geometry/box";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { Color } from "@redact-audit/core/model/color";
import { type Pixels, type View, windowOf } from "@redact-audit/core/model/pixels";

/** Engines work in single precision. */
const ROUNDING = 0.02;
/** Out of 255: engines round colors and opacities differently. */
const COLOR_TOLERANCE = 6;
/** A sample darker than this is ink. */
const INK = 128;

function matches(actual: unknown, expected: unknown, tolerance: number): boolean {
  if (typeof expected === "number")
    return actual === expected || Math.abs(Number(actual) - expected) <= tolerance;
  if (typeof expected !== "object" || expected === null) return actual === expected;
  if (typeof actual !== "object" || actual === null) return false;
  if (Array.isArray(expected) && (actual as unknown[]).length !== expected.length) return false;
  return Object.entries(expected).every(([key, value]) =>
    matches(Reflect.get(actual, key), value, tolerance),
  );
}

/** Numbers may differ by `tolerance`, and an object may have more fields than are expected. */
export function same(actual: unknown, expected: unknown, what: string, tolerance = ROUNDING): void {
  if (matches(actual, expected, tolerance)) return;
  throw new Error(`${what} should be ${JSON.stringify(expected)}, not ${JSON.stringify(actual)}.`);
}

type Spots = readonly [x: number, y: number, color: Color][];

/** Checks the color that a view of the page has at each spot. */
export async function shows(page: BackendPage, spots: Spots, view: Partial<View> = {}): Promise<void> {
  const { width, height } = page.content;
  const [pixels] = await page.render([{ bbox: [0, 0, width, height], scale: 1, ...view }]);
  for (const [x, y, color] of spots) {
    const [column, row] = windowOf(pixels, [x, y, x, y]);
    const at = (row * pixels.width + column) * pixels.channels;
    same(
      [...pixels.data.subarray(at, at + pixels.channels)],
      color,
      `The color at ${x}, ${y}`,
      COLOR_TOLERANCE,
    );
  }
}

/** A check of both the page's paints and its rendering. */
export const paintsAndShows =
  (paints: object[], spots: Spots, view?: Partial<View>) => (page: BackendPage) => {
    same(page.content.paints, paints, "The paints");
    return shows(page, spots, view);
  };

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
