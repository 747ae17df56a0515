import { boxes, foldText, judgeWords, type Page, type Word } from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import { readBarLabel } from "../ocr/bar-label.ts";
import type { OcrContext } from "../ocr/languages.ts";
import { countMatches } from "./approximate-match.ts";
import type { HiddenWord } from "./hidden-ocr-words.ts";
import {
  edgeDensityOf,
  findOffset,
  isHorizontal,
  lowercaseBandOf,
  type Offset,
  sampleOf,
  shifted,
} from "./layer-alignment.ts";
import { isPainted } from "./layer-runs.ts";
import { RULES } from "./rules.ts";

// Where the scan is not flat, only OCR can say whether it shows the layer's words or something else.

const MESSAGE = "Text is hidden under an image that shows something else.";

/** A word is on a bar when this share of its lowercase band is. */
const ON_BAR = 0.7;
/** An aligned scan has this many times more edges at the layer's words than between their lines. */
const ALIGNED = 1.25;
const MIN_WORDS = 12;
/** OCR finds at least this share of a layer's words again, however poor the scan. */
const FOUND_AGAIN = 0.15;
/** Shorter words turn up in any text. */
const MIN_LETTERS = 4;

/**
 * A bar with an exemption code on it is not flat, and neither is the band behind a heading. The code
 * leaves room at its sides, so some of the layer's letters fall on plain black. A heading leaves none.
 */
export async function checkLabeledBars(
  context: OcrContext,
  page: Page,
  words: readonly Word[],
  hiddenWords: HiddenWord[],
): Promise<HiddenWord[]> {
  let checked = hiddenWords;
  for (const bar of await page.bars()) {
    if (bar.plain) continue;
    const on = words.filter((word) => boxes.shareIn(lowercaseBandOf(word.bbox), bar.bbox) >= ON_BAR);
    if (!hiddenWords.some(({ word }) => on.includes(word))) continue;
    const label = await readBarLabel(page, bar, context.options.languages);
    checked = checked.filter(({ word }) => !on.includes(word));
    for (const word of on.filter(({ text }) => countMatches(text, label) === 0))
      checked.push({ word, glyphs: word.glyphs.map((id) => page.glyph(id)), background: "bar" });
  }
  return checked;
}

/** Whether the picture has print where the layer has words, and paper between their lines. */
async function isAligned(page: Page, words: readonly Word[]): Promise<boolean> {
  const overview = await page.overview();
  const sample = sampleOf(words);
  const bands = sample.map((word) => lowercaseBandOf(word.bbox));
  const between = sample.map(({ bbox, size }, index) =>
    shifted(bands[index], isHorizontal(bbox) ? [0, size / 2] : [size / 2, 0]),
  );
  const fits = (offset: Offset): boolean =>
    edgeDensityOf(overview, bands, offset) > ALIGNED * edgeDensityOf(overview, between, offset);
  return sample.length < MIN_WORDS || fits([0, 0]) || fits(findOffset(words, overview));
}

/** Finds ordinary text that is covered by a full-page image of something else. */
export async function checkTextUnderImage(
  context: OcrContext,
  page: Page,
  words: readonly Word[],
): Promise<void> {
  const painted = words.filter((word) => isPainted(word, page));
  if (painted.length === 0 || (await isAligned(page, painted))) return;
  const read = foldText((await page.ocr(undefined, { languages: context.options.languages })).text());
  const long = painted.map((word) => foldText(word.text)).filter((text) => text.length >= MIN_LETTERS);
  if (long.filter((text) => read.includes(text)).length >= FOUND_AGAIN * long.length) return;
  const bbox = boxes.enclose(painted.map((word) => word.bbox));
  const lines = page.textIn(bbox);
  const secrets = lines.filter((line) => judgeWords(line.text)?.severity === "error");
  for (const line of secrets)
    context.report(graded(RULES["identifier-under-image"], { ...line, confidence: 1 }, MESSAGE));
  if (secrets.length > 0) return;
  const text = lines.map((line) => line.text).join(" ");
  context.report(graded(RULES["text-under-image"], { text, bbox, confidence: 1 }, MESSAGE));
}
