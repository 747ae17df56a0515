import { foldText, ink, judgeWords, type Page, type Verdict, type Word } from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import type { OcrContext } from "../ocr/languages.ts";
import { readingViewOf } from "../ocr/reading-view.ts";
import { areWordsReported } from "./duplicates.ts";
import { findHiddenWords, type HiddenWord, noiseOf, type ScanImage } from "./hidden-ocr-words.ts";
import { findOffset, type Offset, shifted } from "./layer-alignment.ts";
import { gradeRun, isMisreading, type Layer, STRAY } from "./layer-grading.ts";
import { checkLabeledBars, checkTextUnderImage } from "./layer-mismatch.ts";
import { loosenessOf, type Run, runsOf } from "./layer-runs.ts";
import { hasPrintInBox, type Reading, readSurroundings, surroundingsOf } from "./layer-surroundings.ts";
import { hasNameOrNumber, isJunk, isSubstantial } from "./ocr-junk.ts";
import { RULES } from "./rules.ts";

const MESSAGES = {
  bar: "The image was redacted here, but its searchable text was not.",
  blank: "Words were erased from the image here, but not from its searchable text.",
};

/** A layer with more than this share of its words on blank paper was not made from this image. */
const MAX_UNMATCHED = 0.5;
/** Up to this many words, such a layer may be a picture's description, for screen readers. */
const DESCRIPTION = 12;
/** One text under this many bars, and nothing else under any, is a tool's placeholder. */
const MIN_PLACEHOLDERS = 3;
/** Blank paper is no evidence of a redaction, so the words must be longer than OCR's misreadings of dust. */
const MIN_ERASED = 4;
/** In points. Much larger type is on a page whose pixels were taken for points. */
const LARGE_TYPE = 16;
/** After this many confirmed errors a page's layer is known to be out of date, and OCR would only cost time. */
const ENOUGH_CONFIRMED = 3;
const OUT_OF_DATE: Reading = { hasRun: false, showsRun: false, matchesLine: true, matchesLayer: true };

const isRealWord = ({ word }: HiddenWord): boolean => !isJunk(word.text);

/** The overview leaves out text and shapes, which may be what makes a word visible. So render the full page. */
async function confirmBlank(page: Page, hiddenWords: HiddenWord[], scan: ScanImage): Promise<HiddenWord[]> {
  const blank = hiddenWords.filter(({ background }) => background === "blank").map(({ word }) => word);
  if (blank.length === 0) return hiddenWords;
  const regions = blank.map((word) => ({ bbox: shifted(word.bbox, scan.offset) }));
  const picture = ink.blur(await page.render(readingViewOf(page, regions)), 1);
  return [
    ...hiddenWords.filter(({ background }) => background !== "blank"),
    ...findHiddenWords(blank, page, { ...scan, picture }),
  ];
}

/** The words whose place in the scan is flat, and the offset at which the layer fits the scan. */
async function proposeHiddenWords(page: Page, words: Word[]): Promise<[HiddenWord[], Offset]> {
  const picture = await page.overview();
  const scan: ScanImage = { picture, offset: [0, 0], noise: noiseOf(words, picture) };
  const inPlace = findHiddenWords(words, page, scan);
  if (!inPlace.some(isRealWord)) return [[], scan.offset];
  const moved = { ...scan, offset: findOffset(words, picture) };
  const whenMoved = moved.offset.some(Boolean) ? findHiddenWords(words, page, moved) : inPlace;
  // A layer that is moved onto the next line fits the print too, but then the ends of its lines lie on blank paper.
  const [hiddenWords, fitted] = whenMoved.length < inPlace.length ? [whenMoved, moved] : [inPlace, scan];
  return [hiddenWords.some(isRealWord) ? await confirmBlank(page, hiddenWords, fitted) : [], fitted.offset];
}

/** Where most bars have junk under them, OCR ran after the redaction, and an odd word-like reading is junk too. */
function withoutJunk(runs: Run[], shown: readonly Word[]): Run[] {
  const words = runs.filter((run) => !isJunk(run.text, loosenessOf(run, shown)));
  const countOnBars = (some: Run[]): number => some.filter((run) => run.background === "bar").length;
  const isReadAfter = countOnBars(runs) > 2 * countOnBars(words);
  return words.filter(({ background, text }) =>
    background === "bar"
      ? !isReadAfter || isSubstantial(text) || hasNameOrNumber(text)
      : foldText(text).length >= MIN_ERASED,
  );
}

/** Takes a closer look around each run, and reports those whose words the page does not show. */
async function confirmRuns(
  context: OcrContext,
  page: Page,
  runs: Run[],
  shown: Word[],
  offset: Offset,
): Promise<void> {
  const move = <T extends Run | Word>(placed: T): T => ({ ...placed, bbox: shifted(placed.bbox, offset) });
  const regions = runs.map((run) => ({ bbox: surroundingsOf(move(run)) }));
  const layer: Layer = {
    page,
    shown: shown.map(move),
    languages: context.options.languages,
    picture: await page.render(readingViewOf(page, regions)),
  };
  let confirmed = 0;
  for (const [index, stated] of runs.entries()) {
    const run = { ...move(stated), parts: stated.parts.map((part) => ({ ...part, word: move(part.word) })) };
    const marks = ink.findMarks(
      layer.picture,
      regions[index].bbox,
      Math.max(page.unit, run.size / LARGE_TYPE),
    );
    if (run.background === "blank" && hasPrintInBox(run, marks)) continue;
    const report = (verdict: Verdict): void =>
      context.report(graded(verdict, { ...stated, confidence: 1 }, MESSAGES[run.background]));
    const byWords = judgeWords(run.text);
    if (!byWords && run.background === "blank" && isMisreading(run, layer.picture)) {
      report(STRAY);
      continue;
    }
    const reading =
      confirmed < ENOUGH_CONFIRMED
        ? await readSurroundings(page, run, marks, layer.shown, layer.languages)
        : OUT_OF_DATE;
    if (reading.showsRun) continue;
    const verdict = byWords ?? (await gradeRun(run, reading, layer));
    if (verdict.severity === "error") confirmed++;
    report(verdict);
  }
}

/** Finds words that were removed from a scanned image but not from its text layer. */
export async function checkTextLayer(context: OcrContext, page: Page): Promise<void> {
  if (page.scans().length === 0) return;
  const words = await page.scanLayer();
  if (words.length === 0) return;
  const [proposed, offset] = await proposeHiddenWords(page, words);
  const hiddenWords = await checkLabeledBars(context, page, words, proposed);
  const hidden = new Set(hiddenWords.map(({ word }) => word));
  const shown = words.filter((word) => !hidden.has(word));
  const runs = withoutJunk(runsOf(hiddenWords, words), shown).filter(
    (run) => !areWordsReported(context, page, run),
  );
  const isPlaceholder =
    runs.length >= MIN_PLACEHOLDERS &&
    runs.every((run) => run.text === runs[0].text && /^\d+[-/.]\d+[-/.]\d+$/.test(run.text));
  const isMismatched = shown.length < (1 - MAX_UNMATCHED) * words.length;
  const toConfirm: Run[] = [];
  for (const run of runs) {
    const byWords = judgeWords(run.text);
    const report = (verdict: Verdict): void =>
      context.report(graded(verdict, { ...run, confidence: 1 }, MESSAGES[run.background]));
    if (byWords?.severity === "info") report(byWords);
    else if (isPlaceholder) report(RULES["placeholder-date"]);
    else if (byWords || !isMismatched || run.background === "bar") toConfirm.push(run);
    else if (words.length > DESCRIPTION) report(RULES["text-layer-mismatch"]);
  }
  if (toConfirm.length > 0) await confirmRuns(context, page, toConfirm, shown, offset);
  await checkTextUnderImage(context, page, shown);
}
