import type { Box } from "../geometry/box.ts";
import { type Pixels, windowOf } from "../model/pixels.ts";

const LEVELS = 256;
/** More samples than this move no percentile. */
const MOST_SAMPLES = 40_000;

/** How the greys are spread over part of a grey picture. */
export class Levels {
  readonly #counts = new Uint32Array(LEVELS);
  #total = 0;

  /** With `only`, it counts just the pixels that are set there. */
  constructor(pixels: Pixels, box: Box = pixels.bbox, only?: Uint8Array) {
    const [x0, y0, x1, y1] = windowOf(pixels, box);
    const step = Math.max(1, Math.floor(Math.sqrt(Math.abs((x1 - x0) * (y1 - y0)) / MOST_SAMPLES)));
    for (let y = y0; y < y1; y += step) {
      for (let at = y * pixels.width + x0, end = at + x1 - x0; at < end; at += step) {
        if (only && !only[at]) continue;
        this.#counts[pixels.data[at]]++;
        this.#total++;
      }
    }
  }

  /** The grey that this share of the pixels do not exceed. */
  at(share: number): number {
    let reached = 0;
    for (let level = 0; level < LEVELS; level++) {
      reached += this.#counts[level];
      if (reached > 0 && reached >= share * this.#total) return level;
    }
    return LEVELS - 1;
  }

  get median(): number {
    return this.at(0.5);
  }

  /** The share of the pixels from `low` to `high`, both included. */
  between(low: number, high: number): number {
    let count = 0;
    for (let level = Math.max(0, Math.ceil(low)); level <= Math.min(LEVELS - 1, high); level++)
      count += this.#counts[level];
    return count / Math.max(1, this.#total);
  }

  /** The share of the pixels within `reach` of `level`. */
  near(level: number, reach: number): number {
    return this.between(level - reach, level + reach);
  }
}
