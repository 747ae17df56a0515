import {
  type Box,
  boxes,
  type Context,
  foldText,
  type ink,
  type Page,
  type Verdict,
} from "@redact-audit/core/plugin";

export const ERROR: Verdict = { severity: "error" };
export const warning = (reason: string): Verdict => ({ severity: "warning", reason });

/** The confidence of a finding whose ink OCR could not read. */
export const UNREAD = 0.5;
/** From this confidence, and this many letters, what OCR read is print. Noise gives less of one or the other. */
const SURE = 0.6;
const FEWEST_LETTERS = 3;
/** In points: how far a font's box reaches beyond its ink. */
const FONT_OVERHANG = 4;

export const isSure = ({ text, confidence }: ink.ReadLine): boolean =>
  confidence >= SURE && foldText(text).length >= FEWEST_LETTERS;

/** Whether the words at this place have been reported already, as text. */
export const isKnown = (context: Context, page: Page, bbox: Box): boolean =>
  context.isReported(boxes.grow(bbox, FONT_OVERHANG * page.unit));

export function reportGraded(
  context: Context,
  found: { text?: string; bbox: Box; confidence: number },
  message: string,
  { severity, reason }: Verdict,
): void {
  const { text, bbox, confidence } = found;
  context.report({ message: reason ? `${message} ${reason}` : message, severity, text, bbox, confidence });
}
