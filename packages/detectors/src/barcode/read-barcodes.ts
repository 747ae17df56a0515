import { boxes, ink, type Page } from "@redact-audit/analysis/plugin";
import { pageBox } from "../measure/extents.ts";
import { mergeOverlapping, scaleWithin } from "../measure/regions.ts";
import { findCandidates } from "./candidates.ts";
import type { Barcode } from "./decode.ts";
import { FEWEST_MODULES, isBarcodeText, withoutLinework } from "./linework.ts";

/** In points. It takes in a code's quiet zone, and its parts that are too light to be noticed. */
const MARGIN = 24;
/** Pixels to a point: 300 dpi, at which the narrowest bars in use are two pixels wide. */
const SCALE = 300 / 72;
const MOST_PIXELS = 2e6;
const SURVEY_PIXELS = 2e6;
/** A dense drawing has hundreds of places that look like a code, too many to hold pictures of at once. */
const PIXELS_AT_ONCE = 16e6;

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

/** Decodes a page's barcodes. Only the places that look like one are rendered sharply. */
export async function readBarcodes(page: Page): Promise<Barcode[]> {
  const isDrawn = mayDrawCode(page);
  if (!isDrawn && !page.paints.some(({ kind }) => kind === "image")) return [];
  const sheet = pageBox(page);
  const withoutPaints = coversOnPictures(page);
  const survey =
    ink.isScanned(page) && !isDrawn
      ? await page.overview()
      : await page.render({
          bbox: sheet,
          scale: scaleWithin(sheet, 1 / page.unit, SURVEY_PIXELS),
          gray: true,
          withoutPaints,
        });
  const regions = mergeOverlapping(
    withoutLinework(findCandidates(survey, page.unit), page).map((box) =>
      boxes.grow(box, MARGIN * page.unit),
    ),
  );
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
      const found = await decode(picture);
      // Squares that are drawn one by one have light seams between them, which a slight blur closes.
      codes.push(...(found.length === 0 && isDrawn ? await decode(ink.blur(picture, 1)) : found));
    }
  }
  return codes;
}
