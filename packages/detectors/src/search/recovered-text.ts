import { type Box, type Context, ink, type Page } from "@redact-audit/analysis/plugin";
import { decodeBase64 } from "./base64.ts";

/** Below this, OCR has made letters and digits of noise. */
const LEGIBLE = 0.5;

/** What can be got out of a page besides its text: its base 64, and what earlier detectors read by OCR. */
export function recoveredText(
  context: Context,
  page: Page,
): { text: string; bbox: Box; where: string; confidence?: number }[] {
  const read = ink
    .linesRead(page)
    .filter(({ bbox, confidence }) => confidence >= LEGIBLE && !context.isReported(bbox));
  return [
    ...decodeBase64(context, page).map((block) => ({
      ...block,
      where: "in base 64 that is printed on the page",
    })),
    ...read.map((line) => ({ ...line, where: "in the pixels of an image" })),
  ];
}
