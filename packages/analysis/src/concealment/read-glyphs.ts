import type { Span } from "@redact-audit/core/api/text";
import { area, grow } from "@redact-audit/core/geometry/box";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { OcrEngine } from "@redact-audit/core/model/ocr";
import { turn } from "../scan/raster.ts";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import { mean } from "./measure.ts";

/** About 12-point type at 300 dpi, which OCR reads best. */
const PIXELS_PER_EM = 48;
const MOST_PIXELS = 4e6;
/** In ems. OCR needs some white around its text. */
const MARGIN = 0.5;
/** Below this, OCR was guessing at icons or at another script. */
const MIN_CONFIDENCE = 0.6;
const QUARTER_TURNS = 4;

export interface Reading {
  text: string;
  confidence: number;
}

/** Draws each span's glyphs alone and reads them by OCR, for fonts that do not say which letters they are. */
export async function readGlyphs(
  spans: readonly Span[],
  page: BackendPage,
  ocr: OcrEngine,
): Promise<(Reading | undefined)[]> {
  if (spans.length === 0) return [];
  const paints = spans.map(({ glyphs }) => paintOf(page.content, glyphs[0]));
  const pictures = await page.render(
    spans.map((span, at) => {
      const size = sizeOf(paints[at]);
      const bbox = grow(span.bbox, MARGIN * size);
      const scale = Math.min(PIXELS_PER_EM / size, Math.sqrt(MOST_PIXELS / area(bbox)));
      return { bbox, scale, gray: true, inkOf: span.glyphs };
    }),
  );
  const readings: (Reading | undefined)[] = [];
  for (const [at, picture] of pictures.entries()) {
    const [a, b] = paints[at].matrix;
    const turns = (QUARTER_TURNS - Math.round(Math.atan2(b, a) / (Math.PI / 2))) % QUARTER_TURNS;
    let upright = picture;
    for (let done = 0; done < turns; done++) upright = turn(upright);
    const words = (await ocr(upright, { layout: "line" })).flat();
    const confidence = mean(words.map((word) => word.confidence));
    const text = words.map((word) => word.text).join(" ");
    readings.push(confidence >= MIN_CONFIDENCE ? { text, confidence } : undefined);
  }
  return readings;
}
