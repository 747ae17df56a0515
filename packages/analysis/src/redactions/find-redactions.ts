import type { Bar, Page, PageRedaction } from "@redact-audit/core/api/page";
import { compareFindings } from "@redact-audit/core/audit/policy";
import { coincide, type RedactionMark } from "@redact-audit/core/audit/redactions";
import { shareIn } from "@redact-audit/core/geometry/box";
import type { DocumentText } from "@redact-audit/core/model/stores";
import { exemptionsIn, FOIA_CODE, isChecklist, isOnlyExemptions } from "../definitions/exemptions.ts";
import { isScanned } from "../scan/overview.ts";
import { assignCitations, type Citation, findCitations, joinStacked } from "./citations.ts";
import { withoutColoredPatches } from "./colored-patches.ts";
import { distinct, type Mark, MOST_ON_A_PAGE, marksOf, NAMES_REDACTION, typedMarkers } from "./marks.ts";
import { findOutlinedBoxes } from "./outlined-boxes.ts";
import { readLabel, readMargins, readPage } from "./read-codes.ts";

/** A scan with fewer characters than this has only stamps for text. */
const STAMPS = 200;
/** OCR reads the labels of this many of a scan's bars, at a tenth of a second each. */
const MOST_LABELS_READ = 60;
const MOSTLY = 0.5;

/** The citations that a reader sees, apart from the labels of drawn boxes. */
async function citationsOf(page: Page, marks: readonly Mark[], ocr: boolean): Promise<Citation[]> {
  const text = page.text();
  const citations = marks.length > 0 || FOIA_CODE.test(text) ? findCitations(page) : [];
  const add = (read: readonly Citation[]): void => {
    citations.push(...read.filter(({ bbox }) => !citations.some((other) => coincide(other.bbox, bbox))));
  };
  if (ocr && isScanned(page)) {
    const isUnread = text.length < STAMPS;
    if (isUnread) add(await readPage(page));
    // A text layer that has some of the margin's codes often lacks others.
    const hasCodes = citations.some(({ standsAlone }) => standsAlone);
    if (isUnread || hasCodes || marks.some((mark) => !mark.text)) add(await readMargins(page));
  }
  // Words within a drawn box are its label, or else they are what it hides.
  const closed = marks.filter(({ needsCitation }) => !needsCitation);
  return citations.filter(({ bbox }) => !closed.some((mark) => shareIn(bbox, mark.bbox) >= MOSTLY));
}

/** Reads the print on a scan's bars. A band with a heading on it is no redaction. */
async function readLabels(page: Page, marks: readonly Mark[]): Promise<void> {
  for (const mark of marks.filter((each) => each.needsCitation).slice(0, MOST_LABELS_READ)) {
    const text = await readLabel(page, mark.bbox);
    if (isOnlyExemptions(text) || NAMES_REDACTION.test(text))
      Object.assign(mark, { text, needsCitation: false });
  }
}

/**
 * The redactions that a reader can see on a page, each once, with the exemptions that it cites. `bars` are those in
 * the pixels of its scan. With `ocr`, codes that are only pixels are read too.
 */
export async function findRedactions(
  page: Page,
  bars: readonly Bar[],
  ocr: boolean,
): Promise<PageRedaction[]> {
  const candidates = marksOf(page, await withoutColoredPatches(page, bars));
  if (ocr) await readLabels(page, candidates);
  const citations = await citationsOf(page, candidates, ocr);
  const all = citations.filter(({ text }) => FOIA_CODE.test(text));
  const codes = isChecklist(all.map(({ text }) => text)) ? [] : all;
  const outlined = codes.length > 0 && isScanned(page) ? await findOutlinedBoxes(page, codes) : [];
  const marks = distinct([
    ...candidates.filter(
      ({ bbox, needsCitation }) => !needsCitation || citations.some((cited) => coincide(cited.bbox, bbox)),
    ),
    ...outlined.slice(0, MOST_ON_A_PAGE).map((bbox) => ({ bbox, isOutlined: true, needsCitation: true })),
  ]);
  const assigned = assignCitations(marks, citations);
  const found = marks.flatMap(({ bbox, text = "", needsCitation }, at) => {
    const label = exemptionsIn(text) || exemptionsIn(...assigned[at].map((cited) => cited.text));
    if (label) return { bbox, label };
    return needsCitation ? [] : { bbox };
  });
  // A code by itself stands for words that were erased, or for a box that was not made out.
  const used = new Set(assigned.flat());
  const lone = codes.filter((cited) => cited.standsAlone && !cited.startsLine && !used.has(cited));
  return [...found, ...joinStacked(lone)].sort(compareFindings);
}

/** A file with no pages shows a redaction only by a typed marker. */
export const findRedactionsIn = (texts: readonly DocumentText[]): RedactionMark[] =>
  texts
    .filter(({ visible }) => visible)
    .flatMap(({ text, location }) =>
      typedMarkers(text).map(({ start, end }) => {
        const label = exemptionsIn(text.slice(start, end));
        return { location, ...(label && { label }) };
      }),
    );
