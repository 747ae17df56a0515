// What on a page may be a redaction, before any code beside it is looked at.
import type { Cover } from "@redact-audit/core/api/concealment";
import type { Bar, Page } from "@redact-audit/core/api/page";
import { coincide } from "@redact-audit/core/audit/redactions";
import { area, type Box, height, width } from "@redact-audit/core/geometry/box";
import { regionsToRedact } from "@redact-audit/core/model/redact-mark";
import {
  BRIGHTNESS,
  isBlack,
  isWhite,
  looksLikeRedaction,
  SHORTEST_BAR,
  THINNEST_BAR,
} from "../definitions/appearance.ts";
import { longSide, shortSide } from "../definitions/dimensions.ts";
import { FOIA_CODE, isChecklist, isOnlyExemptions } from "../definitions/exemptions.ts";
import { findTypedMarkers, isRedactionLabel } from "../definitions/wording.ts";
import { isDecoration } from "./decoration.ts";

export interface Mark {
  bbox: Box;
  /** What is printed on it. */
  text?: string;
  isOutlined?: boolean;
  /** It is a redaction only if it cites an exemption. */
  needsCitation?: boolean;
}

/** On a box that is not black. A design's banner may say "Confidential", but not this. */
export const NAMES_REDACTION = /\(b\) ?\([1-9]\)|\bb(?:6|7[a-f])\b|redacted|withheld/i;
/** A page with more black shapes than this is a drawing or a barcode. */
export const MOST_ON_A_PAGE = 500;
/** A log lists fewer doubtful bars than detectors look under: none in the margin, and none with a tint. */
const DESIGN = { edge: 25, colorful: 24 };
/** A punched hole is about round, no larger than this many points, and within this many of the edge. */
const HOLE = { shape: 1.6, size: 32, edge: 60 };
/** In points: the height of a line of text. */
export const LINE = 20;
/** In points: the length of a word. A shorter bar, over an initial or an age, is at most `UPRIGHT` times as tall as wide. */
export const WORD = 36;
const UPRIGHT = 1.5;
/** Gray is more often part of a picture, so a gray bar must be this many times as long as it is thick. */
const GRAY_SHAPE = 3;
/** A line of a box that is typed in X's. */
const FRAMED_LINE = /^X\s|\sX$/m;
const SHORTEST_BORDER = 12;

export function typedMarkers(text: string): { start: number; end: number }[] {
  return findTypedMarkers(text).filter(({ start, end, explicit }) => {
    if (!explicit) return FOIA_CODE.test(text.slice(start, end));
    return !(text[start] === "X" && end - start >= SHORTEST_BORDER && FRAMED_LINE.test(text));
  });
}

/** An empty gray patch with words right up against both ends, which a shaded cell or a legend's swatch has not. */
function isGrayBar({ bbox, color }: Cover, page: Page): boolean {
  const [left, top, right, bottom] = bbox;
  const isGray = !!color && !isWhite(color) && Math.max(...color) - Math.min(...color) <= DESIGN.colorful;
  const [thickness, reach] = [(bottom - top) / page.unit, bottom - top];
  if (!isGray || thickness < THINNEST_BAR || thickness > LINE || right - left < SHORTEST_BAR * page.unit)
    return false;
  const hasText = (from: number, to: number): boolean => page.textIn([from, top, to, bottom]).length > 0;
  return !hasText(left, right) && hasText(left - reach, left) && hasText(right, right + reach);
}

function isBar(cover: Cover, page: Page): boolean {
  if (looksLikeRedaction(cover, page.unit))
    return cover.label !== "" || !isDecoration(page, cover.bbox, DESIGN);
  if (!isBlack(cover.color)) return isGrayBar(cover, page);
  return /\d/.test(cover.label) && isOnlyExemptions(cover.label);
}

const isLabeled = ({ label }: Cover): boolean =>
  NAMES_REDACTION.test(label) && (isRedactionLabel(label) || isOnlyExemptions(label));

function drawnBoxes(page: Page): Cover[] {
  const bars = page.covers().filter((cover) => isBar(cover, page));
  const labeled = NAMES_REDACTION.test(page.text()) ? page.covers().filter(isLabeled) : [];
  const boxes = isChecklist(labeled.map(({ label }) => label)) ? bars : [...bars, ...labeled];
  return bars.length > MOST_ON_A_PAGE ? [] : boxes;
}

/** A punched hole, or the shadow of a page's corner. */
function isScanDefect(page: Page, bbox: Box): boolean {
  const isRound = longSide(bbox) <= Math.min(HOLE.shape * shortSide(bbox), HOLE.size * page.unit);
  return isDecoration(page, bbox, isRound ? HOLE : undefined);
}

/** Whether a patch of a scan has the shape of covered words. A headline's strokes, icons and a chart's columns do not. */
function isShapedLikeWords({ bbox, brightness }: Bar, unit: number): boolean {
  const [thickness, length] = [shortSide(bbox) / unit, longSide(bbox) / unit];
  if (brightness >= BRIGHTNESS.black) return length >= WORD && length >= GRAY_SHAPE * thickness;
  return length >= WORD || (thickness >= THINNEST_BAR && height(bbox) <= UPRIGHT * width(bbox));
}

/** Joins the marks that are at one place. */
export function distinct(candidates: readonly Mark[]): Mark[] {
  const marks: Mark[] = [];
  for (const mark of candidates) {
    const same = marks.find(({ bbox }) => coincide(bbox, mark.bbox));
    if (!same) marks.push(mark);
    else if (mark.text)
      Object.assign(same, { text: `${same.text ?? ""} ${mark.text}`, needsCitation: false });
  }
  return marks;
}

/** `bars` are those in the pixels of the page's scan. */
export function marksOf(page: Page, bars: readonly Bar[]): Mark[] {
  const text = page.text();
  return distinct([
    ...drawnBoxes(page).map(({ bbox, label }) => ({ bbox, text: label })),
    ...page.annotations.flatMap(regionsToRedact).map((bbox) => ({ bbox, text: "" })),
    // The hole of a letter on a bar may pass for a bar too.
    ...bars
      .toSorted((a, b) => area(b.bbox) - area(a.bbox))
      .filter((bar) => (!bar.plain || isShapedLikeWords(bar, page.unit)) && !isScanDefect(page, bar.bbox))
      .map(({ bbox, plain }) => ({ bbox, needsCitation: !plain })),
    ...typedMarkers(text).map(({ start, end }) => ({
      bbox: page.span(start, end).bbox,
      text: text.slice(start, end),
    })),
  ]);
}
