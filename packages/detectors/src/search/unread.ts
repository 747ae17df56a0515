import { type Box, boxes, type Page } from "@redact-audit/core/plugin";

/** Stamps, Bates numbers and exemption codes on a scan come to fewer characters than this. */
const BODY_TEXT = 200;
/** No page has this many characters in stamps alone, margins included. */
const SURELY_TEXT = 1000;
/** Courts stamp within this share of the page from its edges. */
const MARGIN = 0.08;
/** Pictures that take this share of the page are what it is there to show. */
const MUCH = 0.25;
/** A line of text drawn as outlines takes about this many paths, and a page's rules take fewer. */
const OUTLINES = 50;

/** Whether a page shows something that may be words, and has no text for them. */
export function isUnread(page: Page): boolean {
  const text = page.text();
  if (text.length >= SURELY_TEXT) return false;
  const whole: Box = [0, 0, page.width, page.height];
  const scanned = page.scans().reduce((sum, scan) => sum + boxes.shareIn(whole, scan.bbox), 0);
  const drawn = page.paints.filter((paint) => paint.kind !== "text").length;
  if (text === "") return drawn > 0;
  if (scanned < MUCH && drawn < OUTLINES && page.scans().length === 0) return false;

  const body = page.textIn(boxes.grow(whole, -page.width * MARGIN, -page.height * MARGIN));
  const glyphs = body.flatMap((span) => span.glyphs);
  if (scanned < MUCH) return glyphs.length === 0;
  const isLayer = (id: number): boolean => {
    const paint = page.paints[page.glyph(id).paint];
    return paint.kind === "text" && paint.mode === "invisible";
  };
  return glyphs.length < BODY_TEXT && !glyphs.some(isLayer);
}
