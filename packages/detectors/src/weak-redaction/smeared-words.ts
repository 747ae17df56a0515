import { type Box, boxes, ink, type Page, windowOf } from "@redact-audit/analysis/plugin";
import { pageBox } from "../measure/extents.ts";
import { mergeOverlapping, resolutionOf, scaleWithin } from "../measure/regions.ts";
import { backgroundsOf, findSmears, type Smear, suspectsIn } from "./smears.ts";

/** In points. A picture of a blurred name is at least this wide. */
const NARROWEST = 24;
/** In points. A picture no taller than this may be a blurred word within a line of live text. */
const INLINE = 60;
/** In points: how far around a suspect to look for sharp print. */
const ALONG = 220;
const ACROSS = 50;
/** Pixels to a point. A finer picture may be a screenshot that was shrunk, whose print the overview loses. */
const FINEST_FOR_OVERVIEW = 2.2;
/** A screenshot or a document has this share of one gray, and a photograph does not. */
const PLAIN = 0.3;
/** A page that is a picture has ordinary print if its overview has this many pixels. */
const FULL_PAGE = 3e5;
/** Pixels to a point. Finer than 300 dpi, even sharp print has soft edges. */
const FINEST = 4.2;
const MOST_PIXELS = 3e6;

type Picture = ReturnType<Page["scans"]>[number];

/** A browser prints a blurred word as a picture of its own, in a hole in the line. */
function isInLine(page: Page, { bbox }: Picture): boolean {
  const height = boxes.height(bbox);
  return height <= INLINE * page.unit && page.textIn(boxes.grow(bbox, height, 0)).length > 0;
}

/** The parts of the page that need a look at the pictures' own resolution. */
async function regionsOf(page: Page, pictures: readonly Picture[]): Promise<Box[]> {
  const inline = pictures.filter((picture) => isInLine(page, picture));
  const regions = inline.map(({ bbox }) => boxes.grow(bbox, 2 * boxes.height(bbox), 0));
  const isScanned = ink.isScanned(page);
  const others = pictures.filter(
    (picture) =>
      !inline.includes(picture) && (isScanned || boxes.height(picture.bbox) > (INLINE / 2) * page.unit),
  );
  if (others.length === 0) return regions;

  const overview = await page.overview();
  const isFullPage = isScanned && overview.data.length >= FULL_PAGE;
  const fine = others.filter(
    (picture) => !isFullPage && resolutionOf(picture) * page.unit > FINEST_FOR_OVERVIEW,
  );
  for (const { bbox } of fine) if (backgroundsOf(overview, bbox, PLAIN).length > 0) regions.push(bbox);
  if (fine.length === others.length) return regions;
  for (const suspect of suspectsIn(overview))
    regions.push(
      boxes.intersection(boxes.grow(suspect, ALONG * page.unit, ACROSS * page.unit), overview.bbox),
    );
  return regions;
}

/** Finds the blurred and pixelated words in a page's pictures. */
export async function findSmearedWords(page: Page): Promise<Smear[]> {
  // Blur and mosaic are made of grays, which a black-and-white picture does not have.
  const pictures = page
    .scans()
    .filter(({ bbox, stencil, oneBit }) => !stencil && !oneBit && boxes.width(bbox) >= NARROWEST * page.unit);
  if (pictures.length === 0) return [];
  const looks = mergeOverlapping(await regionsOf(page, pictures)).flatMap((region) => {
    const bbox = boxes.intersection(region, pageBox(page));
    const within = pictures.filter((picture) => boxes.overlaps(picture.bbox, bbox));
    if (boxes.isEmpty(bbox) || within.length === 0) return [];
    const finest = Math.min(Math.max(...within.map(resolutionOf)), FINEST / page.unit);
    const view = { bbox, scale: scaleWithin(bbox, finest, MOST_PIXELS), gray: true };
    return { view, pictured: boxes.enclose(within.map((picture) => picture.bbox)) };
  });
  if (looks.length === 0) return [];
  const rendered = await page.renderAll(looks.map(({ view }) => view));
  return rendered.flatMap((pixels, at) => findSmears(pixels, windowOf(pixels, looks[at].pictured)));
}
