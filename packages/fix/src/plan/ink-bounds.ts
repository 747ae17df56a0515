import { Levels } from "@redact-audit/analysis/scan/levels";
import type { Page } from "@redact-audit/core/api/page";
import { type Box, grow, height, shareIn, union, width } from "@redact-audit/core/geometry/box";
import { type Pixels, windowOf } from "@redact-audit/core/model/pixels";

/** Pixels per point. */
const SCALE = 2;
const PAPER_PERCENTILE = 0.9;
/** Ink is at least this many gray levels darker than its paper. */
const INK = 64;
/** An underline is dark along this share of its words. Browsers break it at each descender. */
const RULE_SHARE = 0.7;
/** The margin of a dark band is dark along this share of its words. */
const SOLID_SHARE = 0.9;
/** Words are light on dark when this share of their box is dark, and some of it is light. */
const DARK_GROUND = 0.65;
const LIGHT_INK = 0.05;
// In line heights.
/** A letter this close belongs to the same word. */
const LETTER_GAP = 0.12;
const MAX_ALONG = 1;
const MAX_ACROSS = 0.3;
const THICKEST_RULE = 0.25;
/** A thicker marker stroke also covers other lines, and the text beside them. */
const ONE_LINE = 3;
/** In points: a soft edge. */
const MARGIN = 0.75;

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

/** Moves one side of a window outward while there is ink just beyond it. */
function extendSide(
  pixels: Pixels,
  window: number[],
  side: number,
  gap: number,
  most: number,
  dark: number,
): void {
  const [axis, step] = [side % 2, side < 2 ? -1 : 1];
  const hasInk = (line: number): boolean => {
    if (line < 0 || line >= (axis ? pixels.height : pixels.width)) return false;
    for (let at = window[1 - axis]; at < window[3 - axis]; at++) {
      if (pixels.data[axis ? line * pixels.width + at : at * pixels.width + line] < dark) return true;
    }
    return false;
  };
  const start = window[side];
  for (let moved = 1; moved <= Math.min(most, Math.abs(window[side] - start) + gap + 1); moved++) {
    if (hasInk(start + step * moved - (step > 0 ? 1 : 0))) window[side] = start + step * moved;
  }
}

/** An underline or the edge of a box would join a word to its neighbors. */
function eraseRules(
  { data, width: columns, height: rows }: Pixels,
  window: number[],
  along: number,
  dark: number,
): void {
  const at = (line: number, step: number): number => (along ? step * columns + line : line * columns + step);
  const lines = range(window[1 - along], window[3 - along]);
  const steps = range(window[along], window[along + 2]);
  const rules = lines.filter(
    (line) => steps.filter((step) => data[at(line, step)] < dark).length >= RULE_SHARE * steps.length,
  );
  if (rules.length > THICKEST_RULE * lines.length) return;
  // A scanned rule is ragged, and a little askew.
  for (const line of lines.filter((one) => rules.some((rule) => Math.abs(rule - one) <= 1)))
    for (const step of range(0, along ? rows : columns))
      if (step < window[along] || step >= window[along + 2]) data[at(line, step)] = 255;
}

/** Light words on a dark band, as in a table's heading, become dark words on paper. Other pixels stay as they are. */
function withDarkInk(pixels: Pixels, window: number[], along: number): Pixels {
  const { data, width: columns, height: rows } = pixels;
  const at = (line: number, step: number): number => (along ? step * columns + line : line * columns + step);
  const steps = range(window[along], window[along + 2]);
  const shareOf = (lines: number[], test: (level: number) => boolean): number =>
    lines.flatMap((line) => steps.filter((step) => test(data[at(line, step)]))).length /
    (lines.length * steps.length);
  const isDark = (level: number): boolean => level < 128;
  const solid = range(0, along ? columns : rows).filter((line) => shareOf([line], isDark) >= SOLID_SHARE);
  const isInBand = (line: number): boolean => line >= solid[0] && line <= solid[solid.length - 1];
  const lines = range(window[1 - along], window[3 - along]);
  const inBand = lines.filter(isInBand);
  const isLightOnDark =
    inBand.length > lines.length / 2 &&
    shareOf(inBand, isDark) >= DARK_GROUND &&
    shareOf(inBand, (level) => level > 255 - INK) >= LIGHT_INK;
  if (!isLightOnDark) return pixels;
  const lineOf = (index: number): number => (along ? index % columns : Math.floor(index / columns));
  const ground = new Levels(pixels).at(1 - PAPER_PERCENTILE);
  return { ...pixels, data: data.map((level, index) => 255 - (isInBand(lineOf(index)) ? level : ground)) };
}

/** Grows the box of scanned words to include all their ink or marker. A text layer's boxes are approximate. */
export async function inkBounds(page: Page, bbox: Box): Promise<Box> {
  const thickness = Math.min(width(bbox), height(bbox));
  const scale = SCALE / page.unit;
  const shown = await page.render({ bbox: grow(bbox, MAX_ALONG * thickness), scale, gray: true });
  const window = [...windowOf(shown, bbox)];
  const along = width(bbox) >= height(bbox) ? 0 : 1;
  const pixels = withDarkInk(shown, window, along);
  // A band with light words on it is as dark as a marker stroke, but it hides nothing.
  const marker = (await page.bars()).find((bar) => shareIn(bbox, bar.bbox) >= 0.5)?.bbox;
  if (pixels === shown && marker && Math.min(width(marker), height(marker)) <= ONE_LINE * thickness)
    return grow(union(marker, bbox), MARGIN * page.unit);
  const dark = new Levels(pixels).at(PAPER_PERCENTILE) - INK;
  const size = thickness * scale;
  eraseRules(pixels, window, along, dark);
  for (const side of [along, along + 2])
    extendSide(pixels, window, side, LETTER_GAP * size, MAX_ALONG * size, dark);
  for (const side of [1 - along, 3 - along]) extendSide(pixels, window, side, 0, MAX_ACROSS * size, dark);
  const [x0, y0, x1, y1] = window.map((edge, side) => pixels.bbox[side % 2] + edge / scale);
  return grow([x0, y0, x1, y1], MARGIN * page.unit);
}
