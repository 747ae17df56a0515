import { type Box, BRIGHTNESS, boxes, ink, type Page, type Pixels } from "@redact-audit/analysis/plugin";
import { lengthOf, thicknessOf } from "../measure/extents.ts";
import { median } from "../measure/median.ts";
import { readingViewOf } from "../ocr/reading-view.ts";
import { hasSimpleShape } from "./cover-shape.ts";
import { mayCoverSignature } from "./handwriting.ts";
import type { ImageCover } from "./image-covers.ts";
import { lineGoesOn, NEARBY } from "./nearby-print.ts";
import { isScanOfPaper } from "./scanned-page.ts";

/** The page as a reader sees it, and with the covers removed. */
export interface Views {
  visible: Pixels;
  uncovered: Pixels;
}

/** What is under a cover. */
export interface Contents {
  /** The part of the cover that is on the page. */
  region: Box;
  marks: ink.Marks;
  hasInk: boolean;
  isPhoto: boolean;
  /** The background is light and even. */
  isOnPaper: boolean;
  /** Which way the marks run, if they stand in rows as print does. */
  direction?: "across" | "down";
}

// Lengths are in points.
/** A cover no thicker than this hides one line. */
const ONE_LINE = 24;
/** Less ink than one digit is dust. */
const MIN_INK = 6;
/** A bar that is slightly too long clips a letter of a visible word, within this distance of its end. */
const BAR_END = 7;
/** Print fills a tight cover, so paper is judged with this much of its margin. */
const MARGIN = 3;
const MIN_IN_ROW = 3;
const MIN_IN_SHORT_WORD = 2;
/** A box was drawn for words when they have this many letters, and take up this share of it. */
const MIN_IN_WORDS = 6;
const FITTED = 0.3;
/** A reader can tell apart gray levels that differ by this much. */
const LEGIBLE = 64;
/** Paper is at least this plain, whatever is printed on it. */
export const PAPER = 0.5;
/** Paper's own gray is taken this far into the lightest pixels, and varies by this many levels. */
const PAPER_PERCENTILE = 0.75;
const GRAIN = 24;
/** In a photograph, this share of the pixels are midtones, and light and dark are `TONAL_RANGE` apart. */
const MIDTONES = 0.4;
const TONAL_RANGE = 48;
const OUTLIERS = 0.05;
/** With this share of another gray on it, a cover carries a logo or a caption that is not set as text. */
const ARTWORK = 0.02;
/** This share of its thickness is left out at each side, for a border, a round corner or a slant. */
const RIM = 0.2;
const BAND_SIDES = 3;
/** A cover that takes up this share of the page is its background. */
const BACKGROUND = 0.5;
/** A cover is within a picture, or a picture within a cover, from this share. */
const WITHIN = 0.98;
/** Writing has this share of its marks, by area, in lines that OCR reads. A logo has less, beside its emblem. */
const MOSTLY_WORDS = 0.4;
const IN_LINE = 0.9;
/** In sizes of the median mark. OCR takes a larger emblem for a letter too. */
const LARGEST_LETTER = 2.5;

/** Whether the marks show through the cover, or are drawn again on top of it. */
function stillShow({ picture }: ink.Marks, region: Box, visible: Pixels): boolean {
  const shown = ink.crop(visible, picture.bbox);
  const grayOn = (low: number, high: number): number =>
    new ink.Levels(shown, region, ink.maskOf(picture, low, high)).median;
  return Math.abs(grayOn(0, 127) - grayOn(255, 255)) >= LEGIBLE;
}

function isPhotograph(uncovered: Pixels, region: Box): boolean {
  const levels = new ink.Levels(ink.blur(ink.crop(uncovered, region), 1));
  const [dark, light] = [levels.at(OUTLIERS), levels.at(1 - OUTLIERS)];
  const range = light - dark;
  return range >= TONAL_RANGE && levels.near(dark + range / 2, range / 3) >= MIDTONES;
}

/** Whether the cover has a logo on it, or a caption that is not text. */
function hasArtwork({ kind, label, bbox }: ImageCover, visible: Pixels): boolean {
  if (kind === "mark" || kind === "annotation" || label !== "") return false;
  const levels = new ink.Levels(visible, boxes.grow(bbox, -RIM * thicknessOf(bbox)));
  return 1 - levels.near(levels.median, LEGIBLE) >= ARTWORK;
}

/** A band along an image's edge, or a page background, is decoration unless there are words under it. */
function isBackground({ kind, label, bbox, pictures }: ImageCover, page: Page): boolean {
  if (kind === "mark" || label !== "") return false;
  const reaches = (picture: Box): number =>
    picture.filter((edge, side) => (bbox[side] - edge) * (side < 2 ? -1 : 1) >= -page.unit).length;
  return (
    boxes.area(bbox) >= BACKGROUND * page.width * page.height ||
    (pictures.length > 0 && reaches(boxes.enclose(pictures)) === BAND_SIDES)
  );
}

function isAtEnds({ boxes: letters }: ink.Marks, { bbox }: ImageCover, unit: number): boolean {
  const middle = boxes.grow(bbox, -BAR_END * unit, 0);
  return (
    boxes.width(middle) > 2 * BAR_END * unit && !letters.some((letter) => boxes.overlaps(letter, middle))
  );
}

function isPaper(uncovered: Pixels, region: Box): boolean {
  const levels = new ink.Levels(uncovered, region);
  const paper = levels.at(PAPER_PERCENTILE);
  return paper >= BRIGHTNESS.paper && levels.near(paper, GRAIN) >= PAPER;
}

/** What a cover hides from a reader, if anything. */
export function contentsOf(
  cover: ImageCover,
  { visible, uncovered }: Views,
  page: Page,
): Contents | undefined {
  const region = boxes.intersection(cover.bbox, uncovered.bbox);
  if (boxes.isEmpty(region)) return undefined;
  const marks = ink.findMarks(uncovered, region, page.unit);
  const isPhoto = marks.plainness < PAPER && isPhotograph(uncovered, region);
  const hasInk = marks.inked >= MIN_INK && !isAtEnds(marks, cover, page.unit);
  if (!hasInk && !isPhoto) return undefined;
  if (cover.kind !== "mark" && hasInk && stillShow(marks, region, visible)) return undefined;
  const isOnPaper = isPaper(uncovered, boxes.grow(region, MARGIN * page.unit));
  // On scanned paper, what is drawn on a black bar is an exemption code. Elsewhere the bar is a caption.
  if (hasArtwork(cover, visible) && !(cover.looksRedacted && isOnPaper && isScanOfPaper(page)))
    return undefined;
  return {
    region,
    marks,
    hasInk,
    isPhoto,
    isOnPaper,
    direction: ink.directionOfPrint(marks.boxes, MIN_IN_ROW),
  };
}

/**
 * Illustrations are full of black shapes that lie on other shapes. A redaction is a simple shape that a reader
 * sees, and it lies on writing or within a picture.
 */
export function isBlackedOut(
  cover: ImageCover,
  { marks, isOnPaper }: Contents,
  visible: Pixels,
  page: Page,
): boolean {
  const { kind, label, bbox, pictures } = cover;
  if (isBackground(cover, page)) return false;
  if (kind === "mark" || label !== "" || (isOnPaper && pictures.length > 0 && isScanOfPaper(page)))
    return true;
  if (!hasSimpleShape(cover, page) || new ink.Levels(visible, bbox).median >= BRIGHTNESS.dark) return false;
  if (pictures.length === 0) {
    const isPrint = ink.directionOfPrint(marks.boxes, MIN_IN_SHORT_WORD) !== undefined;
    return isOnPaper && (isPrint || mayCoverSignature(cover, boxes.enclose(marks.boxes), page.unit));
  }
  const pictured = boxes.enclose(pictures);
  const isWithin = boxes.shareIn(bbox, boxes.grow(pictured, -page.unit)) >= WITHIN;
  return isOnPaper || isWithin || boxes.shareIn(pictured, bbox) >= WITHIN;
}

/** Whether the marks are mostly the letters of these lines. */
export function isMostlyWords({ marks }: Contents, lines: readonly ink.ReadLine[], unit: number): boolean {
  const areaOf = (some: readonly Box[]): number => some.reduce((sum, mark) => sum + boxes.area(mark), 0);
  const largest = LARGEST_LETTER * (median(marks.boxes.map(lengthOf)) ?? 0);
  const isLetter = (mark: Box): boolean =>
    thicknessOf(mark) <= largest &&
    lines.some(({ bbox }) => boxes.shareIn(mark, boxes.grow(bbox, unit)) >= IN_LINE);
  return areaOf(marks.boxes.filter(isLetter)) >= MOSTLY_WORDS * areaOf(marks.boxes);
}

/** Whether a box with nothing on it was drawn closely around rows of print. */
export const fitsPrint = (
  { kind, label, bbox }: ImageCover,
  { marks, direction, isOnPaper }: Contents,
): boolean =>
  kind !== "image" &&
  label === "" &&
  isOnPaper &&
  direction !== undefined &&
  marks.boxes.length >= MIN_IN_WORDS &&
  boxes.shareIn(bbox, boxes.enclose(marks.boxes)) >= FITTED;

/** Whether a cover with nothing on it takes some words out of a line that a reader sees. */
export async function interruptsLine(cover: ImageCover, contents: Contents, page: Page): Promise<boolean> {
  const { label, bbox } = cover;
  const { marks, direction, isOnPaper } = contents;
  const { unit } = page;
  if (label !== "" || !direction || !isOnPaper || thicknessOf(bbox) > ONE_LINE * unit) return false;
  const picture = await page.render(readingViewOf(page, [{ bbox: boxes.grow(bbox, NEARBY * unit) }]));
  const patch = { bbox, letters: marks.boxes, across: direction === "across", picture, unit };
  return lineGoesOn(patch, "before") || lineGoesOn(patch, "after");
}
