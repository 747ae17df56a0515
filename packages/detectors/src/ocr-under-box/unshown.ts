import {
  type Box,
  boxes,
  type Glyph,
  type Page,
  type Pixels,
  type Word,
  windowOf,
} from "@redact-audit/core/plugin";
import { median } from "../median.ts";
import { coreOf, isAcross, type Shift, sampleOf, shifted } from "./register.ts";

/** What a scan has where a layer has a glyph. */
type Ground = "print" | "bar" | "blank";

/** A word of a scan's text layer, or the part of one, that the scan does not show. */
export interface Unshown {
  word: Word;
  glyphs: Glyph[];
  ground: Exclude<Ground, "print">;
}

/** A picture of a scan, how far its layer must move to lie on it, and its `grainOf`. */
export interface Sheet {
  picture: Pixels;
  shift: Shift;
  grain: number;
}

/** Paper's grain has at most this spread in greys, and this share of the print's. */
const COARSEST_GRAIN = 10;
const GRAIN_OF_PRINT = 0.25;
/** A patch whose greys span no more than this has nothing legible on it. Marker may leave a trace that is wider. */
const BLANK_RANGE = 30;
const BAR_RANGE = 56;
const DARK = 150;
/** Half the length of the patch to look at, in ems: more than any gap within a word, or any stem. */
const PATCH = 0.3;
/** A word counts as hidden from this share of its letters. A layer's boxes are too rough to split it finely. */
const MOSTLY_UNDER_BAR = 0.6;
const MOSTLY_ERASED = 0.75;
/** A part of a word counts from this many letters. Blank paper needs more, and digits: boxes often run long. */
const PART_UNDER_BAR = 3;
const PART_ERASED = 5;

const isLetter = ({ text }: Glyph): boolean => /[\p{L}\p{N}]/u.test(text);

/** The mean distance of a patch's greys from their own mean. A speck or grain moves it little, and a letter much. */
function spreadOf({ data, width }: Pixels, [x0, y0, x1, y1]: Box): number {
  const count = (x1 - x0) * (y1 - y0);
  let [sum, distance] = [0, 0];
  for (let y = y0; y < y1; y++) for (let at = y * width + x0; at < y * width + x1; at++) sum += data[at];
  for (let y = y0; y < y1; y++)
    for (let at = y * width + x0; at < y * width + x1; at++) distance += Math.abs(data[at] - sum / count);
  return distance / count;
}

/** The spread that bare paper may have in this scan: far less than its print has. */
export function grainOf(words: readonly Word[], overview: Pixels): number {
  const spreads = sampleOf(words)
    .map((word) => spreadOf(overview, windowOf(overview, coreOf(word.bbox, isAcross(word)))))
    .filter((spread) => spread > 0);
  return Math.min(COARSEST_GRAIN, GRAIN_OF_PRINT * (median(spreads) ?? 0));
}

function groundOf({ picture, grain }: Sheet, patch: Box): Ground {
  const window = windowOf(picture, patch);
  const [x0, y0, x1, y1] = window;
  let darkest = 255;
  let lightest = 0;
  for (let y = y0; y < y1; y++) {
    for (let at = y * picture.width + x0; at < y * picture.width + x1; at++) {
      const grey = picture.data[at];
      if (grey < darkest) darkest = grey;
      if (grey > lightest) lightest = grey;
    }
  }
  if (lightest < darkest) return "print";
  if (lightest < DARK) return lightest - darkest <= BAR_RANGE ? "bar" : "print";
  return lightest - darkest <= BLANK_RANGE || spreadOf(picture, window) <= grain ? "blank" : "print";
}

function patchOf({ bbox, size }: Glyph, across: boolean): Box {
  const reach = Math.max(0, PATCH * size - (across ? boxes.width(bbox) : boxes.height(bbox)) / 2);
  return boxes.grow(coreOf(bbox, across), across ? reach : 0, across ? 0 : reach);
}

/** The start and end of the longest stretch on `ground`. */
function longestOn(grounds: Ground[], ground: Ground): [number, number] {
  let best: [number, number] = [0, 0];
  for (let start = 0, end = 0; end < grounds.length; end++) {
    if (grounds[end] !== ground) start = end + 1;
    else if (end + 1 - start > best[1] - best[0]) best = [start, end + 1];
  }
  return best;
}

function unshownOf(word: Word, page: Page, sheet: Sheet): Unshown[] {
  const glyphs = word.glyphs.map((id) => page.glyph(id));
  const last = glyphs[glyphs.length - 1];
  const across =
    glyphs.length === 1 ||
    Math.abs(last.origin[0] - glyphs[0].origin[0]) >= Math.abs(last.origin[1] - glyphs[0].origin[1]);
  const grounds = glyphs.map((glyph) => groundOf(sheet, shifted(patchOf(glyph, across), sheet.shift)));
  const letters = glyphs.filter(isLetter).length;
  for (const ground of ["bar", "blank"] as const) {
    if (!grounds.includes(ground)) continue;
    const hidden = glyphs.filter((glyph, index) => grounds[index] === ground && isLetter(glyph)).length;
    const [start, end] = longestOn(grounds, ground);
    const part = glyphs.slice(start, end);
    const rest = glyphs.filter((glyph, index) => isLetter(glyph) && grounds[index] !== ground).length;
    if (hidden >= letters * (ground === "bar" ? MOSTLY_UNDER_BAR : MOSTLY_ERASED) && rest <= PART_UNDER_BAR)
      return [{ word, glyphs, ground }];
    const isPart =
      ground === "bar" ? part.length >= PART_UNDER_BAR : part.length >= PART_ERASED && /\d\d/.test(word.text);
    if (isPart) return [{ word, glyphs: part, ground }];
  }
  return [];
}

/** The words, or parts of words, that lie on a flat patch of the sheet. */
export function findUnshown(words: readonly Word[], page: Page, sheet: Sheet): Unshown[] {
  return words.flatMap((word) => unshownOf(word, page, sheet));
}
