import { type Box, boxes, ink, type Page, type Pixels } from "@redact-audit/analysis/plugin";
import { pageBox, thicknessOf } from "../measure/extents.ts";
import { negative } from "../measure/negative.ts";
import { mergeOverlapping, scaleWithin } from "../measure/regions.ts";
import { findCandidates } from "./candidates.ts";
import type { Barcode } from "./decode.ts";
import { FEWEST_MODULES, isBarcodeText, withoutLinework } from "./linework.ts";
import { findOtherInk } from "./other-ink.ts";

/** In points. It takes in a code's quiet zone, and its parts that are too light to be noticed. */
const MARGIN = 24;
/** Pixels to a point: 300 dpi, at which the narrowest bars in use are two pixels wide. */
const SCALE = 300 / 72;
const MOST_PIXELS = 2e6;
const SURVEY_PIXELS = 2e6;
/** A dense drawing has hundreds of places that look like a code, too many to hold pictures of at once. */
const PIXELS_AT_ONCE = 16e6;
/** In points: the least and the greatest thickness of a picture that is a code. */
const [THINNEST, THICKEST] = [8, 220];
/** A page with more pictures than this is a scan in pieces. */
const MOST_PICTURES = 12;
/** A light code on a dark background is mostly dark, and has at most this share of middle grays. A photograph has more. */
const MIDTONES = 0.3;

/** Whether the page may have a code that is drawn with shapes or a font. */
function mayDrawCode({ paints }: Page): boolean {
  let modules = 0;
  return paints.some((paint) => {
    if (paint.kind === "text") return isBarcodeText(paint);
    modules += paint.kind === "image" ? 1 : paint.outline.length;
    return modules >= FEWEST_MODULES;
  });
}

/** The paints that lie on a picture and hide part of it. A code under a box is still in the file. */
function coversOnPictures(page: Page): number[] {
  const pictures = page.paints.flatMap(({ kind, bbox }, id) => (kind === "image" ? { id, bbox } : []));
  const hides = (id: number): boolean =>
    page.paints[id].kind !== "image" &&
    pictures.some((picture) => picture.id < id && boxes.overlaps(picture.bbox, page.paints[id].bbox));
  // Where there are many, they are the bars of a code that was stamped on a scan.
  const covers = page.covers().flatMap((cover) => cover.paints.filter(hides));
  return covers.length < FEWEST_MODULES ? covers : [];
}

/** The pictures that could be a code and nothing else. */
function smallPictures(page: Page, isScanned: boolean): Box[] {
  const images = page.paints.filter((paint) => paint.kind === "image");
  if (images.length > MOST_PICTURES) return [];
  // A scanner stores blocks of print as stencils. A code among them is found as one in any other scan is.
  const pictures = images.filter(({ stencil }) => !(stencil && isScanned)).map(({ bbox }) => bbox);
  return pictures.filter((bbox) => {
    const points = thicknessOf(bbox) / page.unit;
    return points >= THINNEST && points <= THICKEST;
  });
}

function isLightOnDark(picture: Pixels, candidate: Box): boolean {
  const levels = new ink.Levels(picture, candidate);
  const third = 255 / 3;
  return levels.between(0, third) > 1 / 2 && levels.between(third, 2 * third) <= MIDTONES;
}

/** Decodes a page's barcodes. Only the places that look like one are rendered sharply. */
export async function readBarcodes(page: Page): Promise<Barcode[]> {
  const isDrawn = mayDrawCode(page);
  if (!isDrawn && !page.paints.some(({ kind }) => kind === "image")) return [];
  const sheet = pageBox(page);
  const withoutPaints = coversOnPictures(page);
  const isScanned = ink.isScanned(page);
  const isOverview = isScanned && !isDrawn;
  const survey = isOverview
    ? await page.overview()
    : await page.render({
        bbox: sheet,
        scale: scaleWithin(sheet, 1 / page.unit, SURVEY_PIXELS),
        gray: true,
        withoutPaints,
      });
  // The page has already found the bars in its overview.
  const otherInk = findOtherInk(page, survey, isOverview ? await page.bars() : undefined);
  const places = findCandidates(survey, page.unit, smallPictures(page, isScanned), otherInk);
  const candidates = withoutLinework(places, page);
  const regions = mergeOverlapping(candidates.map((box) => boxes.grow(box, MARGIN * page.unit)));
  if (regions.length === 0) return [];
  const views = regions.map((region) => {
    const bbox = boxes.intersection(region, sheet);
    return {
      bbox,
      scale: scaleWithin(bbox, SCALE / page.unit, MOST_PIXELS),
      gray: true,
      withoutPaints,
    };
  });
  const { decode } = await import("./decode.ts");
  const codes: Barcode[] = [];
  for (let first = 0, end = 0; first < views.length; first = end) {
    for (let pixels = 0; end < views.length && pixels < PIXELS_AT_ONCE; end++)
      pixels += boxes.area(views[end].bbox) * views[end].scale ** 2;
    for (const picture of await page.renderAll(views.slice(first, end))) {
      let found = await decode(picture);
      // Squares that are drawn one by one have light seams between them, which a slight blur closes.
      if (found.length === 0 && isDrawn) found = await decode(ink.blur(picture, 1));
      if (found.length === 0 && candidates.some((box) => isLightOnDark(picture, box)))
        found = await decode(negative(picture));
      codes.push(...found);
    }
  }
  return codes;
}
