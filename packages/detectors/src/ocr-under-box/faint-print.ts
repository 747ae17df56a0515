// Paint that is almost opaque, in the color of the background, leaves a trace of the words and no dark bar to find:
// white on a white screenshot, or black on a dark one.
import { type Box, boxes, ink, judgeWords, type Page, type Pixels } from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import type { OcrContext } from "../ocr/languages.ts";
import { isInkReported } from "./duplicates.ts";
import { hasNameOrNumber, isJunk, isSubstantial } from "./ocr-junk.ts";
import { isConfident, RULES } from "./rules.ts";

const MESSAGE = "Text shows through the paint on this picture when the contrast is increased.";

/** In pixels of the overview, which are about a point. */
const CELL = 3;
/** In grays. Ordinary print spans at least this much within a cell, and a trace between these two. */
const STRONG = 64;
const [FAINTEST, FAINT] = [3, 40];
/** A screenshot has this share of one exact gray. The grain of a scan or a photograph would drown a trace. */
const FLAT = 0.3;
/** In cells: the size of a few words. */
const [LOWEST, TALLEST, SHORTEST] = [2, 12, 8];
const WORD_SHAPE = 2.5;
const FILLED = 0.6;
/** In heights of the trace: how far along its line to look for ordinary print, and the share of that which it takes. */
const ALONG = 5;
const PRINTED = 0.15;
/** A page with more has print that shows through from the back of the sheet. */
const MOST_TRACES = 8;
/** In pixels: how tall a trace is made for OCR, and a point at that size. */
const READING_HEIGHT = 48;
const POINT = 3;
/** Print takes up more than this share of a trace. */
const TAIL = 0.02;
const MIN_IN_ROW = 4;

/** For each cell of a gray picture, how far its lightest pixel is from its darkest. */
function rangesOf({ data, width, height, bbox, scale }: Pixels): Pixels {
  const [columns, rows] = [width, height].map((side) => Math.max(0, Math.floor((side - 1) / CELL)));
  const ranges = new Uint8Array(columns * rows);
  for (let cell = 0, row = 0; row < rows; row++) {
    for (let corner = row * CELL * width, column = 0; column < columns; column++, corner += CELL) {
      let low = 255;
      let high = 0;
      // A cell shares its last row and column with the next, so no edge falls between two.
      for (let start = corner; start <= corner + CELL * width; start += width) {
        for (let at = start; at <= start + CELL; at++) {
          if (data[at] < low) low = data[at];
          if (data[at] > high) high = data[at];
        }
      }
      ranges[cell++] = high - low;
    }
  }
  return { bbox, scale: scale / CELL, width: columns, height: rows, channels: 1, data: ranges };
}

/** The patches of faint detail that have the shape of words, and ordinary print on their line. */
function findTraces(overview: Pixels): Box[] {
  const ranges = rangesOf(overview);
  const { width, data } = ranges;
  const faint = ink.maskOf(ranges, FAINTEST, FAINT);
  // Soft edges and JPEG ringing lie next to ordinary print.
  for (let at = 0; at < data.length; at++)
    if (data[at] > FAINT) faint[at - 1] = faint[at + 1] = faint[at - width] = faint[at + width] = 0;
  // A space between words is a cell wide.
  for (let at = 1; at < data.length; at++)
    if (data[at] < FAINTEST && faint[at - 1] === 1 && faint[at + 1] === 1) faint[at] = 1;
  return ink.findComponents(faint, width).flatMap(({ window, pixels }) => {
    const [length, height] = [boxes.width(window), boxes.height(window)];
    if (height < LOWEST || height > TALLEST || length < Math.max(SHORTEST, WORD_SHAPE * height)) return [];
    if (pixels < FILLED * length * height) return [];
    const [x0, y0, x1, y1] = ink.placeOf(ranges, window);
    const reach = ALONG * (y1 - y0);
    const sides: Box[] = [
      [x0 - reach, y0, x0, y1],
      [x1, y0, x1 + reach, y1],
    ];
    const isInLine = sides.some((side) => new ink.Levels(ranges, side).between(STRONG, 255) >= PRINTED);
    return isInLine ? [[x0, y0, x1, y1] as Box] : [];
  });
}

/** Erases what reaches in from outside: the background around the paint, and the print next to it. */
function withoutRim(picture: Pixels): Pixels {
  const { data, width, height } = picture;
  for (const { window, runs } of ink.findComponents(ink.maskOf(picture, 0, 255 / 2), width)) {
    if (window[0] > 0 && window[1] > 0 && window[2] < width && window[3] < height) continue;
    for (const [y, x0, x1] of runs) data.fill(255, y * width + x0, y * width + x1);
  }
  return picture;
}

/** The trace as black on white, whether it is darker or lighter than its paint. */
function stretched(detail: Pixels, trace: Box): Pixels | undefined {
  // The paint's own edge may run along the top and the bottom.
  const levels = new ink.Levels(detail, boxes.grow(trace, -boxes.height(trace) / 4));
  const paint = new ink.Levels(detail, trace).median;
  const [darker, lighter] = [levels.at(TAIL) - paint, levels.at(1 - TAIL) - paint];
  const contrast = lighter > -darker ? lighter : darker;
  if (Math.abs(contrast) < FAINTEST || Math.abs(contrast) > FAINT) return undefined;
  const data = detail.data.map((gray) => 255 - 255 * Math.min(1, Math.max(0, (gray - paint) / contrast)));
  return withoutRim({ ...detail, data });
}

const isWords = (line: ink.ReadLine): boolean =>
  isConfident(line) && !isJunk(line.text) && (isSubstantial(line.text) || hasNameOrNumber(line.text));

/** Finds words that show faintly through paint in a screenshot. */
export async function checkFaintPrint(context: OcrContext, page: Page): Promise<void> {
  const overview = await page.overview();
  const levels = new ink.Levels(overview);
  if (levels.near(levels.median, 0) < FLAT) return;
  const traces = findTraces(overview);
  if (traces.length === 0 || traces.length > MOST_TRACES) return;
  const details = await page.renderAll(
    traces.map((bbox) => ({
      // The first and last letters may be too near other print to be part of the trace.
      bbox: boxes.grow(bbox, (2 * CELL) / overview.scale, CELL / overview.scale / 2),
      scale: READING_HEIGHT / boxes.height(bbox),
      gray: true,
      withoutPaints: ink.allButImages(page),
    })),
  );
  for (const [at, trace] of traces.entries()) {
    const picture = stretched(details[at], trace);
    const marks = picture && ink.findMarks(picture, picture.bbox, POINT / picture.scale);
    if (!marks || ink.directionOfPrint(marks.boxes, MIN_IN_ROW) !== "across") continue;
    for (const line of await ink.readMarks(page, marks, context.options.languages)) {
      if (isWords(line) && !isInkReported(context, page, line))
        context.report(graded(judgeWords(line.text) ?? RULES["text-through-marker"], line, MESSAGE));
    }
  }
}
