import { type Box, boxes, type Page, windowOf } from "@redact-audit/analysis/plugin";
import { median } from "../measure/median.ts";
import { readingViewOf } from "../ocr/reading-view.ts";
import { type Gap, gapsIn } from "./gaps.ts";

/** In points: a line above the bar and a line below it. */
const CONTEXT = 14;
/** Most words have an ascender or a descender, and few have both. */
const EMS_IN_WORD_HEIGHT = 1.3;
const WHITE = 255;

/** Reads the lines around one of the bars of a scan that has no text. */
export async function readGap(page: Page, bar: Box, bars: readonly Box[]): Promise<Gap[]> {
  const strip = boxes.grow([0, bar[1], page.width, bar[3]], 0, CONTEXT * page.unit);
  const pixels = await page.render(readingViewOf(page, [{ bbox: strip }]));
  const near = bars.filter((other) => boxes.overlaps(other, pixels.bbox));
  // OCR makes letters of a bar, and joins them to the words beside it.
  for (const other of near) {
    const [x0, y0, x1, y1] = windowOf(pixels, boxes.grow(other, page.unit));
    for (let y = y0; y < y1; y++) pixels.data.fill(WHITE, y * pixels.width + x0, y * pixels.width + x1);
  }
  const read = (await page.ocr(pixels, { layout: "block" })).lines.flat();
  const height = median(read.map(({ bbox }) => boxes.height(bbox)));
  if (height === undefined) return [];
  const size = EMS_IN_WORD_HEIGHT * height;
  const words = read.map((word) => ({ ...word, size }));
  const gaps = gapsIn({ page: page.number, words, size, turns: 0, bars: near, markers: [] });
  return gaps.filter(({ bbox }) => bbox === bar);
}
