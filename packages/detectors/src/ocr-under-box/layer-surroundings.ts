import {
  type Box,
  BRIGHTNESS,
  boxes,
  foldText,
  ink,
  type Page,
  type Pixels,
  type Word,
} from "@redact-audit/analysis/plugin";
import { lengthOf } from "../measure/extents.ts";
import { countMatches } from "./approximate-match.ts";
import { lowercaseBandOf } from "./layer-alignment.ts";
import { type Run, wordsOnLine } from "./layer-runs.ts";

// A layer's boxes are often half a line off, so a flat patch under a word proves little. These are second opinions.

/** In ems: a few words to each side, and a line above and below. */
const [ALONG, ACROSS] = [6, 1.2];
/** A letter stands in a run's box from this share of it. The descenders of the line above reach in less far. */
const IN_BOX = 0.4;
/** Letters that take up this share of a run's length are its print. */
const PRINTED = 0.5;
/** Erasing leaves less than this share of a word's place inked. A faded stamp or a dotted rule has more. */
const SPECKS = 0.004;
/** Shares of a word's box, from its top: from the top of the lowercase to the baseline. */
const TO_BASELINE = [0.36, 0.8];
/** A row of pixels is a rule when this share of it is inked. The serifs of a line of print come to less. */
const RULE = 0.9;
/** Ink is darker than its paper by this many grays. */
const INK = 64;
/** Shorter words turn up in any text. */
const MIN_LETTERS = 3;

/** What OCR reads around a run. */
export interface Reading {
  /** The run's words are there. */
  hasRun: boolean;
  /** They are there more often than the rest of the layer has them, so they are the run's own print. */
  showsRun: boolean;
  /** Other words of the run's line are where the layer has them. */
  matchesLine: boolean;
  /** So are words of any line, which shows that the layer was made from this picture. */
  matchesLayer: boolean;
}

const textOf = (words: readonly Word[]): string => words.map((word) => word.text).join(" ");

export const surroundingsOf = ({ bbox, size, horizontal }: Run): Box =>
  horizontal ? boxes.grow(bbox, ALONG * size, ACROSS * size) : boxes.grow(bbox, ACROSS * size, ALONG * size);

/** Whether letters stand along most of the run's box, though not in its middle. */
export function hasPrintInBox({ bbox, horizontal }: Run, marks: ink.Marks): boolean {
  const inBox = marks.boxes.filter((letter) => boxes.shareIn(letter, bbox) >= IN_BOX);
  const printed = inBox.reduce(
    (sum, letter) => sum + (horizontal ? boxes.width(letter) : boxes.height(letter)),
    0,
  );
  return printed >= PRINTED * lengthOf(bbox);
}

/** Whether the run's place has no specks or leader dots that OCR could have taken for letters. */
export function isSpotless({ bbox, horizontal }: Run, picture: Pixels): boolean {
  const [top, bottom] = TO_BASELINE.map((share) => bbox[1] + share * boxes.height(bbox));
  const band: Box = horizontal ? [bbox[0], top, bbox[2], bottom] : lowercaseBandOf(bbox, false);
  const levels = new ink.Levels(ink.blur(ink.crop(picture, band), 1));
  return levels.between(0, levels.median - INK) < SPECKS;
}

/** Whether a line runs along the run, above it and below. OCR reads letters into an empty outlined box. */
export function isFramed({ bbox: [left, top, right, bottom], size }: Run, picture: Pixels): boolean {
  const hasRule = (from: number, to: number): boolean => {
    for (let y = from; y < to; y += 1 / picture.scale) {
      const row = new ink.Levels(picture, [left, y, right, y + 1 / picture.scale]);
      if (row.between(0, BRIGHTNESS.paper) >= RULE) return true;
    }
    return false;
  };
  const middle = (top + bottom) / 2;
  return hasRule(top - size / 2, middle) && hasRule(middle, bottom + size / 2);
}

/** Whether a table's rule runs through the run. OCR joins rules and the cells between them into words. */
export function isCrossedByRule({ bbox, size, horizontal }: Run, picture: Pixels): boolean {
  const [left, top, right, bottom] = horizontal
    ? boxes.grow(bbox, 0, size / 2)
    : boxes.grow(bbox, size / 2, 0);
  const step = 1 / picture.scale;
  for (let at = horizontal ? left : top; at < (horizontal ? right : bottom); at += step) {
    const slice: Box = horizontal ? [at, top, at + step, bottom] : [left, at, right, at + step];
    if (new ink.Levels(picture, slice).between(0, BRIGHTNESS.paper) >= RULE) return true;
  }
  return false;
}

/** Whether the page shows the run's words somewhere that the rest of the layer does not account for. */
export async function showsElsewhere(
  page: Page,
  { text }: Run,
  shown: readonly Word[],
  languages: readonly string[],
): Promise<boolean> {
  const read = await page.ocr(undefined, { languages });
  return countMatches(text, read.text()) > countMatches(text, textOf(shown));
}

/** Compares what OCR reads in `marks`, which surround the run, with the layer's words that the scan shows. */
export async function readSurroundings(
  page: Page,
  run: Run,
  marks: ink.Marks,
  shown: readonly Word[],
  languages: readonly string[],
): Promise<Reading> {
  const lines = await ink.readMarks(page, marks, languages);
  const region = surroundingsOf(run);
  const near = shown.filter((word) => boxes.overlaps(word.bbox, region));
  const read = lines.reduce((sum, line) => sum + countMatches(run.text, line.text), 0);
  const isFound = ({ text, bbox }: Word): boolean =>
    foldText(text).length >= MIN_LETTERS &&
    lines.some(
      (line) => boxes.overlaps(line.bbox, lowercaseBandOf(bbox)) && countMatches(text, line.text) > 0,
    );
  const found = near.filter(isFound);
  return {
    hasRun: read > 0,
    showsRun: read > countMatches(run.text, textOf(near)),
    matchesLine: wordsOnLine(run, found).length > 0,
    matchesLayer: found.length > 0,
  };
}
