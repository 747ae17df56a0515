import {
  type Box,
  boxes,
  type DocumentText,
  foldText,
  isRedactionLabel,
  looksLikeRedaction,
  type Page,
  regionsToRedact,
} from "@redact-audit/core/plugin";
import { type Gap, gapsOf } from "./gaps.ts";

/** What is kept of a page with redactions, to hold the document's texts against. */
export interface BarredPage {
  gaps: Gap[];
  /** Its comments and form values. Only a hidden field has a `bbox`, as the others lie in plain view. */
  comments: DocumentText[];
}

/** `[REDACTED]`, `[name withheld]` or `XXXXXX`, typed where the words were. */
const MARKER = /\[[^[\]\n]{3,40}\]|XXXX+/g;
const MOSTLY = 0.5;

/** The bars that are drawn on the page, and its Redact marks. */
function drawnBarsOf(page: Page): Box[] {
  return [
    ...page
      .covers()
      .filter((cover) => looksLikeRedaction(cover, page.unit))
      .map((cover) => cover.bbox),
    ...page.annotations.flatMap(regionsToRedact),
  ];
}

/** A scan with no text layer has no words to match, so its bars are not looked for. */
async function barsOf(page: Page): Promise<Box[]> {
  const drawn = drawnBarsOf(page);
  const burnt = page.text() === "" ? [] : await page.bars();
  return [...drawn, ...burnt.flatMap(({ bbox, plain }) => (plain && !isUnder(bbox, drawn) ? [bbox] : []))];
}

const isUnder = (bbox: Box, bars: readonly Box[]): boolean =>
  bars.some((bar) => boxes.shareIn(bbox, bar) >= MOSTLY);

function markersOf(page: Page, bars: readonly Box[]): Box[] {
  return [...page.text().matchAll(MARKER)]
    .filter(([marker]) => isRedactionLabel(marker))
    .map(({ 0: marker, index }) => page.span(index, index + marker.length).bbox)
    .filter((bbox) => !isUnder(bbox, bars));
}

function commentsOf(page: Page): DocumentText[] {
  return page.annotations.flatMap(({ contents, field, hidden, bbox }): DocumentText[] => {
    const text = field?.value || contents;
    const location = `${field ? "a form field" : "a comment"} on page ${page.number}`;
    const kind = field ? "value" : "comment";
    return text ? [{ location, text, page: page.number, kind, ...(field && hidden && { bbox }) }] : [];
  });
}

/** Nothing, for a page with no sign of a redaction. */
export async function readBarredPage(page: Page): Promise<BarredPage | undefined> {
  const bars = await barsOf(page);
  const markers = markersOf(page, bars);
  if (bars.length + markers.length === 0) return undefined;
  return { gaps: gapsOf(page, bars, markers), comments: commentsOf(page) };
}

/** The page's text, folded, less what lies under its bars. */
export async function clearTextOf(page: Page): Promise<string> {
  const bars = await barsOf(page);
  if (bars.length === 0) return foldText(page.text());
  const words = page.words().filter((word) => !isUnder(word.bbox, bars));
  return foldText(words.map((word) => word.text).join(""));
}
