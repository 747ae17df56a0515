// The pixels that an image file stores besides those it shows: previews, and what its mask hides.
import type { Loss } from "@redact-audit/core/api/document";
import type { Page } from "@redact-audit/core/api/page";
import { area, type Box, enclose, grow } from "@redact-audit/core/geometry/box";
import { foldText } from "@redact-audit/core/text/fold";
import { pageBox } from "../definitions/dimensions.ts";
import { Levels } from "../scan/levels.ts";
import { findMarks, type Marks, SURROUND } from "../scan/marks.ts";
import { directionOfPrint } from "../scan/print.ts";
import { readMarks } from "../scan/reading.ts";
import { describeLostPixels, readRegion } from "./lost-pixels.ts";
import { renderPair } from "./pixel-diff.ts";

type Found = Omit<Loss, "location">;

/** Pixels in a point, for finding and reading letters. */
const READING_SCALE = 3;
const MOST_PIXELS = 8e6;
/** In a picture of print, at least this share is within `NOISE` of the background's gray. */
const PLAIN = 0.5;
const NOISE = 12;
/** Percentiles of gray. Where a hole fits its words closely, the median is the edge of a letter and not the paper. */
const BACKGROUNDS = [0.1, 0.5, 0.9];
const FEWEST_IN_ROW = 3;
const LEGIBLE = 0.6;
/** A preview with fewer pixels to a side has no legible words. */
const SMALLEST_LEGIBLE = 200;
/** Two pictures are compared in this many cells to a side, and are one if this share of the cells is alike. */
const GRID = 16;
const SAME_PICTURE = 0.6;
const SAME_CELL = 16;
/** An earlier picture is the uncropped original if it has this share of the present one's words. */
const SAME_WORDS = 0.6;
const SHORTEST_WORD = 3;

async function findPrint(page: Page, regions: readonly Box[]): Promise<Marks[]> {
  const bbox = grow(enclose(regions), SURROUND * page.unit);
  const scale = Math.min(READING_SCALE / page.unit, Math.sqrt(MOST_PIXELS / area(bbox)));
  const pixels = await page.render({ bbox, scale, gray: true });
  return regions
    .map((region) => findMarks(pixels, region, page.unit))
    .filter((marks) => marks.plainness >= PLAIN && directionOfPrint(marks.boxes, FEWEST_IN_ROW));
}

/** The words that a picture has in the holes of its mask. `page` shows it without the mask. */
export async function readHoles(page: Page, holes: readonly Box[]): Promise<Found[]> {
  const { width, height, unit } = page;
  const regions = holes.map(([x0, y0, x1, y1]): Box => [x0 * width, y0 * height, x1 * width, y1 * height]);
  // Nearly all programs blank what they hide, which a coarse view shows.
  const coarse = await page.render({ bbox: enclose(regions), scale: 1 / unit, gray: true });
  const marked = regions.filter((region) => {
    const levels = new Levels(coarse, grow(region, -2 * unit));
    const plainness = Math.max(...BACKGROUNDS.map((share) => levels.near(levels.at(share), NOISE)));
    return levels.near(levels.median, NOISE) < 1 && plainness >= PLAIN / 2;
  });
  const found: Found[] = [];
  for (const marks of marked.length > 0 ? await findPrint(page, marked) : []) {
    for (const { text, confidence } of await readMarks(page, marks))
      if (confidence >= LEGIBLE) found.push({ text, confidence, fate: "transparent" });
  }
  return found;
}

/** Whether most cells of two pages are equally bright. */
export async function isSamePicture(before: Page, now: Page): Promise<boolean> {
  const view = { bbox: pageBox(now), scale: (4 * GRID) / Math.max(now.width, now.height), gray: true };
  const [a, b] = [await before.render(view), await now.render(view)];
  const differences = new Float32Array(GRID * GRID);
  const counts = new Uint16Array(GRID * GRID);
  a.data.forEach((gray, at) => {
    const cell =
      Math.floor(((at % a.width) * GRID) / a.width) +
      GRID * Math.floor((Math.floor(at / a.width) * GRID) / a.height);
    differences[cell] += gray - b.data[at];
    counts[cell]++;
  });
  const alike = differences.filter((sum, cell) => Math.abs(sum) < SAME_CELL * counts[cell]);
  return alike.length >= SAME_PICTURE * counts.filter(Boolean).length;
}

async function showsPrint(page: Page): Promise<boolean> {
  if (Math.max(page.width, page.height) < SMALLEST_LEGIBLE) return false;
  const levels = new Levels(await page.render({ bbox: pageBox(page), scale: 1 / page.unit, gray: true }));
  return levels.near(levels.median, NOISE) >= PLAIN && (await findPrint(page, [pageBox(page)])).length > 0;
}

/** What a preview shows where the same picture or page now shows something else. */
export async function compareWithPreview(before: Page, now: Page): Promise<Found[]> {
  const pair = await renderPair(before, now);
  const onlyRemoved = now.text() !== "" || !(await showsPrint(before));
  const found = await describeLostPixels(before, now, pair, { frame: pageBox(now), onlyRemoved });
  // A preview loses fine detail and gains noise, so only a bar counts where no words can be read.
  return found.filter(({ text, fate }) => text !== "" || fate === "covered");
}

const wordsOf = (text: string): string[] =>
  text
    .split(/\s+/)
    .map(foldText)
    .filter((word) => word.length >= SHORTEST_WORD);

/** The words of a preview that is not the same picture. `readShown` gives those of the picture that holds it. */
export async function readOtherPicture(before: Page, readShown: () => Promise<string>): Promise<Found[]> {
  if (!(await showsPrint(before))) return [];
  const { text, confidence = 0 } = await readRegion(before);
  if (confidence < LEGIBLE) return [];
  const shown = new Set(wordsOf(await readShown()));
  const old = new Set(wordsOf(text));
  const kept = [...shown].filter((word) => old.has(word)).length;
  if (kept === 0 || kept < SAME_WORDS * shown.size) return [{ text, confidence, fate: "unplaced" }];
  const isLost = (line: string): boolean =>
    wordsOf(line).filter((word) => shown.has(word)).length < SAME_WORDS * wordsOf(line).length;
  const lost = text.split("\n").filter(isLost).join("\n");
  return lost ? [{ text: lost, confidence, fate: "cropped" }] : [];
}
