import {
  type Box,
  BRIGHTNESS,
  boxes,
  ink,
  type Page,
  type Pixels,
  windowOf,
} from "@redact-audit/analysis/plugin";
import { pageBox } from "../measure/extents.ts";

export interface ScanWord {
  text: string;
  bbox: Box;
}

/** The words on each side of a bar in a scan, from left to right. */
export interface ScanLine {
  bar: Box;
  before: ScanWord[];
  after: ScanWord[];
}

/** How far to read on each side of a bar, in its own heights: about five words. */
const REACH = 11;
/** Tesseract reads best at about 300 dpi. */
const OCR_SCALE = 300 / 72;
/** Each line takes OCR a tenth of a second or more. */
const MAX_OCR_LINES = 12;
/** Below this confidence, OCR has misread specks as words. */
const CONFIDENT = 0.5;
/** In points: a burned-in bar has a ragged edge. */
const FRINGE = 0.7;
const WHITE = 255;
/** At 72 dpi, print spans at least this many gray levels, and blank paper far fewer. */
const PRINT_CONTRAST = 60;
/** A word with this share of it on a bar is OCR's misreading of the bar. */
const ON_BAR = 0.25;

const stripThrough = (bar: Box): Box => boxes.grow(bar, REACH * boxes.height(bar), 0);

function eachRow(pixels: Pixels, box: Box, visit: (row: Uint8Array) => void): void {
  const [x0, y0, x1, y1] = windowOf(pixels, box);
  for (let y = y0; y < y1 && x1 > x0; y++)
    visit(pixels.data.subarray(y * pixels.width + x0, y * pixels.width + x1));
}

function hasPrint(overview: Pixels, box: Box): boolean {
  const grays: number[] = [];
  eachRow(overview, box, (row) => grays.push(...row));
  return Math.max(...grays) - Math.min(...grays) >= PRINT_CONTRAST;
}

export const isPaper = (overview: Pixels): boolean => new ink.Levels(overview).median >= BRIGHTNESS.paper;

/** Whether there is print at both ends of a bar. Only then is its line worth reading. */
export function hasPrintOnBothSides(overview: Pixels, bar: Box): boolean {
  const height = boxes.height(bar);
  const [x0, y0, x1, y1] = boxes.grow(bar, 2 / overview.scale, -height / 4);
  return hasPrint(overview, [x0 - height, y0, x0, y1]) && hasPrint(overview, [x1, y0, x1 + height, y1]);
}

/** Leaves out OCR's misreadings of the bars themselves. */
function lineAt(bar: Box, words: readonly ScanWord[], bars: readonly Box[]): ScanLine {
  const strip = stripThrough(bar);
  const level = words
    .filter(({ bbox }) => boxes.containsPoint(strip, (bbox[0] + bbox[2]) / 2, (bbox[1] + bbox[3]) / 2))
    .filter(({ bbox }) => bars.every((other) => boxes.shareIn(bbox, other) < ON_BAR))
    .sort((a, b) => a.bbox[0] - b.bbox[0]);
  return {
    bar,
    before: level.filter(({ bbox }) => bbox[0] < bar[0]),
    after: level.filter(({ bbox }) => bbox[0] > bar[0]),
  };
}

async function readLines(page: Page, wanted: readonly Box[], bars: readonly Box[]): Promise<ScanLine[]> {
  const views = wanted.map((bar) => ({
    bbox: boxes.intersection(boxes.grow(stripThrough(bar), 0, 2 * page.unit), pageBox(page)),
    scale: OCR_SCALE / page.unit,
    gray: true,
  }));
  const lines: ScanLine[] = [];
  for (const [at, picture] of (await page.renderAll(views)).entries()) {
    for (const bar of bars) eachRow(picture, boxes.grow(bar, FRINGE * page.unit), (row) => row.fill(WHITE));
    const words = (await page.ocr(picture, { layout: "line" })).lines.flat();
    const sure = words.filter((word) => word.confidence >= CONFIDENT);
    lines.push(lineAt(wanted[at], sure, bars));
  }
  return lines;
}

/**
 * The words beside each of the `wanted` bars: from the scan's text layer, or if it has none, by OCR of
 * the first few. `bars` are all those of the page.
 */
export async function linesThrough(
  page: Page,
  wanted: readonly Box[],
  bars: readonly Box[],
): Promise<ScanLine[]> {
  if (wanted.length === 0) return [];
  const layer = await page.scanLayer();
  if (layer.length > 0) return wanted.map((bar) => lineAt(bar, layer, bars));
  return readLines(page, wanted.slice(0, MAX_OCR_LINES), bars);
}
