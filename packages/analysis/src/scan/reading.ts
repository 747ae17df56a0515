import type { Page } from "@redact-audit/core/api/page";
import { type Box, enclose, grow } from "@redact-audit/core/geometry/box";
import type { OcrWord } from "@redact-audit/core/model/ocr";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { foldText } from "@redact-audit/core/text/fold";
import type { Marks } from "./marks.ts";
import { directionOfPrint } from "./print.ts";
import { crop, placeOf, turn } from "./raster.ts";

/** A line that OCR read. */
export type ReadLine = OcrWord;

/** From this confidence, the picture was the right way up. */
const UPRIGHT = 0.7;
/** Tesseract needs some white around its text. In pixels. */
const MARGIN = 16;
const FEWEST_IN_ROW = 2;

const lettersOf = ({ text }: OcrWord): number => foldText(text).length;

/** The words' confidence, each assessed by its length. */
function confidenceOf(words: readonly OcrWord[]): number {
  const letters = words.reduce((sum, word) => sum + lettersOf(word), 0);
  return words.reduce((sum, word) => sum + word.confidence * lettersOf(word), 0) / Math.max(1, letters);
}

/** Reads `picture` after some quarter turns clockwise, and gives the lines in their places on the page. */
async function readTurned(
  page: Page,
  picture: Pixels,
  turns: number,
  languages?: readonly string[],
): Promise<ReadLine[]> {
  let turned: Pixels = { ...picture, bbox: [0, 0, picture.width, picture.height], scale: 1 };
  for (let done = 0; done < turns; done++) turned = turn(turned);
  const turnBack = (box: Box): Box => {
    for (let left = turns; left > 0; left--) {
      const side = left % 2 === 1 ? picture.height : picture.width;
      box = [box[1], side - box[2], box[3], side - box[0]];
    }
    return placeOf(picture, box);
  };
  const { lines } = await page.ocr(turned, { languages, layout: "block" });
  return lines
    .filter((words) => words.some(lettersOf))
    .map((words) => ({
      text: words.map((word) => word.text).join(" "),
      bbox: turnBack(enclose(words.map((word) => word.bbox))),
      confidence: confidenceOf(words),
    }));
}

const readOnPage = new WeakMap<Page, ReadLine[]>();

/** All that `readMarks` has read on a page so far, so that it can be searched too. */
export const linesRead = (page: Page): readonly ReadLine[] => readOnPage.get(page) ?? [];

/** Reads marks, whichever way up they are: sheets go through a scanner sideways and upside down. */
export async function readMarks(
  page: Page,
  marks: Marks,
  languages?: readonly string[],
): Promise<ReadLine[]> {
  if (marks.boxes.length === 0) return [];
  const picture = crop(marks.picture, grow(enclose(marks.boxes), MARGIN / marks.picture.scale));
  const direction = directionOfPrint(marks.boxes, FEWEST_IN_ROW);
  let best: ReadLine[] = [];
  for (const turns of direction === "down" ? [1, 3, 0] : direction ? [0, 2] : [0]) {
    const lines = await readTurned(page, picture, turns, languages);
    if (best.length === 0 || confidenceOf(lines) > confidenceOf(best)) best = lines;
    if (confidenceOf(best) >= UPRIGHT) break;
  }
  readOnPage.set(page, [...linesRead(page), ...best]);
  return best;
}
