import { type Box, boxes, type Page, type Word } from "@redact-audit/analysis/plugin";
import { lengthOf } from "../measure/extents.ts";
import { median } from "../measure/median.ts";
import type { HiddenWord } from "./hidden-ocr-words.ts";
import { isHorizontal, lowercaseBandOf } from "./layer-alignment.ts";

/** Words of a text layer that the scan does not show, and that follow each other on a line. */
export interface Run {
  text: string;
  bbox: Box;
  /** The height of an em, in page units. */
  size: number;
  horizontal: boolean;
  background: HiddenWord["background"];
  parts: HiddenWord[];
  /** It and the hidden words that only wide spaces separate from it, and how far those reach beyond its ends. */
  phrase: { text: string; before: number; after: number };
}

/** In ems. Words farther apart than this are under two bars, or in two cells. */
const WORD_GAP = 1.5;
/** In ems. A layer in a narrow font ends its words early over typewriting, which widens the spaces. */
const WIDE_GAP = 4;
/** Words of one line have their middles within this many ems, and their sizes within this ratio. */
const LEVEL = 0.4;
const LIKE_SIZE = 1.7;
/** Junk is as tall as its bar, like a heading. So a large size explains wide spacing only from this length. */
const MIN_HEADING = 8;

function areAdjacent(a: Word, b: Word, gap = WORD_GAP): boolean {
  const reach = gap * Math.max(a.size, b.size);
  const horizontal = isHorizontal(boxes.union(a.bbox, b.bbox));
  return boxes.overlaps(lowercaseBandOf(a.bbox, horizontal, reach), b.bbox);
}

const boxOf = (parts: readonly HiddenWord[]): Box =>
  boxes.enclose(parts.flatMap(({ glyphs }) => glyphs.map((glyph) => glyph.bbox)));
const endsOf = (horizontal: boolean): [number, number] => (horizontal ? [0, 2] : [1, 3]);

function runOf(parts: HiddenWord[], inPhrase: HiddenWord[]): Run {
  const bbox = boxOf(parts);
  const texts = parts.map(({ word, glyphs }) =>
    glyphs.length === word.glyphs.length ? word.text : glyphs.map((glyph) => glyph.text).join(""),
  );
  const [{ word, background }] = parts;
  const horizontal = isHorizontal(bbox);
  const [start, end] = endsOf(horizontal);
  const whole = boxOf(inPhrase);
  const phrase = {
    text: inPhrase.map((part) => part.word.text).join(" "),
    before: bbox[start] - whole[start],
    after: whole[end] - bbox[end],
  };
  return { text: texts.join(" "), bbox, size: word.size, horizontal, background, parts, phrase };
}

/** Joins hidden words into runs. `layer` is all the layer's words, in reading order. */
export function runsOf(hiddenWords: readonly HiddenWord[], layer: readonly Word[]): Run[] {
  const order = new Map(layer.map((word, index) => [word, index]));
  const placeOf = ({ word }: HiddenWord): number => order.get(word) ?? 0;
  const groupsOf = (parts: readonly HiddenWord[], gap: number): HiddenWord[][] => {
    const groups: HiddenWord[][] = [];
    for (const part of parts) {
      const last = groups.at(-1)?.at(-1);
      const follows =
        last &&
        last.background === part.background &&
        placeOf(part) === placeOf(last) + 1 &&
        areAdjacent(last.word, part.word, gap);
      if (follows) groups[groups.length - 1].push(part);
      else groups.push([part]);
    }
    return groups;
  };
  const inOrder = hiddenWords.toSorted((a, b) => placeOf(a) - placeOf(b));
  return groupsOf(inOrder, WIDE_GAP).flatMap((whole) =>
    groupsOf(whole, WORD_GAP).map((parts) => runOf(parts, whole)),
  );
}

/** The run's width per character, relative to the page's other words, or to half an em if there are none. */
export function loosenessOf({ text, bbox, size }: Run, shown: readonly Word[]): number {
  const pitches = shown
    .filter((word) => word.text.length > 2)
    .map((word) => lengthOf(word.bbox) / word.text.length);
  const usual = median(pitches) ?? size / 2;
  return lengthOf(bbox) / text.length / Math.max(usual, text.length >= MIN_HEADING ? size / 2 : 0);
}

/** Those of `words` that are on the run's line, in type of about its size. */
export function wordsOnLine({ bbox, size, horizontal }: Run, words: readonly Word[]): Word[] {
  const middleOf = (box: Box): number => (horizontal ? box[1] + box[3] : box[0] + box[2]) / 2;
  return words.filter(
    (word) =>
      Math.abs(middleOf(word.bbox) - middleOf(bbox)) <= LEVEL * size &&
      Math.max(word.size / size, size / word.size) <= LIKE_SIZE,
  );
}

/** Whether the run leaves a gap in a line: words that the scan shows come right beside it, or close on both sides. */
export function isGapInLine(run: Run, shown: readonly Word[]): boolean {
  if (run.parts.some(({ word, glyphs }) => glyphs.length < word.glyphs.length)) return true;
  const line = wordsOnLine(run, shown);
  const [start, end] = endsOf(run.horizontal);
  const [from, to] = [run.bbox[start] - run.phrase.before, run.bbox[end] + run.phrase.after];
  const isClose = (gap: number): boolean => gap >= 0 && gap <= WIDE_GAP * run.size;
  return (
    line.some((word) => run.parts.some((part) => areAdjacent(part.word, word))) ||
    (line.some(({ bbox }) => isClose(from - bbox[end])) && line.some(({ bbox }) => isClose(bbox[start] - to)))
  );
}

/** Whether a word has ink of its own, which a picture covers. Most OCR layers have none. */
export function isPainted(word: Word, page: Page): boolean {
  const paint = page.paints[page.glyph(word.glyphs[0]).paint];
  return paint.kind === "text" && paint.mode !== "invisible" && paint.opacity > 0;
}
