import {
  type Box,
  BRIGHTNESS,
  boxes,
  type Glyph,
  type Page,
  type Pixels,
  type Word,
  windowOf,
} from "@redact-audit/analysis/plugin";
import { median } from "../measure/median.ts";
import { lowercaseBandOf, type Offset, sampleOf, shifted } from "./layer-alignment.ts";

/** What the scan shows at the position of a glyph of its text layer. */
type Background = "print" | "bar" | "blank";

/** A word of a scan's text layer, or the part of one, that the scan does not show. */
export interface HiddenWord {
  word: Word;
  glyphs: Glyph[];
  background: Exclude<Background, "print">;
}

/** A rendered scan, the offset that aligns its text layer with it, and its noise level. */
export interface ScanImage {
  picture: Pixels;
  offset: Offset;
  noise: number;
}

/** Blank paper varies by at most this many gray levels, and by at most this share of what print does. */
const MAX_NOISE = 10;
const NOISE_TO_PRINT = 0.25;
/** A patch whose gray levels span no more than this has nothing legible. Marker ink varies more than paper. */
const BLANK_RANGE = 30;
const BAR_RANGE = 56;
/** Half the length of the patch to look at, in ems: more than any gap within a word, or any stem. */
const PATCH = 0.3;
/** A word is hidden when this share of its letters are. A text layer's boxes are too rough for more precision. */
const MOSTLY_UNDER_BAR = 0.6;
const MOSTLY_ERASED = 0.75;
/** Part of a word counts from this many letters. On blank paper it takes more, since boxes often run long. */
const PART_UNDER_BAR = 3;
const PART_ERASED = 5;

const isLetter = ({ text }: Glyph): boolean => /[\p{L}\p{N}]/u.test(text);

/** The mean absolute deviation of a patch's gray levels. Noise raises it little, and a letter a lot. */
function spreadOf({ data, width }: Pixels, [x0, y0, x1, y1]: Box): number {
  const count = (x1 - x0) * (y1 - y0);
  let [sum, distance] = [0, 0];
  for (let y = y0; y < y1; y++) for (let at = y * width + x0; at < y * width + x1; at++) sum += data[at];
  for (let y = y0; y < y1; y++)
    for (let at = y * width + x0; at < y * width + x1; at++) distance += Math.abs(data[at] - sum / count);
  return distance / count;
}

/** How much blank paper may vary in this scan, which is far less than its print does. */
export function noiseOf(words: readonly Word[], overview: Pixels): number {
  const spreads = sampleOf(words)
    .map((word) => spreadOf(overview, windowOf(overview, lowercaseBandOf(word.bbox))))
    .filter((spread) => spread > 0);
  return Math.min(MAX_NOISE, NOISE_TO_PRINT * (median(spreads) ?? 0));
}

function backgroundOf({ picture, noise }: ScanImage, patch: Box): Background {
  const window = windowOf(picture, patch);
  const [x0, y0, x1, y1] = window;
  let darkest = 255;
  let lightest = 0;
  for (let y = y0; y < y1; y++) {
    for (let at = y * picture.width + x0; at < y * picture.width + x1; at++) {
      const gray = picture.data[at];
      if (gray < darkest) darkest = gray;
      if (gray > lightest) lightest = gray;
    }
  }
  if (lightest < darkest) return "print";
  if (lightest < BRIGHTNESS.paper) return lightest - darkest <= BAR_RANGE ? "bar" : "print";
  return lightest - darkest <= BLANK_RANGE || spreadOf(picture, window) <= noise ? "blank" : "print";
}

function patchOf({ bbox, size }: Glyph, horizontal: boolean): Box {
  const reach = Math.max(0, PATCH * size - (horizontal ? boxes.width(bbox) : boxes.height(bbox)) / 2);
  return lowercaseBandOf(bbox, horizontal, reach);
}

/** The start and end of the longest run of glyphs on `background`. */
function longestOn(backgrounds: Background[], background: Background): [number, number] {
  let best: [number, number] = [0, 0];
  for (let start = 0, end = 0; end < backgrounds.length; end++) {
    if (backgrounds[end] !== background) start = end + 1;
    else if (end + 1 - start > best[1] - best[0]) best = [start, end + 1];
  }
  return best;
}

function hiddenPartsOf(word: Word, page: Page, scan: ScanImage): HiddenWord[] {
  const glyphs = word.glyphs.map((id) => page.glyph(id));
  const last = glyphs[glyphs.length - 1];
  const horizontal =
    glyphs.length === 1 ||
    Math.abs(last.origin[0] - glyphs[0].origin[0]) >= Math.abs(last.origin[1] - glyphs[0].origin[1]);
  const backgrounds = glyphs.map((glyph) =>
    backgroundOf(scan, shifted(patchOf(glyph, horizontal), scan.offset)),
  );
  const letters = glyphs.filter(isLetter).length;
  for (const background of ["bar", "blank"] as const) {
    if (!backgrounds.includes(background)) continue;
    const hidden = glyphs.filter(
      (glyph, index) => backgrounds[index] === background && isLetter(glyph),
    ).length;
    const [start, end] = longestOn(backgrounds, background);
    const part = glyphs.slice(start, end);
    const rest = glyphs.filter((glyph, index) => isLetter(glyph) && backgrounds[index] !== background).length;
    if (
      hidden >= letters * (background === "bar" ? MOSTLY_UNDER_BAR : MOSTLY_ERASED) &&
      rest <= PART_UNDER_BAR
    )
      return [{ word, glyphs, background }];
    const isPart =
      background === "bar"
        ? part.length >= PART_UNDER_BAR
        : part.length >= PART_ERASED &&
          /\d\d/.test(word.text) &&
          part.filter(isLetter).length >= part.length / 2;
    if (isPart) return [{ word, glyphs: part, background }];
  }
  return [];
}

/** The words, or parts of words, where the scan is one flat color. */
export function findHiddenWords(words: readonly Word[], page: Page, scan: ScanImage): HiddenWord[] {
  return words.flatMap((word) => hiddenPartsOf(word, page, scan));
}
