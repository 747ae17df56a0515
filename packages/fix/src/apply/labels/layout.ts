// Fits each label onto its bar.
import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { type Box, height, overlaps, width } from "@redact-audit/core/geometry/box";
import { type Matrix, multiply, transformBox } from "@redact-audit/core/geometry/matrix";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import { BLACK, brightness, type Color, WHITE } from "@redact-audit/core/model/color";
import { isPrintableLabel } from "@redact-audit/core/model/label";
import type { Font } from "mupdf";
import type { Bar } from "../../model/edits.ts";
import { inverse, transformOutline } from "../../model/outlines.ts";

/** In points. Smaller print cannot be read on paper. */
const SMALLEST = 4;
const LARGEST = 11;
/** A finer step would record the width of a bar that is rounded later. */
const SIZE_STEP = 1;
/** In ems: the distance between lines, the room beside them, and the baseline's height in a line. */
const LEADING = 1.15;
const PADDING = 0.15;
const BASELINE = 0.3;
/** Colors that differ less in brightness are hard to read on each other. */
const CONTRAST = 90;

/** One line of a label. `matrix` goes from its own space (one em, y upwards) to the page as displayed. */
interface LabelLine {
  text: string;
  matrix: Matrix;
}

export interface PlacedLabel {
  lines: LabelLine[];
  color: Color;
  bbox: Box;
}

let helvetica: Font | undefined;

export function labelFont(): Font {
  helvetica ??= new mupdf.Font("Helvetica");
  return helvetica;
}

const widthOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + labelFont().advanceGlyph(labelFont().encodeCharacter(letter)), 0);

/** Breaks a label at its spaces into lines of at most `room` ems, where its words allow that. */
function wrap(label: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of label.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The label at the largest size that fits, centered, and running at `angle`. */
function fit(
  label: string,
  outline: number[],
  angle: number,
  unit: number,
): Omit<PlacedLabel, "color"> | undefined {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const toPage: Matrix = [cos, sin, sin, -cos, 0, 0];
  const box = boundsOf([transformOutline(outline, inverse(toPage))]);
  const [middleX, middleY] = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
  for (let size = LARGEST * unit; size >= SMALLEST * unit; size -= SIZE_STEP * unit) {
    const room = width(box) / size - 2 * PADDING;
    const texts = wrap(label, room);
    const [long, tall] = [Math.max(...texts.map(widthOf)), texts.length * LEADING];
    if (long > room || tall * size > height(box)) continue;
    const lines = texts.map((text, index): LabelLine => {
      const x = middleX - (widthOf(text) * size) / 2;
      const y = middleY + (tall / 2 - (index + 1) * LEADING + BASELINE) * size;
      return { text, matrix: multiply([size, 0, 0, size, x, y], toPage) };
    });
    const centered = multiply([size / 2, 0, 0, size / 2, middleX, middleY], toPage);
    return { lines, bbox: transformBox([-long, -tall, long, tall], centered) };
  }
  return undefined;
}

function inkOf({ color = BLACK, labelColor }: Bar): Color {
  if (labelColor && Math.abs(brightness(labelColor) - brightness(color)) >= CONTRAST) return labelColor;
  return brightness(color) < brightness(WHITE) / 2 ? WHITE : BLACK;
}

/** Places the labels of a page. `unprinted` are the bars that have one and cannot show it. */
export function placeLabels(
  bars: readonly Bar[],
  unit: number,
): { placed: Map<Bar, PlacedLabel>; unprinted: Bar[] } {
  const placed = new Map<Bar, PlacedLabel>();
  const unprinted: Bar[] = [];
  for (const bar of bars) {
    const { label, outline, angle } = bar;
    if (!label) continue;
    // With no text to follow, a label runs across its bar, or else up it.
    const angles = isPrintableLabel(label) ? (angle === undefined ? [0, -Math.PI / 2] : [angle]) : [];
    const fitted = angles.map((each) => fit(label, outline, each, unit)).find(Boolean);
    const bbox = fitted?.bbox ?? boundsOf([outline]);
    // One place can be found twice, as by a term and a pattern.
    const earlier = [...placed].find(([, other]) => overlaps(other.bbox, bbox))?.[0];
    if (fitted && !earlier) placed.set(bar, { ...fitted, color: inkOf(bar) });
    else if (earlier?.label !== label) unprinted.push(bar);
  }
  return { placed, unprinted };
}
