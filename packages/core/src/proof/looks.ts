import { type Box, grow } from "../geometry/box.ts";
import type { BackendPage } from "../model/backend.ts";
import { type Pixels, type View, windowOf } from "../model/pixels.ts";

/** Greys closer than this are the same. Glyphs are placed by quarters of a pixel, so rounding can move 64. */
const SAME_GREY = 70;
/** In points: a glyph's overhang, a soft edge and the last coarse pixel of a picture. */
const MARGIN = 2.5;
/** A poster is compared at less than a pixel to a point. */
const MOST_PIXELS = 4e6;

/** Whether a grey of one picture is found at the same place in the other, give or take a pixel. */
function isMatched(grey: number, { data, width, height }: Pixels, x: number, y: number): boolean {
  let [darkest, lightest] = [255, 0];
  for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
    for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
      darkest = Math.min(darkest, data[row * width + column]);
      lightest = Math.max(lightest, data[row * width + column]);
    }
  }
  return grey >= darkest - SAME_GREY && grey <= lightest + SAME_GREY;
}

/** Two pictures of a page, from before and after its mending. */
export class Looks {
  readonly #before: Pixels;
  readonly #after: Pixels;
  readonly #unit: number;

  constructor(before: Pixels, after: Pixels, unit: number) {
    this.#before = before;
    this.#after = after;
    this.#unit = unit;
  }

  static async of(before: BackendPage, after: BackendPage): Promise<Looks> {
    const { width, height, unit } = before.content;
    const scale = Math.min(1 / unit, Math.sqrt(MOST_PIXELS / (width * height)));
    const view: View = { bbox: [0, 0, width, height], scale, grey: true };
    return new Looks((await before.render([view]))[0], (await after.render([view]))[0], unit);
  }

  /** Leaves these places out of the comparison. */
  excuse(boxes: readonly Box[]): this {
    for (const box of boxes) {
      const [x0, y0, x1, y1] = windowOf(this.#before, grow(box, MARGIN * this.#unit));
      for (let y = y0; y < y1 && x1 > x0; y++) {
        const row = y * this.#before.width;
        for (const { data } of [this.#before, this.#after]) data.fill(255, row + x0, row + x1);
      }
    }
    return this;
  }

  areAlike(): boolean {
    const [before, after] = [this.#before, this.#after];
    if (Buffer.compare(before.data, after.data) === 0) return true;
    for (let at = 0; at < before.data.length; at++) {
      if (Math.abs(before.data[at] - after.data[at]) <= SAME_GREY) continue;
      const [x, y] = [at % before.width, Math.floor(at / before.width)];
      if (!isMatched(before.data[at], after, x, y) || !isMatched(after.data[at], before, x, y)) return false;
    }
    return true;
  }
}
