import {
  type Box,
  boxes,
  type Context,
  defineDetector,
  findIdentifiers,
  isDecoration,
  type Page,
} from "@redact-audit/analysis/plugin";
import { codesOf, defineRules, graded } from "../grading/rules.ts";
import { termMatcherOf } from "../known-terms/index.ts";
import { isUnread } from "../search/needs-ocr.ts";
import { barsOf, drawnBarsOf, markersOf, textOutside } from "../search/redactions.ts";
import type { Barcode } from "./decode.ts";
import { readable, saysMore } from "./payload.ts";
import { readBarcodes } from "./read-barcodes.ts";

const RULES = defineRules({
  "identifier-in-barcode": ["error", "A barcode holds a Social Security, payment card or IBAN number."],
  "term-in-barcode": ["error"],
  "barcode-says-more": [
    "warning",
    "A barcode on this redacted page holds information that the page does not show.",
  ],
});

/** In points: how far above and below a code its number is printed. */
const CAPTION = 24;

/** A ticket or a license has the surname first: "DOE/JANE". */
const BETWEEN_NAMES = /(?<=\p{L})[/^<$](?=\p{L})/gu;

/** One number in ten passes for a card's by chance, and barcodes are full of long numbers. */
const isBareNumber = (text: string): boolean => /^\d{13,}$/.test(text);

/** Whether the page shows all that the code holds. On a scan, OCR reads its caption first, since that is quick. */
async function isShown(page: Page, bars: readonly Box[], text: string, bbox: Box): Promise<boolean> {
  if (!saysMore(text, textOutside(page, bars))) return true;
  if (page.scans().length === 0) return false;
  const around = boxes.intersection(boxes.grow(bbox, CAPTION * page.unit), [0, 0, page.width, page.height]);
  if (!saysMore(text, (await page.ocr(around)).text())) return true;
  return isUnread(page) && !saysMore(text, (await page.ocr()).text());
}

/** Reports the identifiers and terms in a code, and returns whether it has any. */
function search(context: Context, text: string, bbox: Box): boolean {
  const identifiers = isBareNumber(text) ? [] : findIdentifiers(text);
  for (const identifier of identifiers)
    context.report(graded(RULES["identifier-in-barcode"], { text: identifier.text, bbox }));
  const terms = termMatcherOf(context.terms)(text.replace(BETWEEN_NAMES, ","), { variants: "warning" });
  for (const { start, end, subject, severity = "error" } of terms) {
    const rule = { ...RULES["term-in-barcode"], severity };
    context.report(graded(rule, { text: text.slice(start, end), bbox }, `${subject} is in a barcode.`));
  }
  return identifiers.length + terms.length > 0;
}

/** The wide bars of a drawn code look like redactions, but one that covers the code is one. */
const isPartOf = (bar: Box, { bbox }: Barcode): boolean =>
  boxes.overlaps(bar, bbox) && boxes.area(bar) < boxes.area(bbox) / 2;

async function checkPage(context: Context, page: Page): Promise<void> {
  const bars = await barsOf(page);
  // Most dark patches in a picture are large letters, icons and punched holes, which the page's own list leaves out.
  const redactions = [
    ...drawnBarsOf(page).filter((bar) => !isDecoration(page, bar)),
    ...markersOf(page, bars),
    ...(await page.redactions()).map(({ bbox }) => bbox),
  ];
  if (redactions.length === 0 && !context.ocr && context.terms.length === 0) return;
  const codes = await readBarcodes(page);
  const isRedacted = redactions.some((bar) => !codes.some((code) => isPartOf(bar, code)));
  for (const { text: payload, bbox } of codes) {
    const text = readable(payload);
    if (search(context, text, bbox) || !isRedacted || (await isShown(page, bars, text, bbox))) continue;
    context.report(graded(RULES["barcode-says-more"], { text: text.replace(/\s+/g, " ").trim(), bbox }));
  }
}

export const barcode = defineDetector({
  meta: {
    id: "barcode",
    title: "Data in a barcode",
    description: "Finds identifiers, your terms and redacted details in QR codes and other barcodes.",
    severity: "error",
    codes: codesOf(RULES, { "term-in-barcode": "A barcode holds a term on one of your lists." }),
    advice:
      "Redact the whole barcode with a tool that erases it. A partly covered code can still be scanned.",
    needs: ["content", "render"],
    stateless: true,
  },
  create: (context) => ({ page: (page) => checkPage(context, page) }),
});
