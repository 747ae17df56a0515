// Reads the exemption codes that are only pixels of a scan.
import type { OcrText, Page } from "@redact-audit/core/api/page";
import { type Box, grow, height } from "@redact-audit/core/geometry/box";
import type { OcrWord } from "@redact-audit/core/model/ocr";
import { crop } from "../scan/raster.ts";
import { ocrText } from "../text/ocr-text.ts";
import { CELL_GAP } from "../text/tokens.ts";
import { type Citation, findCitations } from "./citations.ts";

/** Pixels to a point. Tesseract reads best at about 300 dpi. */
const SCALE = 4;
/** In points: the blurred rim of a bar, and the white that tesseract needs around text. */
const RIM = 1;
const BORDER = 4;
/** In points. A larger box has its label in a corner, and would take seconds to read. */
const LARGEST_READ = [400, 60];
/** The share of the page's width, on each side, in which codes are written. */
const MARGIN = 0.16;

const withParentheses = (text: string): string => text.replace(/[{[]/g, "(").replace(/[}\]]/g, ")");

/** The light print on a dark bar. */
export async function readLabel(page: Page, bar: Box): Promise<string> {
  const { unit } = page;
  const [left, top, right, bottom] = grow(bar, -RIM * unit);
  const [across, down] = LARGEST_READ.map((side) => side * unit);
  const bbox: Box = [left, top, Math.min(right, left + across), Math.min(bottom, top + down)];
  const pixels = await page.render({ bbox, scale: SCALE / unit, gray: true });
  const inverted = { ...pixels, data: pixels.data.map((gray) => 255 - gray) };
  return withParentheses(
    (await page.ocr(crop(inverted, grow(bbox, BORDER * unit)), { layout: "block" })).text(),
  );
}

/** Splits OCR's lines at wide gaps, so that a code in the margin stands alone. */
function citationsIn({ lines }: OcrText): Citation[] {
  const cells: OcrWord[][] = [];
  for (const line of lines) {
    for (const [at, word] of line.entries()) {
      if (at === 0 || word.bbox[0] - line[at - 1].bbox[2] > 2 * CELL_GAP * height(word.bbox)) cells.push([]);
      cells[cells.length - 1].push({ ...word, text: withParentheses(word.text) });
    }
  }
  // OCR's lines do not say what follows a code, so none counts as a redaction by itself.
  return findCitations(ocrText(cells)).map((citation) => ({ ...citation, startsLine: true }));
}

export const readPage = async (page: Page): Promise<Citation[]> => citationsIn(await page.ocr());

/** On a whole page, tesseract takes a lone code in the margin for dirt. */
export async function readMargins(page: Page): Promise<Citation[]> {
  const citations: Citation[] = [];
  for (const left of [0, (1 - MARGIN) * page.width]) {
    const margin: Box = [left, 0, left + MARGIN * page.width, page.height];
    citations.push(...citationsIn(await page.ocr(margin, { layout: "block" })));
  }
  return citations;
}
