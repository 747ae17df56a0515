import { boxes, isCurved, type Page } from "@redact-audit/analysis/plugin";
import { pageBox } from "../measure/extents.ts";

/** Stamps, Bates numbers and exemption codes on a scan come to fewer characters than this. */
const BODY_TEXT = 200;
/** No page has this many characters in stamps alone, margins included. */
const FULL_TEXT = 1000;
/** Courts stamp within this share of the page from its edges. */
const MARGIN = 0.08;
/** Images that take up this share of the page are its main content. */
const LARGE_PICTURE = 0.25;
/** A line of text drawn as outlines takes about this many paths, and a page's rules take fewer. */
const OUTLINES = 50;
/** The long side of Letter, A4 and Legal paper over the short side. Cameras and screens have other shapes. */
const PAPER_SHAPES = [11 / 8.5, Math.SQRT2, 14 / 8.5];
const SHAPE_TOLERANCE = 0.015;
/** In pixels, along the long side. Print cannot be read in a smaller picture of a page. */
const SMALLEST_SCAN = 750;

/** Whether a picture has the shape and size of a scanned sheet of paper. */
export function isScannedSheet(page: Page): boolean {
  const shape = Math.max(page.width, page.height) / Math.min(page.width, page.height);
  return (
    PAPER_SHAPES.some((paper) => Math.abs(shape - paper) < SHAPE_TOLERANCE) &&
    page.scans().some(({ columns, rows }) => Math.max(columns, rows) >= SMALLEST_SCAN)
  );
}

/** Whether a page shows something that may be words, and has no text for them. */
export function isUnread(page: Page): boolean {
  const text = page.text();
  if (text.length >= FULL_TEXT) return false;
  const whole = pageBox(page);
  const scanned = page.scans().reduce((sum, scan) => sum + boxes.shareIn(whole, scan.bbox), 0);
  const drawn = page.paints.filter((paint) => paint.kind !== "text").length;
  if (text === "") return drawn > 0;
  if (scanned < LARGE_PICTURE && drawn < OUTLINES && page.scans().length === 0) return false;

  const body = page.textIn(boxes.grow(whole, -page.width * MARGIN, -page.height * MARGIN));
  const glyphs = body.flatMap((span) => span.glyphs);
  if (scanned < LARGE_PICTURE) return glyphs.length === 0;
  const isLayer = (id: number): boolean => {
    const paint = page.paints[page.glyph(id).paint];
    return paint.kind === "text" && paint.mode === "invisible";
  };
  return glyphs.length < BODY_TEXT && !glyphs.some(isLayer);
}

/** A run of unknown glyphs, or words joined by them: a font that gives the wrong letters gives no letter for its space. */
const UNDECODED = /\ufffd{3,}|(?:\ufffd+[^\s\ufffd]+){4,}/g;

/** How many glyphs of a text are in words whose font does not say which letters they are. One alone is a bullet. */
export const countUndecoded = (text: string): number => text.match(UNDECODED)?.join("").length ?? 0;

/** Of a page with no text: whether it has a picture or outlines, and not only a rule, a frame or a bar. */
export const mayShowWords = ({ paints }: Page): boolean =>
  paints.some((paint) => paint.kind === "image" || (paint.kind !== "text" && paint.outline.some(isCurved))) ||
  paints.length >= OUTLINES;
