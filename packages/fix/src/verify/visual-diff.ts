import { type Box, grow } from "@redact-audit/core/geometry/box";
import type { BackendPage } from "@redact-audit/core/model/backend";
import { type Pixels, type View, windowOf } from "@redact-audit/core/model/pixels";

/** Closer gray levels count as equal. Glyphs are placed by quarter pixels, so rounding can change one by 64. */
const SAME_GRAY = 70;
/** In points: allows for a glyph's overhang, a soft edge and the last pixel of a coarse image. */
const MARGIN = 2.5;
/** A very large page is compared at less than one pixel per point. */
const MAX_PIXELS = 4e6;

/** Whether a gray level occurs in the other image within one pixel of the same position. */
function isMatched(gray: number, { data, width, height }: Pixels, x: number, y: number): boolean {
  let [darkest, lightest] = [255, 0];
  for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
    for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
      darkest = Math.min(darkest, data[row * width + column]);
      lightest = Math.max(lightest, data[row * width + column]);
    }
  }
  return gray >= darkest - SAME_GRAY && gray <= lightest + SAME_GRAY;
}

/** How a page looked before its edit. */
export interface Appearance {
  view: View;
  pixels: Pixels;
  unit: number;
}

export async function appearanceOf(page: BackendPage, pixelsPerPoint = 1): Promise<Appearance> {
  const { width, height, unit } = page.content;
  const scale = Math.min(pixelsPerPoint / unit, Math.sqrt(MAX_PIXELS / (width * height)));
  const view: View = { bbox: [0, 0, width, height], scale, gray: true };
  return { view, pixels: (await page.render([view]))[0], unit };
}

/** Compares renderings of a page from before and after its edit. */
export class VisualDiff {
  readonly #before: Pixels;
  readonly #after: Pixels;
  readonly #unit: number;

  constructor(before: Pixels, after: Pixels, unit: number) {
    this.#before = before;
    this.#after = after;
    this.#unit = unit;
  }

  static async of({ view, pixels, unit }: Appearance, after: BackendPage): Promise<VisualDiff> {
    return new VisualDiff(pixels, (await after.render([view]))[0], unit);
  }

  /** Leaves these places out of the comparison. */
  ignore(boxes: readonly Box[]): this {
    for (const box of boxes) {
      const [x0, y0, x1, y1] = windowOf(this.#before, grow(box, MARGIN * this.#unit));
      for (let y = y0; y < y1 && x1 > x0; y++) {
        const row = y * this.#before.width;
        for (const { data } of [this.#before, this.#after]) data.fill(255, row + x0, row + x1);
      }
    }
    return this;
  }

  isSame(): boolean {
    const [before, after] = [this.#before, this.#after];
    if (Buffer.compare(before.data, after.data) === 0) return true;
    for (let at = 0; at < before.data.length; at++) {
      if (Math.abs(before.data[at] - after.data[at]) <= SAME_GRAY) continue;
      const [x, y] = [at % before.width, Math.floor(at / before.width)];
      if (!isMatched(before.data[at], after, x, y) || !isMatched(after.data[at], before, x, y)) return false;
    }
    return true;
  }
}
