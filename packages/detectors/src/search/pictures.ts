import { type Box, boxes, ink, type OcrText, type Page, type Pixels } from "@redact-audit/analysis/plugin";
import { lengthOf, pageBox, thicknessOf } from "../measure/extents.ts";
import { mergeOverlapping, resolutionOf, scaleWithin } from "../measure/regions.ts";
import { READING_SCALE } from "../ocr/reading-view.ts";

/** In points. A picture of one short word is at least this long and this thick. */
const SHORTEST = 20;
const THINNEST = 5;
/** A screenshot's letters are about ten pixels tall, and OCR reads them better enlarged. */
const ENLARGEMENT = 1.5;
const FINEST_SCALE = 6;
const MOST_PIXELS = 12e6;
/** A picture with fewer pixels than this may be a logo that every page repeats. */
const LOGO_PIXELS = 1e6;

/** Whether a scan has been made searchable, by text that is invisible or lies behind it. */
function hasTextLayer(page: Page, picture: { id: number; bbox: Box }): boolean {
  const glyphs = page.textIn(picture.bbox).flatMap((span) => span.glyphs);
  const unseen = glyphs.filter((id) => {
    const { paint } = page.glyph(id);
    const text = page.paints[paint];
    return paint < picture.id || (text.kind === "text" && text.mode === "invisible");
  });
  return unseen.length > glyphs.length / 2;
}

/** The pictures whose words, if they have any, are not in the page's text. */
export function unsearchedPictures(page: Page): ReturnType<Page["scans"]> {
  return page.scans().filter((picture) => {
    const shown = boxes.intersection(picture.bbox, pageBox(page));
    const isLarge = lengthOf(shown) >= SHORTEST * page.unit && thicknessOf(shown) >= THINNEST * page.unit;
    return isLarge && !hasTextLayer(page, picture);
  });
}

/** Each detector that searches a page would otherwise read its pictures again. */
const readings = new WeakMap<Page, { languages: string; texts: OcrText[] }>();

/** Reads the pictures on a file's pages of text. */
export class PictureReader {
  readonly languages: readonly string[];
  #logos: { pixels: Pixels; text: OcrText }[] = [];

  constructor(languages: readonly string[]) {
    this.languages = languages;
  }

  async read(page: Page): Promise<OcrText[]> {
    const languages = this.languages.join("+");
    const known = readings.get(page);
    if (known?.languages === languages) return known.texts;
    const pictures = unsearchedPictures(page);
    const results = [];
    // Some producers cut one picture into strips.
    for (const region of mergeOverlapping(pictures.map(({ bbox }) => boxes.grow(bbox, page.unit)))) {
      const bbox = boxes.intersection(region, pageBox(page));
      const finest = Math.max(
        ...pictures.filter((each) => boxes.overlaps(each.bbox, bbox)).map(resolutionOf),
      );
      const wanted = Math.min(FINEST_SCALE, Math.max(READING_SCALE, ENLARGEMENT * finest * page.unit));
      const scale = scaleWithin(bbox, wanted / page.unit, MOST_PIXELS);
      const pixels = await page.render({ bbox, scale, gray: true, withoutPaints: ink.allButImages(page) });
      const same = this.#logos.find((logo) => isSame(logo.pixels, pixels));
      results.push(same ?? { pixels, text: await page.ocr(pixels, { languages: this.languages }) });
    }
    this.#logos = results.filter(({ pixels }) => pixels.data.length < LOGO_PIXELS);
    const texts = results.map(({ text }) => text);
    readings.set(page, { languages, texts });
    return texts;
  }
}

const isSame = (a: Pixels, b: Pixels): boolean =>
  `${a.bbox} ${a.scale}` === `${b.bbox} ${b.scale}` && a.data.every((gray, at) => gray === b.data[at]);
