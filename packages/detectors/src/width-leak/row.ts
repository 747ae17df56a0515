import { type Box, boxes, type Glyph, type Page, type TextPaint } from "@redact-audit/analysis/plugin";
import { QUARTER_TURNS, thicknessOf, turned } from "../measure/extents.ts";

/** A glyph in its line's own frame, where writing runs to the right. */
export interface Placed extends Glyph {
  from: number;
  to: number;
  baseline: number;
  /** The width of an em. */
  em: number;
}

/** The line of text that runs through a box, whichever way the page is turned. */
export interface Row {
  /** The direction of the text, in clockwise quarter turns from left-to-right. */
  turn: number;
  /** The box, in the line's frame. */
  box: Box;
  /** From left to right, with no spaces. */
  before: Placed[];
  within: Placed[];
  after: Placed[];
}

// In ems.
/** The middle of a letter's body is this far above its baseline. */
const MIDDLE = 0.33;
/** Footnote marks are raised by less than this, and the next line is farther away. */
const SAME_LINE = 0.5;
/** A wider gap separates columns or cells. */
const GUTTER = 1.5;
/** In radians: a line that slants more has no upright bar that fits it. */
const UPRIGHT = 0.01;

function turnOf({ matrix: [a, b], mode, layerOff, vertical }: TextPaint): number | undefined {
  if (mode === "invisible" || layerOff || vertical) return undefined;
  const quarters = Math.atan2(b, a) / (Math.PI / 2);
  return Math.abs(quarters - Math.round(quarters)) < UPRIGHT
    ? (Math.round(quarters) + QUARTER_TURNS) % QUARTER_TURNS
    : undefined;
}

function place(page: Page, id: number, turn: number): Placed | undefined {
  const glyph = page.glyph(id);
  const paint = page.paints[glyph.paint];
  if (paint.kind !== "text" || turnOf(paint) !== turn) return undefined;
  const [from, baseline] = turned([...glyph.origin, ...glyph.origin], turn);
  const em = Math.hypot(paint.matrix[0], paint.matrix[1]);
  return { ...glyph, from, to: from + glyph.advance, baseline, em };
}

/** The visible glyphs whose middles are level with `bbox`, across the whole page. */
function glyphsLevelWith(page: Page, bbox: Box, turn: number): Placed[] {
  const strip: Box = turn % 2 === 0 ? [0, bbox[1], page.width, bbox[3]] : [bbox[0], 0, bbox[2], page.height];
  return page
    .textIn(strip)
    .flatMap((span) => span.glyphs)
    .flatMap((id) => place(page, id, turn) ?? [])
    .sort((a, b) => a.from - b.from);
}

/** The direction of the text beside `bbox`. */
function turnBeside(page: Page, bbox: Box): number | undefined {
  const isWide = boxes.width(bbox) >= boxes.height(bbox);
  const reach = 2 * thicknessOf(bbox);
  for (const span of page.textIn(isWide ? boxes.grow(bbox, reach, 0) : boxes.grow(bbox, 0, reach))) {
    const paint = page.paints[page.glyph(span.glyphs[0]).paint];
    const turn = paint.kind === "text" ? turnOf(paint) : undefined;
    if (turn !== undefined && turn % 2 === (isWide ? 0 : 1)) return turn;
  }
  return undefined;
}

export function rowThrough(page: Page, bbox: Box): Row | undefined {
  const turn = turnBeside(page, bbox);
  if (turn === undefined) return undefined;
  const box = turned(bbox, turn);
  const level = glyphsLevelWith(page, bbox, turn);
  const middleOf = (glyph: Placed): number => (glyph.from + glyph.to) / 2;
  const isWithin = (glyph: Placed): boolean => middleOf(glyph) > box[0] && middleOf(glyph) < box[2];
  const outside = level.filter((glyph) => !isWithin(glyph));
  if (outside.length === 0) return undefined;
  const distanceOf = (glyph: Placed): number =>
    Math.max(box[0] - glyph.to, glyph.from - box[2], 0) +
    Math.abs(glyph.baseline - MIDDLE * glyph.size - (box[1] + box[3]) / 2);
  const nearest = outside.reduce((best, glyph) => (distanceOf(glyph) < distanceOf(best) ? glyph : best));
  const line = outside.filter(
    (glyph) => Math.abs(glyph.baseline - nearest.baseline) < SAME_LINE * Math.max(glyph.size, nearest.size),
  );
  return {
    turn,
    box,
    before: line.filter((glyph) => middleOf(glyph) <= box[0]),
    within: level.filter(isWithin),
    after: line.filter((glyph) => middleOf(glyph) >= box[2]),
  };
}

/** The glyphs from the first up to the next gutter. They may come in either order. */
export function upToGutter(glyphs: readonly Placed[]): Placed[] {
  const end = glyphs.findIndex((glyph, at) => {
    const last = glyphs[at - 1];
    return at > 0 && Math.max(glyph.from - last.to, last.from - glyph.to) > GUTTER * last.em;
  });
  return glyphs.slice(0, end < 0 ? undefined : end);
}

const glyphCounts = new WeakMap<Page, number>();

function glyphCountOf(page: Page): number {
  let count = glyphCounts.get(page);
  if (count === undefined) {
    const lastText = page.paints.findLast((paint) => paint.kind === "text");
    count = lastText ? lastText.first + lastText.count : 0;
    glyphCounts.set(page, count);
  }
  return count;
}

/** The unbroken run of spaces next to a glyph: after it for a `step` of 1, and before it for -1. */
export function spacesFrom(page: Page, glyph: Placed, turn: number, step: 1 | -1): Placed[] {
  const count = glyphCountOf(page);
  const spaces: Placed[] = [];
  for (let last = glyph, id = glyph.id + step; id >= 0 && id < count; id += step) {
    const next = place(page, id, turn);
    if (next?.text.trim() !== "" || Math.abs(next.baseline - glyph.baseline) > SAME_LINE * glyph.size) break;
    const distance = step > 0 ? next.from - last.to : last.from - next.to;
    if (Math.abs(distance) > SAME_LINE * glyph.em) break;
    spaces.push(next);
    last = next;
  }
  return spaces;
}
