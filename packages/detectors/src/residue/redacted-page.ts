import {
  type Box,
  BRIGHTNESS,
  boxes,
  type DocumentText,
  ink,
  isDecoration,
  type Page,
  type Pixels,
} from "@redact-audit/analysis/plugin";
import { isUnread } from "../search/needs-ocr.ts";
import { barsOf, drawnBarsOf, isUnder, markersOf } from "../search/redactions.ts";
import { type Gap, gapsOf } from "./gaps.ts";

/** What is remembered about a redacted page, to compare with the document's other texts. */
export interface RedactedPage {
  bars: Box[];
  /** Those of the bars that are pictures, and so may have alt text. */
  pictured: Box[];
  markers: Box[];
  /** The bars and markers that are within lines of its text. */
  gaps: Gap[];
  /** Its comments and form values. A field that shows its value has no `bbox`, since it hides nothing. */
  comments: DocumentText[];
  /** Its words are only pixels. */
  needsOcr: boolean;
  /** Its only dark areas are banners or logos, with no word beside them. */
  isDecorated: boolean;
  /** What is left between the running heads and feet. */
  body: Box;
  unit: number;
}

/** Running heads and feet are within this share of the page's height from its edges. */
const MARGIN = 0.1;

function commentsOf(page: Page, bars: readonly Box[]): DocumentText[] {
  return page.annotations.flatMap(({ contents, field, hidden, bbox, subtype }): DocumentText[] => {
    const text = field?.value || contents;
    const location = `${field ? "a form field" : "a comment"} on page ${page.number}`;
    const isBlackedOut = !!field && !hidden && isUnder(bbox, bars) && page.textIn(bbox).length === 0;
    const place = field
      ? { kind: "value" as const, ...(hidden && { bbox }), ...(isBlackedOut && { bbox, subtype }) }
      : { bbox, subtype };
    return text ? [{ location, text, page: page.number, kind: "comment", ...place }] : [];
  });
}

export function describePage(page: Page, bars: Box[]): RedactedPage | undefined {
  const markers = markersOf(page, bars);
  if (bars.length + markers.length === 0) return undefined;
  const gaps = gapsOf(page, bars, markers);
  const pictures = new Set(page.paints.flatMap(({ kind, bbox }) => (kind === "image" ? String(bbox) : [])));
  return {
    bars,
    pictured: pictures.size > 0 ? bars.filter((bar) => pictures.has(String(bar))) : [],
    markers,
    gaps,
    comments: commentsOf(page, bars),
    needsOcr: page.scans().length > 0 && isUnread(page),
    isDecorated: gaps.length + markers.length === 0 && bars.every((bar) => isDecoration(page, bar)),
    body: boxes.grow([0, 0, page.width, page.height], 0, -MARGIN * page.height),
    unit: page.unit,
  };
}

/** Returns undefined for a page with no sign of a redaction. */
export const readRedactedPage = async (page: Page): Promise<RedactedPage | undefined> =>
  describePage(page, await barsOf(page));

/** In points: a strip around a bar, beyond its soft edge. */
const SURROUND = [2, 6];
const MOSTLY = 0.5;

/** A shadow in a photograph is as black as a bar, but has no paper around it. */
function isOnPaper(bar: Box, overview: Pixels, unit: number): boolean {
  const [inner, outer] = SURROUND.map((points) =>
    boxes.intersection(boxes.grow(bar, points * unit), overview.bbox),
  );
  const lightIn = (box: Box): number =>
    new ink.Levels(overview, box).between(BRIGHTNESS.paper, 255) * boxes.area(box);
  return lightIn(outer) - lightIn(inner) >= MOSTLY * (boxes.area(outer) - boxes.area(inner));
}

/** In square points: how much of the page is under black bars that are no part of its design. */
export async function blackedOutArea(page: Page): Promise<number> {
  const bars = drawnBarsOf(page);
  for (const { bbox, plain, brightness } of await page.bars())
    if (plain && brightness < BRIGHTNESS.black && isOnPaper(bbox, await page.overview(), page.unit))
      bars.push(bbox);
  const area = bars.reduce((sum, bar) => (isDecoration(page, bar) ? sum : sum + boxes.area(bar)), 0);
  return area / page.unit ** 2;
}
