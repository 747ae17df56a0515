import { boxes, foldText, ink, judgeWords, type Page, type Word } from "@redact-audit/core/plugin";
import type { OcrContext } from "../ocr-languages.ts";
import { frameOf } from "./frame.ts";
import { busynessOf, coreOf, isAcross, register, sampleOf, shifted } from "./register.ts";
import { ERROR, reportGraded, warning } from "./report.ts";
import type { Unshown } from "./unshown.ts";

// Where the scan is not flat, only OCR can say whether it shows the layer's words or something else.

const MESSAGE = "A picture lies on text that it does not show.";

/** A word is on a bar from this share of its lower case. */
const ON_BAR = 0.7;
/** A scan's print is this many times busier under the layer's words than in the leading above them. */
const ALIGNED = 1.25;
const FEWEST_WORDS = 12;
/** OCR finds at least this share of a layer's words again, however poor the scan. */
const FOUND_AGAIN = 0.15;
/** Shorter words turn up in any text. */
const FEWEST_LETTERS = 4;

/**
 * A bar with an exemption code on it is not flat, and neither is the band behind a heading. The code
 * leaves room at its sides, so some of the layer's letters lie on plain black. A heading leaves none.
 */
export async function underLabelledBars(
  context: OcrContext,
  page: Page,
  words: readonly Word[],
  unshown: Unshown[],
): Promise<Unshown[]> {
  let settled = unshown;
  for (const bar of await page.bars()) {
    if (bar.plain) continue;
    const on = words.filter((word) => boxes.shareIn(coreOf(word.bbox, isAcross(word)), bar.bbox) >= ON_BAR);
    if (!unshown.some(({ word }) => on.includes(word))) continue;
    const marks = ink.findMarks(await page.render(frameOf(page, [bar.bbox])), bar.bbox, page.unit);
    const label = foldText(
      (await ink.readMarks(page, marks, context.options.languages)).map((line) => line.text).join(""),
    );
    const hidden = on.filter((word) => !label.includes(foldText(word.text)));
    settled = [
      ...settled.filter(({ word }) => !on.includes(word)),
      ...hidden.map(
        (word): Unshown => ({ word, glyphs: word.glyphs.map((id) => page.glyph(id)), ground: "bar" }),
      ),
    ];
  }
  return settled;
}

/** Whether the picture has print where the layer has words, and paper between their lines. */
async function isAligned(page: Page, words: readonly Word[]): Promise<boolean> {
  const overview = await page.overview();
  const sample = sampleOf(words);
  const fits = (shift: readonly [number, number]): boolean => {
    const cores = sample.map((word) => shifted(coreOf(word.bbox, isAcross(word)), shift));
    const between = cores.map((core, index) =>
      shifted(core, isAcross(sample[index]) ? [0, sample[index].size / 2] : [sample[index].size / 2, 0]),
    );
    return busynessOf(overview, cores) > ALIGNED * busynessOf(overview, between);
  };
  return sample.length < FEWEST_WORDS || fits([0, 0]) || fits(register(words, overview));
}

/** Finds ordinary text that a page-size picture of something else was laid on. */
export async function unlikeScan(context: OcrContext, page: Page, words: readonly Word[]): Promise<void> {
  const painted = words.filter((word) => {
    const paint = page.paints[page.glyph(word.glyphs[0]).paint];
    return paint.kind === "text" && paint.mode !== "invisible" && paint.opacity > 0;
  });
  if (painted.length === 0 || (await isAligned(page, painted))) return;
  const read = foldText((await page.ocr(undefined, { languages: context.options.languages })).text());
  const long = painted.map((word) => foldText(word.text)).filter((text) => text.length >= FEWEST_LETTERS);
  if (long.filter((text) => read.includes(text)).length >= FOUND_AGAIN * long.length) return;
  const bbox = boxes.enclose(painted.map((word) => word.bbox));
  const lines = page.textIn(bbox);
  const secrets = lines.filter((line) => judgeWords(line.text)?.severity === "error");
  for (const line of secrets) reportGraded(context, { ...line, confidence: 1 }, MESSAGE, ERROR);
  if (secrets.length > 0) return;
  const text = lines.map((line) => line.text).join(" ");
  reportGraded(context, { text, bbox, confidence: 1 }, MESSAGE, warning("It may be an accident of layout."));
}
