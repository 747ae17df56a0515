import { type Box, boxes, foldText, type HiddenInFile, ink, type Page } from "@redact-audit/analysis/plugin";
import { pageBox, thicknessOf } from "../measure/extents.ts";
import { readingViewOf } from "../ocr/reading-view.ts";

/** In points. A thinner strip cannot hold a line of print. */
const THINNEST = 6;
/** Pixels per point: enough to tell paper from a photograph. */
const PREVIEW_SCALE = 0.75;
/** In the preview, at least this share of a region with text is within `NOISE` of its background's gray. */
const PLAIN = 0.35;
const NOISE = 12;
const MIN_IN_ROW = 4;
const MIN_CONFIDENCE = 0.6;
const MIN_CHARACTERS = 4;
/** A line is visible when a crop keeps this share of it. */
const SHOWN = 0.6;

/** What lies above, below and to each side of `kept`. */
const stripsAround = (kept: Box, [, , width, height]: Box): Box[] => [
  [0, 0, width, kept[1]],
  [0, kept[3], width, height],
  [0, kept[1], kept[0], kept[3]],
  [kept[2], kept[1], width, kept[3]],
];

/** The lines of print in the hidden part of a picture. OCR only runs where marks stand in a row. */
export async function readHiddenPrint(
  page: Page,
  { inside, outside = [] }: HiddenInFile,
  languages: readonly string[],
): Promise<ink.ReadLine[]> {
  const whole = pageBox(page);
  const place = ([left, top, right, bottom]: Box): Box =>
    boxes.intersection(
      [left * page.width, top * page.height, right * page.width, bottom * page.height],
      whole,
    );
  const kept = outside.map(place);
  const wanted = inside?.map(place) ?? (kept.length > 0 ? stripsAround(kept[0], whole) : [whole]);
  const large = wanted.filter((region) => thicknessOf(region) >= THINNEST * page.unit);
  if (large.length === 0) return [];
  const preview = await page.render({ bbox: whole, scale: PREVIEW_SCALE / page.unit, gray: true });
  const regions = large.filter((region) => {
    const levels = new ink.Levels(preview, region);
    const plainness = levels.near(levels.median, NOISE);
    return plainness >= PLAIN && plainness < 1;
  });
  if (regions.length === 0) return [];
  const pixels = await page.render(
    readingViewOf(
      page,
      regions.map((bbox) => ({ bbox })),
    ),
  );
  const lines: ink.ReadLine[] = [];
  for (const region of regions) {
    const marks = ink.findMarks(pixels, region, page.unit);
    if (ink.directionOfPrint(marks.boxes, MIN_IN_ROW))
      lines.push(...(await ink.readMarks(page, marks, languages)));
  }
  return lines.filter(
    ({ text, bbox, confidence }) =>
      confidence >= MIN_CONFIDENCE &&
      foldText(text).length >= MIN_CHARACTERS &&
      !kept.some((box) => boxes.shareIn(bbox, box) >= SHOWN),
  );
}
