import { type Box, boxes, type Page } from "@redact-audit/core/plugin";
import { type Gap, spacePrecedes } from "./gap.ts";
import { gapIn } from "./line-gap.ts";
import { type Row, rowThrough, spacesFrom } from "./row.ts";

/** A wide gap after two words, where the sentence goes on. It starts at the tab, so that it is quick. */
const HOLE_IN_PROSE = /\t(?<=\p{L} \p{L}+[,.]?\t)(?=\p{Ll}{2,}[ ,.\n]|a |[,.;] \p{L}|['’]s )/gu;
/** In ems. Narrower holes are left by symbols that could not be read, and by justification. */
const SHORTEST_HOLE = 1.5;
/** A paint that reaches this many ems beyond a hole is the page's ground, and not something in the hole. */
const GROUND = 2;

/** A tab or a new column leaves no space at the far side. Removed words leave the one on each side of them. */
function keepsItsSpaces(page: Page, { before, after, turn }: Row): boolean {
  const [left, right] = [before.at(-1), after.at(0)];
  if (!left || !right || left.font.name !== right.font.name) return false;
  return (
    right.from - left.to >= SHORTEST_HOLE * left.em &&
    spacesFrom(page, left, turn, 1).length === 1 &&
    spacesFrom(page, right, turn, -1).length === Number(spacePrecedes(right.text))
  );
}

/** Whether the hole is there for something: a form's blank or field, a formula or an icon. */
function isOccupied(page: Page, hole: Box): boolean {
  const em = Math.min(boxes.width(hole), boxes.height(hole));
  const room = boxes.grow(hole, 0, em / 4);
  const ground = boxes.grow(hole, GROUND * em);
  // A plain patch that fills the hole is a bar of another colour.
  const patches = page.covers().filter(({ bbox, colour }) => colour && boxes.shareIn(hole, bbox) > 0.5);
  const isPatch = (id: number): boolean => patches.some(({ paints }) => paints.includes(id));
  return (
    page.annotations.some(({ bbox, subtype }) => subtype !== "Redact" && boxes.overlaps(bbox, hole)) ||
    page.paints.some(
      ({ kind, bbox }, id) =>
        kind !== "text" && boxes.overlaps(bbox, room) && boxes.shareIn(ground, bbox) < 0.5 && !isPatch(id),
    )
  );
}

/** The box between two glyphs of a line. */
function between(a: Box, b: Box): Box {
  const [x0, y0, x1, y1] = boxes.intersection(a, b);
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/** The holes that removed words have left in sentences, with no bar to mark them. */
export function bareGaps(page: Page): Gap[] {
  return [...page.text().matchAll(HOLE_IN_PROSE)].flatMap(({ index }) => {
    const hole = between(page.span(index - 1, index).bbox, page.span(index + 1, index + 2).bbox);
    const row = rowThrough(page, hole);
    if (!row || row.within.length > 0 || !keepsItsSpaces(page, row)) return [];
    const gap = gapIn(page, row);
    return gap?.kind === "inline" && !isOccupied(page, gap.bbox) ? gap : [];
  });
}
