import type { Box } from "@redact-audit/core/geometry/box";
import { type Pixels, windowOf } from "@redact-audit/core/model/pixels";

const LEVELS = 256;
/** More samples than this move no percentile. */
const MOST_SAMPLES = 40_000;

const counts = new Int32Array(LEVELS);

/** How the grays are spread over part of a gray picture. */
export class Levels {
  /** For each gray, how many pixels are no lighter. A typed array of this size is slow to allocate. */
  readonly #reached = new Array<number>(LEVELS);
  readonly #total: number;

  /** With `only`, it counts just the pixels that are set there. */
  constructor(pixels: Pixels, box: Box = pixels.bbox, only?: Uint8Array) {
    const [x0, y0, x1, y1] = windowOf(pixels, box);
    const step = Math.max(1, Math.floor(Math.sqrt(Math.abs((x1 - x0) * (y1 - y0)) / MOST_SAMPLES)));
    const { data, width } = pixels;
    counts.fill(0);
    for (let y = y0; y < y1; y += step) {
      const end = y * width + x1;
      if (only) for (let at = y * width + x0; at < end; at += step) counts[data[at]] += only[at] && 1;
      else for (let at = y * width + x0; at < end; at += step) counts[data[at]]++;
    }
    let total = 0;
    for (let level = 0; level < LEVELS; level++) {
      total += counts[level];
      this.#reached[level] = total;
    }
    this.#total = total;
  }

  /** The gray that this share of the pixels do not exceed. */
  at(share: number): number {
    for (let level = 0; level < LEVELS; level++) {
      const reached = this.#reached[level];
      if (reached > 0 && reached >= share * this.#total) return level;
    }
    return LEVELS - 1;
  }

  get median(): number {
    return this.at(0.5);
  }

  /** The share of the pixels from `low` to `high`, both included. */
  between(low: number, high: number): number {
    const first = Math.max(0, Math.ceil(low));
    const last = Math.min(LEVELS - 1, Math.floor(high));
    if (!(first <= last)) return 0;
    const count = this.#reached[last] - (first > 0 ? this.#reached[first - 1] : 0);
    return count / Math.max(1, this.#total);
  }

  /** The share of the pixels within `reach` of `level`. */
  near(level: number, reach: number): number {
    return this.between(level - reach, level + reach);
  }
}
