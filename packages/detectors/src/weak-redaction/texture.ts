// Measurements of a patch of a gray picture. Boxes here are columns and rows.
import { type Box, boxes, type Pixels } from "@redact-audit/analysis/plugin";
import { percentile } from "../measure/percentile.ts";

const LEVELS = 256;
/** In grays. Paper grain and compression stay this close to the background. */
export const GRAIN = 12;
/** A percentile that passes over a speck, or a comma that touches the patch. */
const NEARLY_ALL = 0.97;
const ALL_BUT_SPECKS = 0.995;
/** As shares of the contrast: ink is faint below the first, and full above the second. */
const [FAINT, FULL] = [0.2, 0.8];
/** Grays within this share of the contrast are one. */
const ONE_GRAY = 0.1;

/** What its grays alone tell, which is quick to count and rules out most patches. */
export interface Tones {
  /** How far its strongest ink is from the background, in grays. */
  contrast: number;
  /** The share of its ink that is neither faint nor full. Print and bars have little, except at their edges. */
  midtones: number;
  /** The share of its ink that is of one gray, as a button's or a bar's is. */
  evenness: number;
}

export interface Texture extends Pick<Tones, "contrast"> {
  /** The share of the contrast that its edges rise by in one pixel. Sharp print has a half or more. */
  steepness: number;
  /** The same from one row to the next. */
  rowSteepness: number;
  /** The same for its few steepest edges, in either direction. */
  hardestEdge: number;
  /** The mean distance from the background, for each column and each row. */
  columns: number[];
  rows: number[];
  /** The mean change to the next column, and to the next row. */
  columnSteps: number[];
  rowSteps: number[];
}

/** How many pixels have each depth, and each change across and down. They are reused, since a page has many patches. */
const [depths, steps, drops] = [0, 0, 0].map(() => new Int32Array(LEVELS));

function levelAt(counts: Int32Array, total: number, share = NEARLY_ALL): number {
  let level = 0;
  for (let reached = counts[0]; reached < share * total; reached += counts[level]) level++;
  return level;
}

function countDepths(from: number, to: number): number {
  let count = 0;
  for (let depth = from, end = Math.min(LEVELS, Math.trunc(to)); depth < end; depth++) count += depths[depth];
  return count;
}

export function tonesOf({ data, width }: Pixels, window: Box, background: number): Tones {
  const [x0, y0, x1, y1] = window;
  depths.fill(0);
  for (let y = y0; y < y1; y++)
    for (let at = y * width + x0, end = y * width + x1; at < end; at++)
      depths[Math.abs(data[at] - background)]++;
  const contrast = Math.max(1, levelAt(depths, boxes.area(window)));
  const [faint, band] = [Math.ceil(FAINT * contrast), Math.ceil(ONE_GRAY * contrast)];
  let commonest = 0;
  for (let from = GRAIN; from <= contrast; from += Math.ceil(band / 2))
    commonest = Math.max(commonest, countDepths(from, from + band));
  return {
    contrast,
    midtones: countDepths(faint, FULL * contrast) / Math.max(1, countDepths(faint, LEVELS)),
    evenness: commonest / Math.max(1, countDepths(GRAIN, LEVELS)),
  };
}

/** `contrast` is that of the patch's tones. */
export function textureOf(
  { data, width }: Pixels,
  window: Box,
  background: number,
  contrast: number,
): Texture {
  const [x0, y0, x1, y1] = window;
  const [across, down] = [x1 - x0, y1 - y0];
  const [columns, columnSteps] = [new Array<number>(across).fill(0), new Array<number>(across).fill(0)];
  const [rows, rowSteps]: number[][] = [[], []];
  steps.fill(0);
  drops.fill(0);
  for (let y = 0; y < down; y++) {
    const below = y + 1 < down ? width : 0;
    let depthOfRow = 0;
    let dropOfRow = 0;
    for (let x = 0, at = (y0 + y) * width + x0; x < across; x++, at++) {
      const gray = data[at];
      const depth = Math.abs(gray - background);
      const step = x + 1 < across ? Math.abs(data[at + 1] - gray) : 0;
      const drop = Math.abs(data[at + below] - gray);
      steps[step]++;
      drops[drop]++;
      columns[x] += depth;
      columnSteps[x] += step;
      depthOfRow += depth;
      dropOfRow += drop;
    }
    rows.push(depthOfRow / across);
    rowSteps.push(dropOfRow / across);
  }
  const steepnessAt = (counts: Int32Array, share?: number): number =>
    levelAt(counts, boxes.area(window), share) / contrast;
  return {
    contrast,
    steepness: steepnessAt(steps),
    rowSteepness: steepnessAt(drops),
    hardestEdge: Math.max(steepnessAt(steps, ALL_BUT_SPECKS), steepnessAt(drops, ALL_BUT_SPECKS)),
    columns: columns.map((sum) => sum / down),
    rows,
    columnSteps: columnSteps.map((sum) => sum / down),
    rowSteps,
  };
}

/** How many times a profile turns from rising to falling or back, by `least` or more. */
export function countTurns(profile: Iterable<number>, least: number): number {
  let [turns, direction, extreme] = [0, 1, 0];
  for (const value of profile) {
    if ((value - extreme) * direction > 0) extreme = value;
    else if ((extreme - value) * direction >= least)
      [turns, direction, extreme] = [turns + 1, -direction, value];
  }
  return turns;
}

/** A step is an edge from this share of the strong steps, and is none below this share. */
const EDGE = 0.3;
const QUIET = 0.15;
const STRONG = 0.93;

/** The positions of a profile's edges, and the share of it that has no step. */
export function edgesOf(steps: readonly number[]): { positions: number[]; quiet: number } {
  const strong = percentile(steps, STRONG);
  const isPeak = (step: number, at: number): boolean =>
    step >= EDGE * strong && step > (steps[at - 1] ?? 0) && step >= (steps[at + 1] ?? 0);
  return {
    positions: steps.flatMap((step, at) => (isPeak(step, at) ? at : [])),
    quiet: steps.filter((step) => step <= QUIET * strong).length / steps.length,
  };
}
