import type { Page } from "@redact-audit/analysis/plugin";
import { turned } from "../measure/extents.ts";
import { type Gap, kindOf, SHORTEST_GAP, spaceFollows, spacePrecedes, type Typesetting } from "./gap.ts";
import { type Placed, type Row, spacesFrom, upToGutter } from "./row.ts";
import { typesettingOf } from "./typesetting.ts";

// In ems.
/** A bar is farther than this from a word only where a tab or a cell's edge is between them. */
const MAX_DISTANCE = 1.2;
/** A tool that draws a bar around selected text pads it by no more than this. */
const PADDING = 0.15;
/** How well each way of measuring fixes a width. A run of spaces can only be right to half of one. */
const TOLERANCE = { glyphs: 0.004, spaces: 0.14, bar: 0.1 };
/** Word sets letters on a grid of 600 dpi, and lets the error build up before it corrects it. */
const UNEVEN_TOLERANCE = 0.02;
/** The band of a line's type, below and above its baseline. */
const DESCENT = 0.22;
const ASCENT = 0.9;

/** Two spaces may follow a period. A longer run has replaced the text. */
const MAX_SPACES = 2;

/** Where the removed text began or ended. */
interface End {
  at: number;
  /** The bar reaches over a space that was only presumed. */
  isPresumed: boolean;
  isBlankedOut: boolean;
}

/** The end next to `glyph`. `step` is 1 where the gap follows the glyph, and -1 where it comes before it. */
function endBeside(page: Page, row: Row, glyph: Placed, step: 1 | -1, setting: Typesetting): End {
  const spaces = spacesFrom(page, glyph, row.turn, step);
  const isBlankedOut = spaces.length > MAX_SPACES;
  const isExpected = step > 0 ? spaceFollows(glyph.text) : spacePrecedes(glyph.text);
  const count = spaces.length === 0 || isBlankedOut ? Number(isExpected) : spaces.length;
  const [ink, edge] = step > 0 ? [glyph.to, row.box[0]] : [glyph.from, row.box[2]];
  const at = ink + step * (count > 0 ? count * setting.wordSpace : setting.letterSpacing);
  const isPresumed = spaces.length === 0 && isExpected && step * (edge - ink) < setting.wordSpace / 2;
  return { at, isPresumed, isBlankedOut };
}

/** The glyphs next to a row's box on each side, as far as the next gutter. */
export function neighborsOf({ before, after, box }: Row): [Placed[], Placed[]] {
  const left = upToGutter(before.toReversed());
  const right = upToGutter(after);
  // Pleading paper numbers its lines just outside the margin.
  const isLineNumber = /^\d{1,2}$/.test(before.map((glyph) => glyph.text).join(""));
  return [
    left.length > 0 && !isLineNumber && box[0] - left[0].to <= MAX_DISTANCE * left[0].em
      ? left.reverse()
      : [],
    right.length > 0 && right[0].from - box[2] <= MAX_DISTANCE * right[0].em ? right : [],
  ];
}

/** Measures the gap at a row's box. At the start or end of a line, the bar's edge is used for one end. */
export function gapIn(page: Page, row: Row): Gap | undefined {
  const [before, after] = neighborsOf(row);
  const [left, right] = [before.at(-1), after.at(0)];
  const beside = left ?? right;
  if (!beside) return undefined;
  const setting = typesettingOf(page, before, after);
  const { em, size } = setting;
  const start = left && endBeside(page, row, left, 1, setting);
  const end = right && endBeside(page, row, right, -1, setting);

  // A bar that fits the text at one end was drawn around it, and has the same padding at the other.
  const overhang = start ? start.at - row.box[0] : row.box[2] - (end?.at ?? 0);
  const padding = Math.abs(overhang) <= PADDING * em ? overhang : 0;
  const isLoose =
    !(start && end) && (overhang < -PADDING * em || overhang > setting.wordSpace + PADDING * em);
  const from = start?.at ?? row.box[0] + padding;
  const to = end?.at ?? row.box[2] - padding;
  const width = to - from;
  const presumedSpaces = [start, end].filter((each) => each?.isPresumed).length;
  if (width + presumedSpaces * setting.wordSpace < SHORTEST_GAP * em) return undefined;

  const measuredFrom = !(start && end) ? "bar" : start.isBlankedOut || end.isBlankedOut ? "spaces" : "glyphs";
  const kind = kindOf(width, setting);
  return {
    kind: isLoose && kind === "inline" ? "loose" : kind,
    bbox: turned([from, beside.baseline - ASCENT * size, to, beside.baseline + DESCENT * size], -row.turn),
    width,
    tolerance: Math.max(TOLERANCE[measuredFrom], setting.uneven ? UNEVEN_TOLERANCE : 0) * em,
    presumedSpaces,
    measuredFrom,
    setting,
  };
}
