// Reads a document as the words that a reader sees, and notes which of them stand beside a redaction.
import {
  type Box,
  boxes,
  type Document,
  findTypedMarkers,
  ink,
  isRedactionLabel,
  type Page,
  type SearchableText,
} from "@redact-audit/analysis/plugin";
import { pageBox } from "../measure/extents.ts";
import { scaleWithin } from "../measure/regions.ts";
import { readBarLabel } from "../ocr/bar-label.ts";
import { isUnread, mayShowWords } from "../search/needs-ocr.ts";
import { barsOf, isUnder } from "../search/redactions.ts";
import { type Token, tokensOf } from "../search/tokens.ts";

/** Tesseract reads best at about 300 dpi. */
const OCR_SCALE = 300 / 72;
const MOST_OCR_PIXELS = 25e6;
/** An archive within an attachment is opened, and nothing deeper. */
const DEEPEST = 2;
const BLOCKS = /[█■▇]{2,}/g;
/** OCR garbles a small code, but into nothing as long as a heading's word or a table's total. */
const HEADING = /\p{L}{4}|\d[\d,.]{4}/u;

export interface Word extends Token {
  sheet: Sheet;
  /** A redaction comes just before it. */
  followsMark?: boolean;
  precedesMark?: boolean;
  /** It is part of a signature or a stamp, which flattening a copy removes too. */
  isStamped?: boolean;
}

/** A page, or one text of a file that has no pages. */
export interface Sheet {
  /** In words that quote nothing: "page 3". */
  place: string;
  isPage: boolean;
  text: string;
  words: Word[];
  /** Its text came from OCR, ours or a scanner's, so a missing word may only have been misread. */
  isScan: boolean;
  hasMarks: boolean;
}

export interface ReadingOptions {
  languages?: readonly string[];
  /** Leaves out the words under redactions. An original is read whole. */
  isCopy: boolean;
  /** Scanned pages after this many are not read. */
  mostOcrPages?: number;
}

function sheetOf(text: string, facts: Pick<Sheet, "place" | "isPage" | "isScan">): Sheet {
  const sheet: Sheet = { ...facts, text, words: [], hasMarks: false };
  sheet.words = tokensOf(text).map(({ word, start, end }) => ({ word, start, end, sheet }));
  return sheet;
}

function markBetween(sheet: Sheet, before: Word | undefined, after: Word | undefined): void {
  sheet.hasMarks = true;
  if (before) before.precedesMark = true;
  if (after) after.followsMark = true;
}

/** Takes out markers such as `[REDACTED]`, which would otherwise match words of the original. */
function markTyped(sheet: Sheet): void {
  const blocks = [...sheet.text.matchAll(BLOCKS)].map(({ 0: run, index }) => ({
    start: index,
    end: index + run.length,
  }));
  const markers = [...findTypedMarkers(sheet.text), ...blocks].sort((a, b) => a.start - b.start);
  if (markers.length === 0) return;
  const kept: Word[] = [];
  let next = 0;
  let reached = 0;
  for (const word of sheet.words) {
    for (; markers[next]?.start < word.end; next++) reached = Math.max(reached, markers[next].end);
    if (word.start < reached) continue;
    if (reached > (kept.at(-1)?.start ?? 0)) markBetween(sheet, kept.at(-1), word);
    kept.push(word);
  }
  if (next < markers.length || reached > (kept.at(-1)?.start ?? 0))
    markBetween(sheet, kept.at(-1), undefined);
  sheet.words = kept;
}

const middleOf = (box: Box): number => (box[1] + box[3]) / 2;

function markBars(sheet: Sheet, layout: SearchableText, bars: readonly Box[]): void {
  const placed = sheet.words
    .map((word) => ({ word, bbox: layout.span(word.start, word.end).bbox }))
    .filter(({ bbox }) => !isUnder(bbox, bars));
  sheet.words = placed.map(({ word }) => word);
  const continuesLine = (at: number): boolean =>
    placed[at + 1].bbox[0] > placed[at].bbox[0] && middleOf(placed[at + 1].bbox) < placed[at].bbox[3];
  for (const bar of bars) {
    // -1 for a word to the left of the bar, 1 for one to its right, and 0 on any other line.
    const sides = placed.map(({ bbox }) =>
      middleOf(bbox) < bar[1] || middleOf(bbox) > bar[3] ? 0 : Math.sign(bbox[0] - bar[0]),
    );
    for (const [at, side] of sides.entries()) {
      if (side < 0 && !(sides[at + 1] < 0 && continuesLine(at)))
        markBetween(sheet, placed[at].word, undefined);
      if (side > 0 && !(sides[at - 1] > 0 && continuesLine(at - 1)))
        markBetween(sheet, undefined, placed[at].word);
    }
    if (sides.some(Boolean)) continue;
    const below = placed.findIndex(({ bbox }) => middleOf(bbox) > bar[3]);
    markBetween(sheet, placed[(below < 0 ? placed.length : below) - 1]?.word, placed[below]?.word);
  }
}

function markStamped(sheet: Sheet, page: Page): void {
  const isStamp = (index?: number): boolean => {
    const { subtype, field } = page.annotations[index ?? -1] ?? {};
    return subtype === "Stamp" || (subtype === "Widget" && !field?.value);
  };
  if (!page.paints.some((paint) => paint.kind === "text" && isStamp(paint.annotation))) return;
  for (const word of sheet.words) {
    const [glyph] = page.span(word.start, word.end).glyphs;
    word.isStamped = glyph !== undefined && isStamp(page.paints[page.glyph(glyph).paint].annotation);
  }
}

/** Scanners store a signature or a seal as a stencil. It is one color and has a box, but may paint none of it. */
const isCutout = (paint: Page["paints"][number]): boolean =>
  paint.kind === "image" && (paint.stencil || paint.masked);

/** The bars in a scan that have a code on them. A band with a heading on it is no redaction. */
async function labeledBarsOf(page: Page, known: readonly Box[], languages?: readonly string[]) {
  const labeled: Box[] = [];
  for (const bar of await page.bars()) {
    if (isUnder(bar.bbox, known)) continue;
    const label = await readBarLabel(page, bar, languages);
    if (isRedactionLabel(label) || !HEADING.test(label)) labeled.push(bar.bbox);
  }
  return labeled;
}

/** The bars of a page, and the text under any other cover that is a failed redaction. */
async function redactionsOn(page: Page, languages?: readonly string[]): Promise<Box[]> {
  const cutouts = page
    .covers()
    .flatMap(({ bbox, paints }) => (paints.some((id) => isCutout(page.paints[id])) ? [bbox] : []));
  const bars = (await barsOf(page)).filter((bar) => !cutouts.includes(bar));
  bars.push(...(await labeledBarsOf(page, bars, languages)));
  const hidesText = page
    .covers()
    .some(({ bbox, label }) => !label && !bars.includes(bbox) && page.textIn(bbox).length > 0);
  const runs = hidesText ? await page.concealed() : [];
  return [
    ...bars,
    ...runs.flatMap(({ cover, verdict, bbox }) => (cover && verdict.severity === "error" ? [bbox] : [])),
  ];
}

/** OCR misreads or drops a line that has a bar in it, so the bars are painted out first. */
async function readAround(page: Page, bars: readonly Box[], languages?: readonly string[]) {
  const bbox = pageBox(page);
  const scale = scaleWithin(bbox, OCR_SCALE / page.unit, MOST_OCR_PIXELS);
  const pixels = await page.render({ bbox, scale, gray: true });
  const data = pixels.data.slice();
  for (const bar of bars) {
    const [x0, y0, x1, y1] = boxes
      .intersection(boxes.grow(bar, page.unit / 2), bbox)
      .map((edge) => Math.round(edge * scale));
    for (let y = y0; y < y1; y++) data.fill(255, y * pixels.width + x0, y * pixels.width + x1);
  }
  return page.ocr({ ...pixels, data }, { languages });
}

async function readPage(page: Page, place: string, options: ReadingOptions, budget: { ocrPages: number }) {
  const bars = options.isCopy ? await redactionsOn(page, options.languages) : [];
  const needsOcr = isUnread(page) && mayShowWords(page) && budget.ocrPages-- > 0;
  const layout = needsOcr ? await readAround(page, bars, options.languages) : page;
  const sheet = sheetOf(layout.text(), { place, isPage: true, isScan: needsOcr || ink.isScanned(page) });
  if (bars.length > 0) markBars(sheet, layout, bars);
  if (!options.isCopy && !needsOcr) markStamped(sheet, page);
  return sheet;
}

/** The sheets of a document, and then those of the documents that are attached to it. */
export async function readSheets(document: Document, options: ReadingOptions): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  const budget = { ocrPages: options.mostOcrPages ?? Infinity };
  async function read(file: Document, within: readonly string[]): Promise<void> {
    const placeOf = (part: string): string => [...within, part].join(", ");
    for (let number = 1; number <= file.pageCount; number++)
      sheets.push(
        await file.withPage(number, (page) => readPage(page, placeOf(`page ${number}`), options, budget)),
      );
    for (const { text, location, visible } of file.pageCount > 0 ? [] : await file.texts())
      if (visible) sheets.push(sheetOf(text, { place: placeOf(location), isPage: false, isScan: false }));
    for (const attachment of within.length < DEEPEST ? await file.attachments() : []) {
      const { kind, picture, thumbnail, former, location } = attachment;
      if (kind === "document" && !picture && !thumbnail && !former)
        await file.withAttachment(attachment, (inner) => read(inner, [...within, location]));
    }
  }
  await read(document, []);
  if (options.isCopy) for (const sheet of sheets) markTyped(sheet);
  return sheets;
}
