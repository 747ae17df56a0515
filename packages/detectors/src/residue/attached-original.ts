import { type Attachment, type Document, foldText, UnreadableError } from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import { isUnread } from "../search/needs-ocr.ts";
import { drawnBarsOf, textOutside } from "../search/redactions.ts";
import { tokensOf, wordsIn } from "../search/tokens.ts";
import { type IndexedText, indexText, matchContext } from "./context-match.ts";
import { allGapsOf, type Gap } from "./gaps.ts";
import { describePage } from "./redacted-page.ts";
import type { Release } from "./release.ts";
import { type Leftover, RULES } from "./rules.ts";

/** A portfolio with no more files than this is also compared within itself. */
const FEW_ATTACHMENTS = 8;
/** An archive within an attachment is opened, and nothing deeper. */
const DEEPEST = 2;
/** OCR takes seconds, so it reads this many scanned pages of an attachment, and this many bars of a scan. */
const MOST_OCR_PAGES = 5;
const MOST_OCR_BARS = 12;
/** An attachment is a page's original when it has this share of the page's pairs of words. */
const SAME_PAGE = 0.8;
/** Letters of matching context that rule out chance in a long text: about five words. */
const LEAST_CONTEXT = 20;

/** A redaction, with the text of its page. */
interface Redaction {
  gap: Gap;
  pageText: string;
  /** The attachment that it is in, if any. */
  file?: AttachedFile;
}

interface AttachedFile extends Pick<Attachment, "location" | "former"> {
  /** Its pages, or all that a reader sees of a file with no pages. */
  parts: { location: string; text: IndexedText }[];
  redactions: Redaction[];
}

async function readFile(document: Document, { location, former }: Attachment, ocrPages: number) {
  const file: AttachedFile = { location, former, parts: [], redactions: [] };
  for (let number = 1; number <= document.pageCount; number++) {
    await document.withPage(number, async (page) => {
      const bars = drawnBarsOf(page);
      const needsOcr = number <= ocrPages && page.scans().length > 0 && isUnread(page);
      const pageText = needsOcr ? (await page.ocr()).text() : textOutside(page, bars);
      file.parts.push({ location: `${location}, page ${number}`, text: indexText(pageText) });
      const redacted = describePage(page, bars);
      for (const gap of redacted ? allGapsOf(page, bars, redacted.markers) : [])
        file.redactions.push({ gap, pageText, file });
    });
  }
  const body = document.pageCount > 0 ? [] : (await document.texts()).filter(({ visible }) => visible);
  if (body.length > 0)
    file.parts.push({ location, text: indexText(body.map(({ text }) => text).join("\n")) });
  return file;
}

async function readAttachments(document: Document, ocrPages: number, outer: Attachment[] = []) {
  const files: AttachedFile[] = [];
  for (const attachment of outer.length < DEEPEST ? await document.attachments() : []) {
    if (attachment.kind !== "document") continue;
    const path = [...outer, attachment];
    const location = path.map((step) => step.location).join(", ");
    try {
      await document.withAttachment(attachment, async (inner) => {
        files.push(await readFile(inner, { ...path[0], location }, ocrPages));
        for (const file of await readAttachments(inner, ocrPages, path)) files.push(file);
      });
    } catch (error) {
      // The audit of the attachment itself reports this, and makes the file incomplete.
      if (!(error instanceof UnreadableError)) throw error;
    }
  }
  return files;
}

async function redactionsOf(release: Release): Promise<Redaction[]> {
  const redactions: Redaction[] = [];
  let ocrBars = MOST_OCR_BARS;
  for (const [number, { bars, markers, needsOcr, isDecorated }] of release.pages) {
    const pageText = needsOcr ? "" : await release.textOf(number);
    for (const bar of isDecorated ? [] : [...bars, ...markers]) {
      if (needsOcr && ocrBars-- <= 0) break;
      for (const gap of await release.gapsAt(number, bar)) redactions.push({ gap, pageText });
    }
  }
  return redactions;
}

const pairsOf = (words: readonly string[]): string[] =>
  words.slice(1).map((word, at) => `${words[at]} ${word}`);

/** Whether the file has the page's other words too. Each redaction breaks a pair, so not all can match. */
function hasPage(file: AttachedFile, pageText: string): boolean {
  const known = new Set(file.parts.flatMap(({ text }) => pairsOf(wordsIn(text.tokens))));
  const pairs = pairsOf(wordsIn(tokensOf(pageText)));
  return pairs.filter((pair) => known.has(pair)).length >= SAME_PAGE * pairs.length;
}

function compare(file: AttachedFile, redactions: readonly Redaction[]): Leftover[] {
  const found = new Map<string, Leftover>();
  const originalOf = new Map<string, boolean>();
  for (const { gap, pageText, file: redacted } of redactions.filter((other) => other.file !== file)) {
    const [best] = file.parts
      .flatMap(({ location, text }) => {
        const match = matchContext(text, gap);
        return match && match.weight >= LEAST_CONTEXT ? { ...match, location } : [];
      })
      .sort((a, b) => b.weight - a.weight);
    if (!best || foldText(pageText).includes(best.phrase)) continue;
    const isOriginal = originalOf.get(pageText) ?? hasPage(file, pageText);
    originalOf.set(pageText, isOriginal);
    // Two attachments may be copies of one form, filled in for different people.
    if (redacted && !isOriginal) continue;
    const rule = RULES[isOriginal ? "original-attached" : "redacted-words-possible"];
    const place = redacted ? {} : { page: gap.page, bbox: gap.bbox };
    const { text, location } = best;
    found.set(
      `${location} ${foldText(text)}`,
      graded(rule, { ...place, text, location, former: file.former }),
    );
  }
  return [...found.values()];
}

/** Finds the attachments that show what the document, or another of its attachments, redacts. */
export async function findAttachedOriginals(release: Release): Promise<Leftover[]> {
  const { document, isRedacted } = release;
  const count = (await document.attachments()).filter(({ kind }) => kind === "document").length;
  const isSmallPortfolio = count > 1 && count <= FEW_ATTACHMENTS;
  if (count === 0 || !(isRedacted || isSmallPortfolio)) return [];
  const files = await readAttachments(document, isRedacted ? MOST_OCR_PAGES : 0);
  const redactions = [
    ...(await redactionsOf(release)),
    ...(isSmallPortfolio ? files.flatMap((file) => file.redactions) : []),
  ];
  return files.flatMap((file) => compare(file, redactions));
}
