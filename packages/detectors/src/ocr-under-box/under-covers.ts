import {
  BoxIndex,
  boxes,
  foldText,
  ink,
  judgeWords,
  type Page,
  type Verdict,
} from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import type { OcrContext } from "../ocr/languages.ts";
import { readingViewOf } from "../ocr/reading-view.ts";
import {
  type Contents,
  contentsOf,
  fitsPrint,
  interruptsLine,
  isBlackedOut,
  isMostlyWords,
  PAPER,
  type Views,
} from "./cover-contents.ts";
import { signaturesOf } from "./drawings.ts";
import { isInkReported } from "./duplicates.ts";
import { isHandwriting } from "./handwriting.ts";
import { findBarsOnCopy, findImageCovers, type ImageCover } from "./image-covers.ts";
import { mayBePersonal } from "./ocr-junk.ts";
import { isConfident, RULES, UNREAD_CONFIDENCE } from "./rules.ts";
import { areTheScan, isWholeScan } from "./scanned-page.ts";

const NAMES: Record<ImageCover["kind"], string> = {
  box: "this box",
  image: "this image",
  annotation: "this annotation",
  mark: "this unapplied redaction mark",
};

/** In square points. Unreadable ink counts when there is as much as a pair of initials. */
const MIN_UNREAD_INK = 22;
/** OCR runs when this many of three signs hold: rows of letters, a redaction, and a plain background. */
const MIN_SIGNS = 2;
/** From this confidence, one or two characters under a bar are an age or initials. */
const SHORT_TEXT_CONFIDENCE = 0.8;
/** A stroke that follows a cover is its border when it encloses this share of it. */
const FRAMED = 0.98;

/** Other detectors handle text under a cover. Anything drawn on top of a cover is removed with it. */
function paintsToRemove(page: Page, covers: readonly ImageCover[]): number[] {
  const index = new BoxIndex(covers.filter((cover) => cover.kind !== "mark"));
  const signatures = signaturesOf(page);
  return page.paints.flatMap((paint, id) => {
    const hides = ({ paints, pictures }: ImageCover): boolean => paints[0] > id && pictures.length === 0;
    if (signatures.has(paint.annotation) && index.near(paint.bbox).some(hides)) return [];
    if (paint.kind === "text" || paint.annotation !== undefined) return id;
    const isBorderOf = ({ paints, bbox }: ImageCover): boolean =>
      paint.kind === "stroke" && paints.includes(id - 1) && boxes.shareIn(bbox, paint.bbox) >= FRAMED;
    const isOnCover = (cover: ImageCover): boolean =>
      cover.paints.includes(id) ||
      isBorderOf(cover) ||
      (id > cover.paints[0] && paint.kind !== "image" && cover.pictures.length > 0);
    return index.near(paint.bbox).some(isOnCover) ? id : [];
  });
}

function describe({ isHighlight, pictures, kind }: ImageCover): string {
  if (isHighlight) return "Letters are still drawn on this box, in its own color.";
  return `The ${pictures.length > 0 ? "scanned image" : "drawing"} under ${NAMES[kind]} was not erased.`;
}

/**
 * Designers tidy pictures with light boxes all the time. So away from a scan, such a box must take words out of a
 * line, or hide writing that could be about a person.
 */
async function showsIntent(
  cover: ImageCover,
  contents: Contents,
  lines: readonly ink.ReadLine[],
  page: Page,
): Promise<boolean> {
  if (cover.looksRedacted || cover.pictures.length === 0 || areTheScan(cover.pictures, page)) return true;
  const isPersonal = lines.some(({ text }) => mayBePersonal(text));
  return (isPersonal && isMostlyWords(contents, lines, page.unit)) || interruptsLine(cover, contents, page);
}

function gradeLine({ text }: ink.ReadLine, cover: ImageCover, isIntended: boolean): Verdict {
  const { looksRedacted, label, isHighlight } = cover;
  if (isHighlight) return RULES["drawn-text-on-cover"];
  if (looksRedacted || label === "")
    return RULES[isIntended ? "scan-text-under-cover" : "picture-text-under-cover"];
  const isRepeated = foldText(label).includes(foldText(text));
  return RULES[isRepeated ? "same-text-visible" : "scan-text-under-caption"];
}

/** The lines under a cover that OCR can read. A redaction needs less evidence that it covers print. */
async function readUnder(
  context: OcrContext,
  page: Page,
  contents: Contents,
  isRedacted: boolean,
): Promise<ink.ReadLine[]> {
  const { marks, hasInk, direction, isOnPaper } = contents;
  const signs = [direction !== undefined, isRedacted, isOnPaper || marks.plainness >= PAPER];
  if (!hasInk || signs.filter(Boolean).length < MIN_SIGNS) return [];
  const lines = await ink.readMarks(page, marks, context.options.languages);
  if (!isRedacted) return lines.filter(isConfident);
  return lines.some(isConfident) ? lines : lines.filter((line) => line.confidence >= SHORT_TEXT_CONFIDENCE);
}

async function checkCover(context: OcrContext, page: Page, cover: ImageCover, views: Views): Promise<void> {
  const contents = contentsOf(cover, views, page);
  if (!contents) return;
  const { region, marks, isPhoto, isOnPaper } = contents;
  const isRedacted = cover.looksRedacted && isBlackedOut(cover, contents, views.visible, page);
  const lines = await readUnder(context, page, contents, isRedacted);
  const report = (verdict: Verdict, found: Pick<ink.ReadLine, "bbox" | "confidence">): void => {
    if (!isInkReported(context, page, found)) context.report(graded(verdict, found, describe(cover)));
  };
  const isIntended = lines.length > 0 && (await showsIntent(cover, contents, lines, page));
  for (const line of lines) report(judgeWords(line.text) ?? gradeLine(line, cover, isIntended), line);
  if (lines.length > 0 || cover.isHighlight || !(isPhoto || marks.inked >= MIN_UNREAD_INK)) return;

  const unread = { bbox: isPhoto ? region : boxes.enclose(marks.boxes), confidence: UNREAD_CONFIDENCE };
  const isOnScan = cover.pictures.length > 0 && isWholeScan(page);
  if (isRedacted || (isOnScan && fitsPrint(cover, contents)) || (await interruptsLine(cover, contents, page)))
    report(RULES["scan-ink-under-cover"], unread);
  else if (isOnPaper && isHandwriting(cover, marks, page.unit, isOnScan))
    report(RULES[isOnScan ? "scan-ink-under-cover" : "handwriting-under-cover"], unread);
}

async function checkAll(context: OcrContext, page: Page, covers: ImageCover[]): Promise<void> {
  if (covers.length === 0) return;
  const view = readingViewOf(page, covers);
  const withoutPaints = paintsToRemove(page, covers);
  const [visible, uncovered] = await page.renderAll([view, { ...view, withoutPaints }]);
  for (const cover of covers) await checkCover(context, page, cover, { visible, uncovered });
}

/** Finds scanned or drawn content that is intact under a cover. */
export async function checkCovers(context: OcrContext, page: Page): Promise<void> {
  await checkAll(context, page, await findImageCovers(page));
  // These are looked under apart, since the other covers may hide something on the copy itself.
  await checkAll(context, page, await findBarsOnCopy(page));
}
