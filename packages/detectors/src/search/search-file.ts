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
  z,
} from "@redact-audit/core/plugin";
import type { Match, Matcher, Passage } from "./matcher.ts";
import { isUnread } from "./unread.ts";

export const languagesOption = z
  .array(z.string())
  .min(1)
  .default(["eng"])
  .describe("The languages in which OCR reads a scanned page, as Tesseract's codes.");

/** A value that a page holds outside its own text. */
export interface PlacedPassage extends Passage {
  bbox: Box;
  /** How a message ends: "in a comment". */
  where: string;
}

export interface Search {
  match: Matcher;
  /** The languages in which to read a page that has no text. Without them such pages are counted. */
  ocr?: readonly string[];
  /** More passages of a page, beside its text, comments and fields. */
  passagesOf?(page: Page): PlacedPassage[];
}

function passagesOfAnnotation({ field, contents, bbox }: Annotation): PlacedPassage[] {
  const passages: PlacedPassage[] = [];
  if (field?.value) {
    passages.push({
      text: field.value,
      label: `${field.name}, ${field.label}`,
      bbox,
      where: "in a form field",
    });
  }
  if (contents) passages.push({ text: contents, bbox, where: "in a comment" });
  return passages;
}

function confidenceIn({ lines }: OcrText, bbox: Box): number {
  const words = lines.flat().filter((word) => boxes.overlaps(word.bbox, bbox));
  return Math.min(1, ...words.map((word) => word.confidence));
}

async function searchPage(context: Context, page: Page, search: Search): Promise<void> {
  // A field's value is also its appearance, and OCR reads a scan's stamp as well.
  const places = new Map<string, Box[]>();
  const isNew = (text: string, bbox: Box): boolean => {
    const known = places.get(foldText(text)) ?? [];
    return !known.some((other) => boxes.overlaps(other, bbox));
  };
  const remember = (found: readonly { text: string; bbox: Box }[]): void => {
    for (const { text, bbox } of found)
      places.set(foldText(text), [...(places.get(foldText(text)) ?? []), bbox]);
  };
  const findIn = async (layout: SearchableText) => {
    const matches = await search.match({ text: layout.text(), layout });
    return matches.map((match) => ({ ...match, ...layout.span(match.start, match.end) }));
  };

  const inText = await findIn(page);
  for (const { subject, text, bbox, boxes } of inText) {
    context.report({ message: `${subject} is in the page's text.`, text, bbox, boxes });
  }
  remember(inText);

  for (const passage of [
    ...page.annotations.flatMap(passagesOfAnnotation),
    ...(search.passagesOf?.(page) ?? []),
  ]) {
    const { bbox, where } = passage;
    const found = (await search.match(passage))
      .map((match) => ({ ...match, text: textOf(passage, match), bbox }))
      .filter(({ text }) => isNew(text, bbox));
    for (const { subject, text } of found) context.report({ message: `${subject} is ${where}.`, text, bbox });
    remember(found);
  }

  if (!isUnread(page)) return;
  if (!search.ocr) return context.note("Pages with no text were not searched. Set ocr: true to read them.");
  const read = await page.ocr(undefined, { languages: search.ocr });
  for (const { subject, text, bbox, boxes } of await findIn(read)) {
    if (!isNew(text, bbox)) continue;
    const confidence = confidenceIn(read, bbox);
    context.report({ message: `${subject} is in the page's picture.`, text, bbox, boxes, confidence });
  }
}

const textOf = ({ text }: Passage, { start, end }: Match): string =>
  text.slice(start, end).replace(/\s+/g, " ");

/** Handlers that search every text of a file, and report each match once. */
export function searchFile(context: Context, search: Search): Handlers {
  return {
    page: (page) => searchPage(context, page, search),
    async document(document) {
      for (const passage of await document.texts()) {
        const { location, page } = passage;
        for (const match of await search.match(passage)) {
          const message = `${match.subject} is in the file, outside its pages' text.`;
          context.report({ message, text: textOf(passage, match), location, page });
        }
      }
    },
  };
}
