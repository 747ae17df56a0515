import {
  type Bar,
  boxes,
  ink,
  judgeWords,
  type Page,
  type Pixels,
  type View,
} from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import { lengthOf, thicknessOf } from "../measure/extents.ts";
import { resolutionOf } from "../measure/regions.ts";
import type { OcrContext } from "../ocr/languages.ts";
import { barsInPictures, mayPictureText } from "../ocr/picture-bars.ts";
import { readingViewOf } from "../ocr/reading-view.ts";
import { type Attempt, stretcherOf } from "./contrast-stretch.ts";
import { isInkReported } from "./duplicates.ts";
import { checkFaintPrint } from "./faint-print.ts";
import { FAINT, isMarker, isWords } from "./marker-evidence.ts";
import { type Colors, colorsOf, placementOf } from "./marker-stroke.ts";
import { NEARBY } from "./nearby-print.ts";
import { RULES, UNREAD_CONFIDENCE } from "./rules.ts";
import { isTableCell } from "./table-cell.ts";

const MESSAGE = "Text shows through the marker ink when the contrast is increased.";

/** Blur radii, in points. Fine noise needs little smoothing, and coarse noise more. */
const SMOOTHINGS = [0.35, 0.7];
/** In points. A thicker bar covers several lines, or is in a magnified excerpt whose scale is unknown. */
const ONE_LINE = 17;
const THICK = 1.6;
/** A bar thinner than this share of a line is in a reduced picture, and is rendered at twice the scale. */
const THIN = 0.55;
const MAX_MAGNIFIED = 4;
const MIN_IN_ROW = 3;
/** A reading with this confidence ends the attempts. */
const CERTAIN = 0.85;
/** Print is dark when the bar has pixels this many times further below its own level than above it. */
const ONE_SIDED = 2;
/** Unreadable strokes get a warning from this contrast and this many in a row. JPEG artifacts stay below both. */
const CLEAR = 12;
const LONG_ROW = 6;
/** A bar that is thicker than a line has at least this many letters. With fewer it is a blot or a shadow. */
const MIN_IN_BLOCK = 6;
/** In points: the soft edge of a bar in the overview. */
const SOFT_EDGE = 2;
const OUTLIERS = 0.02;
/** In points. A marker stroke is at least this thick, and either `STROKE_SHAPE` times as long or `LONG`. */
const THINNEST = 5;
const STROKE_SHAPE = 1.6;
const LONG = 60;
/** Even a dry, streaky marker covers this share. The band behind a heading has less, because of its letters. */
const STREAKED = 0.85;
/** On a gray this dark, darker print would not be readable. */
const PURE_BLACK = 2;

/** The page's images at the bars, and around them. Few bars have print in them, so the second is rarely needed. */
interface Views {
  detail: Pixels;
  nearby(): Promise<Pixels>;
}

/** Rules out, by the overview alone, the bars that have no room for a word or no trace of one. */
function mayBeMarker({ bbox, brightness, plain }: Bar, overview: Pixels, unit: number): boolean {
  const [thickness, length] = [thicknessOf(bbox) / unit, lengthOf(bbox) / unit];
  if (thickness < THINNEST || length < Math.min(LONG, STROKE_SHAPE * thickness)) return false;
  const levels = new ink.Levels(overview, boxes.grow(bbox, -SOFT_EDGE * unit));
  const inBar = levels.between(0, brightness + FAINT);
  if (!plain && inBar < STREAKED) return false;
  // A bar that a program filled, or that is in a black-and-white scan, is one gray throughout.
  return levels.near(brightness, brightness > PURE_BLACK ? 0 : PURE_BLACK) < (1 - OUTLIERS) * inBar;
}

const isThin = ({ bbox }: Bar, unit: number): boolean => thicknessOf(bbox) < THIN * ONE_LINE * unit;

function attemptsFor(bar: Bar, pageUnit: number): Attempt[] {
  const fitted = thicknessOf(bar.bbox) / ONE_LINE;
  const isMagnified = fitted > THICK * pageUnit && (bar.plain || fitted <= THICK * MAX_MAGNIFIED * pageUnit);
  const units = isThin(bar, pageUnit) ? [THIN * pageUnit] : [pageUnit];
  if (isMagnified) units.push(Math.min(fitted, MAX_MAGNIFIED * pageUnit));
  const prints: Attempt["print"][] = bar.plain ? ["darker", "lighter"] : ["darker"];
  return prints.flatMap((print) =>
    units.flatMap((unit) => SMOOTHINGS.map((smoothing) => ({ unit, smoothing, print }))),
  );
}

const scoreOf = (lines: ink.ReadLine[]): number =>
  lines.reduce((sum, line) => sum + line.confidence * line.text.length, 0);

async function checkBar(context: OcrContext, page: Page, bar: Bar, views: Views): Promise<void> {
  let best: ink.ReadLine[] = [];
  let unread: ink.Marks | undefined;
  let colors: Colors | undefined;
  let isShading = false;
  const stretch = stretcherOf(views.detail, bar);
  for (const attempt of attemptsFor(bar, page.unit)) {
    // The gaps between dark letters would read as light ones.
    if (attempt.print === "lighter" && colors && colors.darker > ONE_SIDED * colors.lighter) break;
    const stretched = stretch(attempt);
    if (!stretched) continue;
    const marks = ink.findMarks(stretched.picture, bar.bbox, attempt.unit);
    const direction = ink.directionOfPrint(marks.boxes, MIN_IN_ROW);
    if (!direction) continue;
    const patch = {
      bbox: bar.bbox,
      letters: marks.boxes,
      across: direction === "across",
      picture: await views.nearby(),
      unit: attempt.unit,
    };
    const placement = placementOf(patch, stretched);
    if (!placement.isOneLine && !(placement.isAmongLines && marks.boxes.length >= MIN_IN_BLOCK)) continue;
    colors ??= await colorsOf(page, stretched);
    if (!isMarker(bar, attempt, placement, colors)) continue;
    const { isRagged, isFilled, isInLine } = placement;
    isShading = !isRagged && ((!isFilled && !isInLine) || isTableCell(patch));
    const read = await ink.readMarks(page, marks, context.options.languages);
    // The gaps between the letters of a light label form a row of dark marks too.
    const isClear = placement.isInLine && colors.lighter <= FAINT && stretched.contrast >= CLEAR;
    const lines = read.filter((line) => isWords(line, placement, isClear));
    if (best.length === 0 || scoreOf(lines) > scoreOf(best)) best = lines;
    if (best.length > 0 && best.every((line) => line.confidence >= CERTAIN)) break;
    if (isClear && bar.plain && ink.directionOfPrint(marks.boxes, LONG_ROW)) unread ??= marks;
  }
  const rule = RULES[isShading ? "text-on-dark-shading" : "text-through-marker"];
  for (const line of best) {
    if (!isInkReported(context, page, line))
      context.report(graded(judgeWords(line.text) ?? rule, line, MESSAGE));
  }
  if (best.length > 0 || !unread || isShading) return;
  const found = { bbox: boxes.enclose(unread.boxes), confidence: UNREAD_CONFIDENCE };
  if (!isInkReported(context, page, found))
    context.report(graded(RULES["ink-through-marker"], found, MESSAGE));
}

/** Pixels to a point. The overview has decoded a picture this coarse in full, so a view of it costs only its area. */
const COARSE = 2;

async function checkBars(context: OcrContext, page: Page, bars: Bar[], magnification: number): Promise<void> {
  if (bars.length === 0) return;
  const withoutPaints = ink.allButImages(page);
  const viewOf = (some: Bar[], margin = 0): View => {
    const regions = some.map(({ bbox }) => ({ bbox: boxes.grow(bbox, margin) }));
    return { ...readingViewOf(page, regions, magnification), withoutPaints };
  };
  const [together, apart] = [viewOf(bars), bars.map((bar) => viewOf([bar]))];
  const isApartSmaller =
    page.scans().every((scan) => resolutionOf(scan) * page.unit < COARSE) &&
    apart.every(({ scale }) => scale === together.scale) &&
    apart.reduce((sum, { bbox }) => sum + boxes.area(bbox), 0) < boxes.area(together.bbox);
  const details = await page.renderAll(isApartSmaller ? apart : [together]);
  let around: Promise<Pixels> | undefined;
  const nearby = (): Promise<Pixels> =>
    (around ??= page.render(viewOf(bars, (NEARBY * page.unit) / magnification)));
  for (const [at, bar] of bars.entries())
    await checkBar(context, page, bar, { detail: details[at] ?? details[0], nearby });
}

/** Finds text that shows through marker ink, in a scan or in a picture on a page of text. */
export async function checkMarker(context: OcrContext, page: Page): Promise<void> {
  if (!mayPictureText(page)) return;
  const overview = await page.overview();
  const all = await barsInPictures(page);
  const bars = all.filter((bar) => mayBeMarker(bar, overview, page.unit));
  const [thin, thick] = [true, false].map((wanted) =>
    bars.filter((bar) => isThin(bar, page.unit) === wanted),
  );
  await checkBars(context, page, thick, 1);
  await checkBars(context, page, thin, 2);
  if (page.scans().some(({ oneBit, stencil }) => !oneBit && !stencil)) await checkFaintPrint(context, page);
}
