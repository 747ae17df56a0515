import type { Document } from "@redact-audit/core/api/document";
import type { Page } from "@redact-audit/core/api/page";
import { area, type Box, shareIn } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import type { Placement } from "@redact-audit/core/model/backend";
import { foldText } from "@redact-audit/core/text/fold";
import { barsOf } from "./lost-words.ts";

export type Pages = Pick<Document, "pageCount" | "redactedPages" | "withPage">;

/** Fewer words than this, such as a page number, fit any page. */
const FEWEST_WORDS = 5;
/** A page is a later state of some content when it still has this share of its pairs of words. */
const SAME_PAGE = 0.5;
const SURELY_SAME_PAGE = 0.9;
/** A word is wholly under a bar from this share of its box, which is taller than its letters. */
const WHOLLY = 0.6;
/** A picture is summed up in this many cells to a side. */
const GRID = 32;
const SAMPLES_IN_A_CELL = 4;
/** Two pictures have one shape when their sides' ratios differ by less than this. */
export const SAME_SHAPE = 0.03;
/** A cell is the same in two pictures when its brightness differs by less than this. */
const SAME_CELL = 12;
/** Two pictures are one when this share of the older one's marked cells are the same, or blacked out. */
const SAME_PICTURE = 0.6;
/** Bars darken a cell by more than print does. */
const BLACKED_OUT = 60;

function pairsOf(page: Page): Set<string> {
  const words = page.text().split(/\s+/).map(foldText).filter(Boolean);
  return new Set(words.slice(1).map((word, index) => `${words[index]} ${word}`));
}

const shareKnown = (pairs: Set<string>, known: Set<string>): number =>
  [...pairs].filter((pair) => known.has(pair)).length / pairs.size;

/** The mean brightness of each cell of the picture that `matrix` places, row by row in the picture's own order. */
export async function signatureOf(page: Page, matrix: Matrix): Promise<Float32Array> {
  const bbox = transformBox([0, 0, 1, 1], matrix);
  const side = GRID * SAMPLES_IN_A_CELL;
  const pixels = await page.render({
    bbox,
    scale: (2 * side) / Math.max(bbox[2] - bbox[0], bbox[3] - bbox[1]),
    gray: true,
  });
  const [a, b, c, d, e, f] = matrix;
  const signature = new Float32Array(GRID * GRID);
  const steps = 2 * side;
  for (let row = 0; row < steps; row++) {
    for (let column = 0; column < steps; column++) {
      const [u, v] = [(column + 0.5) / steps, (row + 0.5) / steps];
      const x = Math.floor((a * u + c * v + e - pixels.bbox[0]) * pixels.scale);
      const y = Math.floor((b * u + d * v + f - pixels.bbox[1]) * pixels.scale);
      signature[Math.floor(v * GRID) * GRID + Math.floor(u * GRID)] +=
        pixels.data[y * pixels.width + x] / (steps / GRID) ** 2;
    }
  }
  return signature;
}

/** From 0 to 1. Blank paper is alike in all scans, so only the cells with something in them count. */
function similarity(before: Float32Array, now: Float32Array): number {
  const background = before.toSorted()[before.length / 2];
  let [marked, same, blackedOut] = [0, 0, 0];
  before.forEach((cell, index) => {
    if (Math.abs(cell - background) < SAME_CELL) return;
    marked++;
    if (Math.abs(cell - now[index]) < SAME_CELL) same++;
    else if (cell - now[index] > BLACKED_OUT) blackedOut++;
  });
  return same === 0 ? 0 : same / (marked - Math.min(blackedOut, 2 * same));
}

/** Where a present page shows a picture. */
export interface Frame extends Placement {
  page: number;
  /** Its columns over its rows. */
  shape: number;
  signature?: Float32Array;
}

export function wholePage({ number, width, height }: Page): Frame {
  return { page: number, width, height, matrix: [width, 0, 0, height, 0, 0], shape: width / height };
}

function framesOf(page: Page): Frame[] {
  const scans = page.scans().filter((scan) => area(scan.bbox) > 0);
  const whole = wholePage(page);
  return [...scans.map(({ matrix, columns, rows }) => ({ ...whole, matrix, shape: columns / rows })), whole];
}

/** Finds the present page that a remnant is an earlier state of. It caches what it reads of each page. */
export class Counterparts {
  readonly #pages: Pages;
  readonly #pairs = new Map<number, Set<string>>();
  readonly #bars = new Map<number, Box[]>();
  readonly #frames = new Map<number, Frame[]>();

  constructor(pages: Pages) {
    this.#pages = pages;
  }

  /** The page that has most of the same words, or else one with bars just where some of its lines stood. */
  async ofText(before: Page, guess?: number): Promise<number | undefined> {
    const pairs = pairsOf(before);
    if (pairs.size >= FEWEST_WORDS) {
      let best: { page?: number; share: number } = { share: SAME_PAGE };
      // A redaction tool writes a page's content again, so the guess may be a page that it left alone.
      const likeliest = [...this.#pages.redactedPages, ...(guess ? [guess] : [])];
      for (const group of [likeliest, this.#all()]) {
        for (const page of best.share < SURELY_SAME_PAGE ? group : []) {
          const share = shareKnown(pairs, await this.#cached(this.#pairs, page, pairsOf));
          if (share > best.share) best = { page, share };
        }
      }
      if (best.page) return best.page;
    }
    const words = before.words();
    for (const page of words.length > 0 ? this.#pages.redactedPages : []) {
      const bars = await this.#cached(this.#bars, page, barsOf);
      const barred = words.filter((word) => bars.some((bar) => shareIn(word.bbox, bar) >= WHOLLY));
      if (barred.length >= words.length * SAME_PAGE) return page;
    }
    return undefined;
  }

  /** The place where a page shows much the same picture. With `only`, no other page is tried. */
  async ofPicture(
    shape: number,
    signature: () => Promise<Float32Array>,
    only?: number,
  ): Promise<Frame | undefined> {
    let before: Float32Array | undefined;
    let best: { frame?: Frame; share: number } = { share: SAME_PICTURE };
    for (const number of only ? [only] : this.#all()) {
      for (const frame of await this.#cached(this.#frames, number, framesOf)) {
        if (Math.abs(frame.shape / shape - 1) > SAME_SHAPE) continue;
        before ??= await signature();
        frame.signature ??= await this.#pages.withPage(number, (page) => signatureOf(page, frame.matrix));
        const share = similarity(before, frame.signature);
        if (share > best.share) best = { frame, share };
      }
    }
    return best.frame;
  }

  #all(): number[] {
    return Array.from({ length: this.#pages.pageCount }, (_, index) => index + 1);
  }

  async #cached<T>(known: Map<number, T>, number: number, read: (page: Page) => T): Promise<T> {
    const value = known.get(number) ?? (await this.#pages.withPage(number, read));
    known.set(number, value);
    return value;
  }
}
