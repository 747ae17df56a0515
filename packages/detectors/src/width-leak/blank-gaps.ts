import { type Box, boxes, type Glyph, type Page } from "@redact-audit/analysis/plugin";
import { thicknessOf } from "../measure/extents.ts";
import { type Gap, isMostlyIn, spacePrecedes } from "./gap.ts";
import { gapIn } from "./line-gap.ts";
import { rowThrough } from "./row.ts";

/** A wide gap after two words, where the sentence goes on. It starts at the tab, so that it is quick. */
const HOLE_IN_PROSE = /\t(?<=\p{L} \p{L}+[,.]?\t)(?=\p{L}+[ ,.\n]|[,.;] \p{L}|['’]s )/gu;
/** In ems. Narrower holes are left by symbols that could not be read, and by justification. */
const SHORTEST_HOLE = 1.5;
/** In ems. Kerning and letter spacing move a space no farther than this from its word. */
const TOUCHING = 0.1;
/** A shape that reaches this many ems beyond a hole is the page's background, not something in the hole. */
const BACKGROUND = 2;

/** Whether the glyph painted just after `glyph`, or just before it, is a space that touches it. */
function hasSpace(page: Page, glyph: Glyph, step: 1 | -1): boolean {
  const { text, bbox } = page.glyph(glyph.id + step);
  return text === " " && boxes.overlaps(boxes.grow(glyph.bbox, TOUCHING * glyph.size), bbox);
}

/** A tab or a new column leaves no space at the far side. Removed words leave the one on each side of them. */
function keepsItsSpaces(page: Page, left: Glyph, right: Glyph): boolean {
  const spaces = spacePrecedes(right.text) ? 2 : 1;
  return (
    right.id - left.id === spaces + 1 &&
    left.font === right.font &&
    hasSpace(page, left, 1) &&
    (spaces === 1 || hasSpace(page, right, -1))
  );
}

/** Whether the hole is there for something: a form's blank or field, a formula or an icon. */
function isOccupied(page: Page, hole: Box): boolean {
  const em = thicknessOf(hole);
  const room = boxes.grow(hole, 0, em / 4);
  const background = boxes.grow(hole, BACKGROUND * em);
  // A plain patch that fills the hole is a bar of another color.
  const patches = page.covers().filter(({ bbox, color }) => color && isMostlyIn(hole, bbox));
  const isPatch = (id: number): boolean => patches.some(({ paints }) => paints.includes(id));
  return (
    page.annotations.some(({ bbox, subtype }) => subtype !== "Redact" && boxes.overlaps(bbox, hole)) ||
    page.paints.some(
      ({ kind, bbox }, id) =>
        kind !== "text" && boxes.overlaps(bbox, room) && !isMostlyIn(background, bbox) && !isPatch(id),
    )
  );
}

/** The box between two glyphs of a line. */
function between(a: Box, b: Box): Box {
  const [x0, y0, x1, y1] = boxes.intersection(a, b);
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/** The holes that removed words have left in sentences, with no bar to mark them. */
export function blankGaps(page: Page): Gap[] {
  return [...page.text().matchAll(HOLE_IN_PROSE)].flatMap(({ index }) => {
    const [left, right] = page.span(index - 1, index + 2).glyphs.map((id) => page.glyph(id));
    if (!keepsItsSpaces(page, left, right)) return [];
    const row = rowThrough(page, between(left.bbox, right.bbox));
    const gap = row?.within.length === 0 ? gapIn(page, row) : undefined;
    const isHole = gap?.kind === "inline" && gap.width >= SHORTEST_HOLE * left.size;
    return isHole && !isOccupied(page, gap.bbox) ? gap : [];
  });
}
