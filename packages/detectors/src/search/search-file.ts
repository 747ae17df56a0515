import {
  type Annotation,
  type Box,
  boxes,
  type Context,
  foldText,
  type Handlers,
  type OcrText,
  type Page,
  type SearchableText,
} from "@redact-audit/analysis/plugin";
import { pageBox } from "../measure/extents.ts";
import { decodeBase64, decodeStored } from "./base64.ts";
import type { Match, Matcher, Passage } from "./matcher.ts";
import { countUndecoded, isScannedSheet, isUnread, mayShowWords } from "./needs-ocr.ts";
import { PictureReader, unsearchedPictures } from "./pictures.ts";
import { recoveredText } from "./recovered-text.ts";

const NOT_SEARCHED = "Pages with no text were not searched for identifiers. Add --ocr to search them.";
const PICTURES_NOT_SEARCHED =
  "Pictures on pages of text were not searched for identifiers. Add --ocr to search them.";
const UNDECODED_NOT_SEARCHED =
  "Text whose font does not identify its letters was not searched for identifiers. Add --ocr to search it.";
/** Fewer glyphs than this may be a row of check boxes or stars, which asks for no review. */
const UNDECODED_SENTENCE = 50;

/** A value on a page that is not part of the page's text. */
export interface PlacedPassage extends Passage {
  bbox: Box;
  /** How a message ends: "in a comment". */
  where: string;
}

export interface Search {
  match: Matcher;
  /** The languages in which to read scanned pages and pictures. Without them such pages are counted. */
  ocr?: readonly string[];
  /** Further readings of the parts that OCR may have misread. */
  reread?(page: Page, read: OcrText, languages: readonly string[]): Promise<OcrText[]>;
  /** More passages of a page, besides its text, comments and fields. */
  passagesOf?(page: Page): PlacedPassage[];
}

function passagesOfAnnotation({ field, contents, bbox }: Annotation): PlacedPassage[] {
  const passages: PlacedPassage[] = [];
  const label = field && `${field.name}, ${field.label}`;
  if (field?.value) passages.push({ text: field.value, label, bbox, where: "in a form field" });
  if (contents) passages.push({ text: contents, bbox, where: "in a comment" });
  return passages;
}

function confidenceIn({ lines }: OcrText, bbox: Box): number {
  const words = lines.flat().filter((word) => boxes.overlaps(word.bbox, bbox));
  return Math.min(1, ...words.map((word) => word.confidence));
}

/** What OCR reads of a scanned page, or of the pictures on a page of text. Without OCR, it notes what was left. */
async function readPixels(context: Context, page: Page, reader?: PictureReader): Promise<OcrText[]> {
  if (isUnread(page)) {
    if (reader) return [await page.ocr(undefined, { languages: reader.languages })];
    if (context.picture && !isScannedSheet(page)) context.note(PICTURES_NOT_SEARCHED, "picture-not-searched");
    else context.note(NOT_SEARCHED, "page-not-searched", { review: mayShowWords(page) });
  } else if (reader) return reader.read(page);
  else if (unsearchedPictures(page).length > 0) context.note(PICTURES_NOT_SEARCHED, "picture-not-searched");
  return [];
}

/** What OCR reads of a page with words that cannot be decoded. Without OCR, it notes that they were left. */
async function readUndecoded(context: Context, page: Page, reader?: PictureReader): Promise<OcrText[]> {
  const count = countUndecoded(page.text());
  if (count === 0 || isUnread(page)) return [];
  if (reader) return [await page.ocr(undefined, { languages: reader.languages })];
  context.note(UNDECODED_NOT_SEARCHED, "text-not-searched", { review: count >= UNDECODED_SENTENCE });
  return [];
}

/** A word in the wrong letters shows itself only by the spaces beside it. */
const isAmongUndecoded = (page: Page, bbox: Box): boolean =>
  page.textIn(boxes.grow(bbox, boxes.height(bbox), 0)).some((span) => span.text.includes("\ufffd"));

async function searchPage(
  context: Context,
  page: Page,
  search: Search,
  reader?: PictureReader,
): Promise<void> {
  // A field's value is also its appearance, and OCR reads a scan's stamp as well.
  const places = new Map<string, Box[]>();
  const isNew = (text: string, bbox: Box): boolean =>
    !places.get(foldText(text))?.some((other) => boxes.overlaps(other, bbox));
  const remember = (found: readonly { text: string; bbox: Box }[]): void => {
    for (const { text, bbox } of found)
      places.set(foldText(text), [...(places.get(foldText(text)) ?? []), bbox]);
  };
  const findIn = async (layout: SearchableText, confidence?: number) => {
    const matches = await search.match({ text: layout.text(), layout, confidence });
    return matches.map((match) => ({ ...match, ...layout.span(match.start, match.end) }));
  };

  const inText = await findIn(page);
  for (const { code, severity, subject, text, bbox, boxes } of inText)
    context.report({ code, severity, message: `${subject} is in the page's text.`, text, bbox, boxes });
  remember(inText);

  const searchPassage = async (passage: PlacedPassage): Promise<void> => {
    const { bbox, where, confidence } = passage;
    const found = (await search.match(passage))
      .map((match) => ({ ...match, text: textOf(passage, match), bbox }))
      .filter(({ text }) => isNew(text, bbox));
    for (const { code, severity, subject, text } of found)
      context.report({ code, severity, message: `${subject} is ${where}.`, text, bbox, confidence });
    remember(found);
  };
  const passages = [
    ...page.annotations.flatMap(passagesOfAnnotation),
    ...(search.passagesOf?.(page) ?? []),
    ...decodeBase64(context, page),
    ...recoveredText(context, page),
  ];
  for (const passage of passages) await searchPassage(passage);

  const readings = [...(await readPixels(context, page, reader))];
  if (reader && search.reread)
    for (const first of [...readings]) readings.push(...(await search.reread(page, first, reader.languages)));
  for (const read of readings) {
    const found = await findIn(read, confidenceIn(read, pageBox(page)));
    for (const { code, severity, subject, text, bbox, boxes } of found) {
      if (!isNew(text, bbox)) continue;
      const message = `${subject} is in ${isUnread(page) ? "the scanned image" : "a picture"}.`;
      context.report({ code, severity, message, text, bbox, boxes, confidence: confidenceIn(read, bbox) });
    }
    remember(found);
    for (const passage of decodeBase64(context, read)) await searchPassage(passage);
  }

  for (const read of await readUndecoded(context, page, reader)) {
    for (const { code, severity, subject, text, bbox, boxes } of await findIn(read)) {
      // The rest of the page has been searched exactly, and OCR could only misread it.
      if (!isNew(text, bbox) || !isAmongUndecoded(page, bbox)) continue;
      const message = `${subject} is in the page's text.`;
      context.report({ code, severity, message, text, bbox, boxes, confidence: confidenceIn(read, bbox) });
    }
  }
}

const textOf = ({ text }: Passage, { start, end }: Match): string =>
  text.slice(start, end).replace(/\s+/g, " ");

/** Handlers that search every text of a file, and report each match once. */
export function searchFile(context: Context, search: Search): Handlers {
  const reader = search.ocr && new PictureReader(search.ocr);
  return {
    page: (page) => searchPage(context, page, search, reader),
    async document(document) {
      const texts = await document.texts();
      for (const passage of [...texts, ...texts.flatMap(decodeStored)]) {
        const { location, page, former } = passage;
        const where = passage.hidden ? "in hidden content" : "stored in the file outside the page text";
        for (const match of await search.match(passage)) {
          const message = `${match.subject} is ${passage.visible ? "in the file's text" : where}.`;
          context.report({
            code: match.code,
            severity: match.severity,
            message,
            text: textOf(passage, match),
            location,
            page,
            former,
          });
        }
      }
    },
  };
}
