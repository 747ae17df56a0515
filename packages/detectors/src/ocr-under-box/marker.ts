import { type Bar, boxes, ink, judgeWords, type Page, type Pixels } from "@redact-audit/core/plugin";
import type { OcrContext } from "../ocr-languages.ts";
import { frameOf } from "./frame.ts";
import { ERROR, isKnown, isSure, reportGraded, UNREAD, warning } from "./report.ts";
import { stretch, type Trial } from "./stretch.ts";

const MESSAGE = "Print shows through marker when the contrast is stretched.";

/** In points. Fine grain needs little smoothing, and coarse grain more. */
const SMOOTHINGS = [0.35, 0.7];
/** In points. A thicker bar is on several lines, or on large print: an excerpt does not say how far it is magnified. */
const ONE_LINE = 17;
const THICK = 1.6;
const MOST_MAGNIFIED = 4;
const FEWEST_IN_ROW = 3;
/** A reading this sure ends the trials. */
const CERTAIN = 0.85;
/** Up to this many greys from its ground, print is lost on a reader. */
const FAINT = 56;
/** Black on a grey below this is marker too. On a lighter grey, or on a colour, it is a table's heading. */
const DARK_GREY = 115;
const COLOURFUL = 60;
/** Strokes that cannot be read are worth a warning from this contrast, and this many in a row. JPEG's blocks give less. */
const CLEAR = 12;
const LONG_ROW = 6;
/** Paper has this share of its pixels within this many greys of its own. A photograph has fewer. */
const PAPER = 0.5;
const PAPER_GRAIN = 24;
/** In points: the soft edge of a bar in the overview. */
const SOFT_EDGE = 2;
const OUTLIERS = 0.02;
/** In points. A stroke of marker is this thick, and this many times as long, unless it is long anyway. */
const THINNEST = 7;
const STROKE_SHAPE = 1.6;
const LONG = 60;
/** A dry marker leaves streaks of paper, but covers this much. A heading's letters leave less of their band. */
const STREAKED = 0.85;
/** Nothing can be enough darker than this grey to be read. */
const BLACK = 2;

/** Rules out, by the overview alone, the bars that have no room for a word or no trace of one. */
function mayBeMarker({ bbox, brightness, plain }: Bar, overview: Pixels, unit: number): boolean {
  const [thickness, length] = [boxes.width(bbox) / unit, boxes.height(bbox) / unit].sort((a, b) => a - b);
  if (thickness < THINNEST || length < Math.min(LONG, STROKE_SHAPE * thickness)) return false;
  const levels = new ink.Levels(overview, boxes.grow(bbox, -SOFT_EDGE * unit));
  const inBar = levels.between(0, brightness + FAINT);
  if (!plain && inBar < STREAKED) return false;
  // A bar that a program filled, or that is in a black-and-white scan, is one grey throughout.
  return levels.near(brightness, brightness > BLACK ? 0 : BLACK) < (1 - OUTLIERS) * inBar;
}

function trialsFor(bar: Bar, pageUnit: number): Trial[] {
  const fitted = Math.min(boxes.width(bar.bbox), boxes.height(bar.bbox)) / ONE_LINE;
  const units =
    fitted > THICK * pageUnit && (bar.plain || fitted <= THICK * MOST_MAGNIFIED * pageUnit)
      ? [pageUnit, Math.min(fitted, MOST_MAGNIFIED * pageUnit)]
      : [pageUnit];
  const prints: Trial["print"][] = bar.plain ? ["darker", "lighter"] : ["darker"];
  return prints.flatMap((print) =>
    units.flatMap((unit) => SMOOTHINGS.map((smoothing) => ({ unit, smoothing, print }))),
  );
}

async function isLegible(page: Page, bar: Bar, contrast: number): Promise<boolean> {
  if (contrast <= FAINT || bar.brightness > DARK_GREY) return contrast > FAINT;
  const { data } = await page.render({
    bbox: bar.bbox,
    scale: 1 / page.unit,
    withoutPaints: ink.allButImages(page),
  });
  const sums = [0, 0, 0];
  for (let at = 0; at < data.length; at++) sums[at % 3] += data[at];
  return (Math.max(...sums) - Math.min(...sums)) / (data.length / 3) > COLOURFUL;
}

const scoreOf = (lines: ink.ReadLine[]): number =>
  lines.reduce((sum, line) => sum + line.confidence * line.text.length, 0);

async function checkBar(context: OcrContext, page: Page, bar: Bar, detail: Pixels): Promise<void> {
  let best: ink.ReadLine[] = [];
  let unread: ink.Marks | undefined;
  for (const trial of trialsFor(bar, page.unit)) {
    const stretched = stretch(detail, bar, trial);
    if (!stretched) continue;
    const marks = ink.findMarks(stretched.picture, bar.bbox, trial.unit);
    if (!ink.directionOfPrint(marks.boxes, FEWEST_IN_ROW)) continue;
    if (await isLegible(page, bar, stretched.contrast)) return;
    const lines = (await ink.readMarks(page, marks, context.options.languages)).filter(isSure);
    if (scoreOf(lines) > scoreOf(best)) best = lines;
    if (best.length > 0 && best.every((line) => line.confidence >= CERTAIN)) break;
    if (bar.plain && stretched.contrast >= CLEAR && ink.directionOfPrint(marks.boxes, LONG_ROW))
      unread ??= marks;
  }
  for (const line of best) {
    if (!isKnown(context, page, line.bbox))
      reportGraded(context, line, MESSAGE, judgeWords(line.text) ?? ERROR);
  }
  if (best.length > 0 || !unread) return;
  // The windows of a dark building stand in rows too.
  const sheet = new ink.Levels(await page.overview());
  if (sheet.near(sheet.median, PAPER_GRAIN) < PAPER) return;
  const found = { bbox: boxes.enclose(unread.boxes), confidence: UNREAD };
  reportGraded(context, found, MESSAGE, warning("OCR cannot read it, but a person may."));
}

/** The third leak: marker that does not quite cover. */
export async function checkMarker(context: OcrContext, page: Page): Promise<void> {
  const all = await page.bars();
  if (all.length === 0) return;
  const overview = await page.overview();
  const isSettled = ({ bbox }: Bar): boolean =>
    boxes.height(bbox) <= THICK * ONE_LINE * page.unit && isKnown(context, page, bbox);
  const bars = all.filter((bar) => mayBeMarker(bar, overview, page.unit) && !isSettled(bar));
  if (bars.length === 0) return;
  const frame = frameOf(
    page,
    bars.map((bar) => bar.bbox),
  );
  const detail = await page.render({ ...frame, withoutPaints: ink.allButImages(page) });
  for (const bar of bars) await checkBar(context, page, bar, detail);
}
