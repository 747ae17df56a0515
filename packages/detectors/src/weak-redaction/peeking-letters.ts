// Finds bars that sit too high or too low on a scanned line, so that part of each letter shows.
import { type Box, boxes, ink, type Page, type Pixels, windowOf } from "@redact-audit/analysis/plugin";
import { lengthOf, pageBox, thicknessOf } from "../measure/extents.ts";
import { percentile } from "../measure/percentile.ts";
import { barsInPictures, mayPictureText } from "../ocr/picture-bars.ts";
import { readingViewOf } from "../ocr/reading-view.ts";
import { barsOf } from "../search/redactions.ts";

// Lengths are in points.
/** A bar over a word or more of one line. */
const SHORTEST = 24;
const THICKEST = 24;
/** How far beside a bar to look for its line, and how far above and below it for letters. */
const BESIDE = 70;
const REACH = 14;
/** The band outside a bar in which the overview must show some ink, and how much of it. */
const BAND = [0.8, 2.8];
const SOME_INK = 0.06;
/** A bar's edge is taken from this long a stretch, which has gaps between letters and little skew. */
const STRETCH = 14;
/** An edge strays from level by no more than this, and this share of its length. */
const RAGGED = 1.5;
const SKEW = 0.03;
const BETWEEN_LETTERS = 0.15;
/** A stroke stands out from the bar by this much, and a ragged edge does not. */
const STROKE = 1.3;
/** Letters have a stroke at least this often, on average. */
const SPARSEST = 16;
/** Strokes take up at most this share of the edge. */
const DENSEST = 0.6;
const FEWEST_STROKES = 5;
const SMALLEST_LETTER = 3;
const FEWEST_LETTERS = 3;
/** A word can be read from this share of its height, at its top or its bottom. */
const READABLE = 0.24;
/** A bar was meant for a line when it covers this share of its height, and is at most this many times as thick. */
const MEANT = 0.2;
const THICKEST_FOR_LINE = 2;
/** Pure red is lighter than this gray. */
const BLACK = 65;
/** Ink is darker than this share of the paper's brightness. */
const INK = 0.62;
const PAPER_PERCENTILE = 0.9;

/** The rows of the dark run through the middle of the bar, for each of its columns. */
function extentsOf(
  mask: Uint8Array,
  width: number,
  [x0, y0, x1, y1]: Box,
): [tops: number[], bottoms: number[]] {
  const [tops, bottoms]: number[][] = [[], []];
  const middle = (y0 + y1) >> 1;
  for (let x = x0; x < x1; x++) {
    let [top, bottom] = [middle, middle];
    while (mask[(top - 1) * width + x]) top--;
    while (mask[bottom * width + x]) bottom++;
    tops.push(top);
    bottoms.push(bottom);
  }
  return [tops, bottoms];
}

/** The bar's own edge along each column, without the strokes that stand on it. `outward` is -1 for the top. */
function edgeOf(extents: readonly number[], outward: 1 | -1, stretch: number): number[] {
  const edge: number[] = [];
  for (let start = 0; start < extents.length; start += stretch) {
    const part = extents.slice(Math.max(0, Math.min(start, extents.length - stretch)), start + stretch);
    const row =
      outward *
      percentile(
        part.map((extent) => outward * extent),
        BETWEEN_LETTERS,
      );
    while (edge.length < Math.min(extents.length, start + stretch)) edge.push(row);
  }
  return edge;
}

/** Whether strokes stand out from an edge all along it, as a word's would. */
function hasStrokes(extents: readonly number[], edge: readonly number[], point: number): boolean {
  const isOut = (x: number): boolean => Math.abs(extents[x] - edge[x]) >= STROKE * point;
  const starts = extents.flatMap((_, x) => (isOut(x) && !isOut(x - 1) ? x : []));
  // Between the light letters of a button, the background stands out nearly everywhere.
  if (extents.filter((_, x) => isOut(x)).length > DENSEST * extents.length) return false;
  const spread = (starts.at(-1) ?? 0) - (starts[0] ?? 0);
  return (
    starts.length >= Math.max(FEWEST_STROKES, extents.length / point / SPARSEST) &&
    spread >= extents.length / 2
  );
}

/** The top and the baseline of the line of `letters` that lies most within the rows from `top` to `bottom`. */
function lineAt(letters: readonly Box[], top: number, bottom: number): [number, number] | undefined {
  const covered = (from: number, to: number): number => Math.min(to, bottom) - Math.max(from, top);
  const best = letters.toSorted((a, b) => covered(b[1], b[3]) - covered(a[1], a[3]))[0];
  if (!best) return undefined;
  const line = letters.filter(([, from, , to]) => (from + to) / 2 > best[1] && (from + to) / 2 < best[3]);
  if (line.length < FEWEST_LETTERS) return undefined;
  // Few letters have an ascender, and fewer a descender.
  return [
    percentile(
      line.map((box) => box[1]),
      BETWEEN_LETTERS,
    ),
    percentile(
      line.map((box) => box[3]),
      1 / 2,
    ),
  ];
}

/** `pixels` shows a level bar with its surroundings, and `bar` is its columns and rows. */
function lettersPeekOut(pixels: Pixels, bar: Box, point: number): boolean {
  const mask = ink.maskOf(pixels, 0, INK * new ink.Levels(pixels).at(PAPER_PERCENTILE));
  const [tops, bottoms] = extentsOf(mask, pixels.width, boxes.grow(bar, -Math.ceil(point), 0));
  const stretch = Math.round(STRETCH * point);
  const [topEdge, bottomEdge] = [edgeOf(tops, -1, stretch), edgeOf(bottoms, 1, stretch)];
  const wander = Math.max(...[topEdge, bottomEdge].map((edge) => Math.max(...edge) - Math.min(...edge)));
  if (wander > RAGGED * point + SKEW * boxes.width(bar)) return false;
  const [isOutAbove, isOutBelow] = [hasStrokes(tops, topEdge, point), hasStrokes(bottoms, bottomEdge, point)];
  if (!isOutAbove && !isOutBelow) return false;

  const letters = ink
    .findComponents(mask, pixels.width)
    .map(({ window }) => window)
    .filter((box) => boxes.height(box) >= SMALLEST_LETTER * point && boxes.height(box) <= THICKEST * point);
  const sides = [
    { near: letters.filter((box) => box[2] <= bar[0] + 1), end: 0 },
    { near: letters.filter((box) => box[0] >= bar[2] - 1), end: tops.length - 1 },
  ];
  const lines = sides.flatMap(({ near, end }) => {
    const [top, bottom] = [topEdge[end], bottomEdge[end]];
    const line = lineAt(near, top, bottom);
    if (!line || Math.min(bottom, line[1]) - Math.max(top, line[0]) < MEANT * (line[1] - line[0])) return [];
    return { top, bottom, baseline: line[1], height: line[1] - line[0] };
  });
  // The words on one side may have no tall letters.
  const height = Math.max(...lines.map((line) => line.height));
  const verdicts = lines.map(({ top, bottom, baseline }) => {
    const shown = Math.max(isOutAbove ? top - baseline + height : 0, isOutBelow ? baseline - bottom : 0);
    return shown >= READABLE * height && bottom - top <= THICKEST_FOR_LINE * height;
  });
  return verdicts.length > 0 && verdicts.every(Boolean);
}

function hasInkAlong(overview: Pixels, bar: Box, unit: number, dark: number): boolean {
  const [near, far] = BAND.map((distance) => distance * unit);
  const [x0, y0, x1, y1] = bar;
  const bands: Box[] =
    boxes.width(bar) >= boxes.height(bar)
      ? [
          [x0, y0 - far, x1, y0 - near],
          [x0, y1 + near, x1, y1 + far],
        ]
      : [
          [x0 - far, y0, x0 - near, y1],
          [x1 + near, y0, x1 + far, y1],
        ];
  return bands.some((band) => new ink.Levels(overview, band).between(0, dark) >= SOME_INK);
}

function transposed({ data, width, height }: Pixels): Pixels {
  const swapped = data.map((_, at) => data[(at % height) * width + Math.floor(at / height)]);
  return { bbox: [0, 0, height, width], scale: 1, width: height, height: width, channels: 1, data: swapped };
}

/** In an overview, a thin stroke is only this much darker than the paper. */
const FAINT_INK = 0.8;

export async function findPeekingLetters(page: Page): Promise<Box[]> {
  const { unit } = page;
  if (!mayPictureText(page)) return [];
  const burned = await barsInPictures(page);
  const bars = ink.isScanned(page)
    ? await barsOf(page)
    : burned.flatMap(({ bbox, plain }) => (plain ? [bbox] : []));
  const inLines = bars.filter(
    (bar) => lengthOf(bar) >= SHORTEST * unit && thicknessOf(bar) <= THICKEST * unit,
  );
  if (inLines.length === 0) return [];
  const overview = await page.overview();
  const dark = FAINT_INK * new ink.Levels(overview).at(PAPER_PERCENTILE);
  // A colored stroke cancels a word without hiding it. A drawn bar is not in the overview, and is known to be black.
  const gray = new Map(burned.map(({ bbox, brightness }) => [bbox, brightness]));
  const isBlack = (bar: Box): boolean => (gray.get(bar) ?? 0) <= BLACK;
  const suspects = inLines
    .filter((bar) => isBlack(bar) && hasInkAlong(overview, bar, unit, dark))
    .map((bar) => {
      const isLevel = boxes.width(bar) >= boxes.height(bar);
      const [across, down] = isLevel ? [BESIDE, REACH] : [REACH, BESIDE];
      return {
        bar,
        isLevel,
        bbox: boxes.intersection(boxes.grow(bar, across * unit, down * unit), pageBox(page)),
      };
    });
  if (suspects.length === 0) return [];
  const whole = await page.render(readingViewOf(page, suspects));
  return suspects.flatMap(({ bar, isLevel, bbox }) => {
    const pixels = ink.crop(whole, bbox);
    const [x0, y0, x1, y1] = windowOf(pixels, bar);
    const [picture, window]: [Pixels, Box] = isLevel
      ? [pixels, [x0, y0, x1, y1]]
      : [transposed(pixels), [y0, x0, y1, x1]];
    if (!lettersPeekOut(picture, window, whole.scale * unit)) return [];
    // The finding takes in the letters, which is what a new bar must cover.
    const margin = thicknessOf(bar);
    return [isLevel ? boxes.grow(bar, 0, margin) : boxes.grow(bar, margin, 0)];
  });
}
