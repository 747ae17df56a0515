import { type Box, type Context, ink, type Page } from "@redact-audit/analysis/plugin";

/** Below this, OCR has made letters and digits of noise. */
const LEGIBLE = 0.5;

/** What earlier detectors read on a page by OCR, and did not report. */
export function recoveredText(
  context: Context,
  page: Page,
): { text: string; bbox: Box; where: string; confidence?: number }[] {
  const read = ink
    .linesRead(page)
    .filter(({ bbox, confidence }) => confidence >= LEGIBLE && !context.isReported(bbox));
  return read.map((line) => ({ ...line, where: "in the pixels of an image" }));
}
