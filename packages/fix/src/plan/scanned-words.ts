// Compares the matches that OCR read with the words around them, which only the pixels show.
import type { Page } from "@redact-audit/core/api/page";
import { roundBox } from "@redact-audit/core/audit/places";
import type { ActiveDetector } from "@redact-audit/core/audit/plan";
import {
  type Box,
  enclose,
  grow,
  height,
  intersection,
  shareIn,
  width,
} from "@redact-audit/core/geometry/box";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import type { Finding } from "@redact-audit/core/model/finding";
import type { OcrOptions, OcrWord } from "@redact-audit/core/model/ocr";
import { foldText } from "@redact-audit/core/text/fold";
import type { PageEdit } from "../model/edits.ts";
import type { Listed } from "../model/listing.ts";
import { MOSTLY } from "./marks.ts";
import { REMOVED_TOO } from "./unlisted-text.ts";

type Languages = OcrOptions["languages"];

// In heights of a word.
/** A taller box reaches into other lines. */
const OVERSIZED = 2;
/** Ascenders and descenders reach this far beyond a typical word. */
const OVERHANG = 0.3;
/** A bar that covers this much of a word, both ways, makes a letter unreadable. */
const LETTER = 0.4;

/** The languages in which a detector reads a page. Asking for the same ones reuses its reading. */
export function languagesOf(detector?: ActiveDetector): Languages {
  const { languages } = (detector?.options ?? {}) as { languages?: unknown };
  return detector?.id.includes("/") || !Array.isArray(languages) ? undefined : languages;
}

/**
 * Beside a frame or a rule, OCR can give a word a box that spans several lines. This reads the word's own
 * line again, and returns the smaller box only if the same text is there.
 */
export async function narrowed(page: Page, bbox: Box, text: string, languages: Languages): Promise<Box> {
  const { lines } = await page.ocr(undefined, { languages });
  const isMatch = (word: OcrWord): boolean =>
    Math.min(shareIn(bbox, word.bbox), shareIn(word.bbox, bbox)) >= MOSTLY;
  const others = (lines.find((line) => line.some(isMatch)) ?? []).filter((word) => !isMatch(word));
  const typical = others.map((word) => word.bbox).sort((a, b) => height(a) - height(b))[
    (others.length - 1) >> 1
  ];
  if (!typical || height(bbox) <= OVERSIZED * height(typical)) return bbox;
  const band = grow([bbox[0], typical[1], bbox[2], typical[3]], OVERHANG * height(typical));
  const words = (await page.ocr(band, { languages, layout: "line" })).lines.flat();
  const secret = foldText(text);
  const found = words.filter((word) => secret && foldText(word.text).includes(secret));
  return found.length > 0 ? enclose(found.map((word) => word.bbox)) : bbox;
}

/** A finding for each line of a scan on which a bar erases words that are not `listed`. */
export async function unlistedScannedWords(
  page: Page,
  { bars }: PageEdit,
  listed: readonly Listed[],
  languages: Languages,
): Promise<Finding[]> {
  const boxes = bars.map(({ outline }) => boundsOf([outline]));
  const isErased = ({ bbox }: OcrWord): boolean =>
    boxes.some((bar) => {
      const part = intersection(bar, bbox);
      return Math.min(width(part), height(part)) >= LETTER * Math.min(width(bbox), height(bbox));
    });
  const isListed = (word: OcrWord): boolean =>
    listed.some(
      ({ bbox, text = "" }) =>
        bbox && shareIn(word.bbox, bbox) >= MOSTLY && foldText(text).includes(foldText(word.text)),
    );
  const { lines } = await page.ocr(undefined, { languages });
  return lines.flatMap((line) => {
    const words = line.filter((word) => foldText(word.text) && isErased(word) && !isListed(word));
    if (words.length === 0) return [];
    return {
      ...REMOVED_TOO,
      page: page.number,
      bbox: roundBox(enclose(words.map(({ bbox }) => bbox))),
      text: words.map(({ text }) => text).join(" "),
    };
  });
}
