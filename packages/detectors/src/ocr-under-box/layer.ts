import {
  type Box,
  boxes,
  foldText,
  ink,
  judgeWords,
  type Page,
  type Verdict,
  type Word,
} from "@redact-audit/core/plugin";
import { median } from "../median.ts";
import type { OcrContext } from "../ocr-languages.ts";
import { frameOf } from "./frame.ts";
import { isJunk } from "./junk.ts";
import { coreOf, isAcross, register, shifted } from "./register.ts";
import { ERROR, isKnown, reportGraded, warning } from "./report.ts";
import { underLabelledBars, unlikeScan } from "./unlike.ts";
import { findUnshown, grainOf, type Sheet, type Unshown } from "./unshown.ts";

const MESSAGES = {
  bar: "A bar is burnt into the scan, but the text layer still holds the words.",
  blank: "Words are erased from the scan, but the text layer still holds them.",
};

/** Hidden words that follow each other on a line. */
interface Run {
  text: string;
  bbox: Box;
  ground: Unshown["ground"];
  parts: Unshown[];
}

/** In ems. Words further apart than this are under two bars, or in two cells. */
const WORD_GAP = 1.5;
/** A layer with more than this share of its words on blank paper was not made from this picture. */
const ASTRAY = 0.5;
/** One text under this many bars, and nothing else under any, is a tool's placeholder. */
const FEWEST_DUMMIES = 3;
const DUMMY: Verdict = { severity: "info", reason: "The same date lies under every bar, as a placeholder." };
/** Blank paper shows no sign of a redaction, so the words must be more than OCR makes of dust. */
const FEWEST_ERASED = 4;
const FEWEST_ERASED_ALONE = 8;
/** Up to this many words, a layer may be a picture's description, for screen readers. */
const DESCRIPTION = 12;

const lengthOf = (box: Box): number => Math.max(boxes.width(box), boxes.height(box));
const adjoin = (a: Word, b: Word): boolean => {
  const reach = WORD_GAP * Math.max(a.size, b.size);
  const across = isAcross({ bbox: boxes.union(a.bbox, b.bbox) });
  return boxes.overlaps(boxes.grow(coreOf(a.bbox, across), across ? reach : 0, across ? 0 : reach), b.bbox);
};

function runsOf(unshown: readonly Unshown[], order: ReadonlyMap<Word, number>): Run[] {
  const groups: Unshown[][] = [];
  const placeOf = ({ word }: Unshown): number => order.get(word) ?? 0;
  for (const part of unshown.toSorted((a, b) => placeOf(a) - placeOf(b))) {
    const last = groups.at(-1)?.at(-1);
    const follows =
      last &&
      last.ground === part.ground &&
      placeOf(part) === placeOf(last) + 1 &&
      adjoin(last.word, part.word);
    if (follows) groups[groups.length - 1].push(part);
    else groups.push([part]);
  }
  return groups.map((parts) => ({
    text: parts
      .map(({ word, glyphs }) =>
        glyphs.length === word.glyphs.length ? word.text : glyphs.map((glyph) => glyph.text).join(""),
      )
      .join(" "),
    bbox: boxes.enclose(parts.flatMap(({ glyphs }) => glyphs.map((glyph) => glyph.bbox))),
    ground: parts[0].ground,
    parts,
  }));
}

/** The room that a character takes in the page's words, or in an em of type where there are none. */
function looseness({ text, bbox, parts }: Run, shown: readonly Word[]): number {
  const pitches = shown
    .filter((word) => word.text.length > 2)
    .map((word) => lengthOf(word.bbox) / word.text.length);
  const usual = median(pitches) ?? parts[0].word.size / 2;
  // Headings are set larger, but junk is as tall as its bar. So size excuses only a text of some length.
  const own = text.length >= FEWEST_ERASED_ALONE ? parts[0].word.size / 2 : 0;
  return lengthOf(bbox) / text.length / Math.max(usual, own);
}

function judgeErased(run: Run, shown: readonly Word[], total: number): Verdict | undefined {
  const letters = foldText(run.text).length;
  if (letters < FEWEST_ERASED) return undefined;
  if (shown.length < (1 - ASTRAY) * total) {
    return total > DESCRIPTION
      ? warning("The picture shows little of this text, so it may only lie on it by accident.")
      : undefined;
  }
  const ends = [run.parts[0].word, run.parts[run.parts.length - 1].word];
  const isInLine = shown.some((word) => ends.some((end) => adjoin(end, word)));
  return isInLine || letters >= FEWEST_ERASED_ALONE
    ? ERROR
    : warning("It stands alone, so OCR may have made it of a smudge.");
}

/** The overview leaves out text and shapes, and one of them may be what shows a word. */
async function confirmBlank(page: Page, unshown: Unshown[], sheet: Sheet): Promise<Unshown[]> {
  const blank = unshown.filter(({ ground }) => ground === "blank").map(({ word }) => word);
  if (blank.length === 0) return unshown;
  const frame = frameOf(
    page,
    blank.map((word) => shifted(word.bbox, sheet.shift)),
  );
  const picture = ink.blur(await page.render(frame), 1);
  return [
    ...unshown.filter(({ ground }) => ground !== "blank"),
    ...findUnshown(blank, page, { ...sheet, picture }),
  ];
}

/** The second leak: the scan no longer shows words that its text layer still holds. */
export async function checkLayer(context: OcrContext, page: Page): Promise<void> {
  if (page.scans().length === 0) return;
  const words = await page.scanLayer();
  if (words.length === 0) return;
  const picture = await page.overview();
  const sheet: Sheet = { picture, shift: [0, 0], grain: grainOf(words, picture) };
  let unshown = findUnshown(words, page, sheet);
  const isTelling = ({ word }: Unshown): boolean => !isJunk(word.text, 1);
  if (unshown.some(isTelling)) sheet.shift = register(words, picture);
  if (sheet.shift.some(Boolean)) unshown = findUnshown(words, page, sheet);
  unshown = unshown.some(isTelling) ? await confirmBlank(page, unshown, sheet) : [];
  unshown = await underLabelledBars(context, page, words, unshown);

  const hidden = new Set(unshown.map(({ word }) => word));
  const shown = words.filter((word) => !hidden.has(word));
  const runs = runsOf(unshown, new Map(words.map((word, index) => [word, index]))).filter(
    (run) => !isJunk(run.text, looseness(run, shown)) && !isKnown(context, page, run.bbox),
  );
  const isDummy =
    runs.length >= FEWEST_DUMMIES &&
    runs.every((run) => run.text === runs[0].text && /^\d+[-/.]\d+[-/.]\d+$/.test(run.text));
  for (const run of runs) {
    const ofPlace = run.ground === "bar" ? ERROR : judgeErased(run, shown, words.length);
    const verdict = judgeWords(run.text) ?? (isDummy ? DUMMY : ofPlace);
    if (verdict) reportGraded(context, { ...run, confidence: 1 }, MESSAGES[run.ground], verdict);
  }
  await unlikeScan(context, page, shown);
}
