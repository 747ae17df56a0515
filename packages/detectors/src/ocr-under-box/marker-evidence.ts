import { type Bar, BRIGHTNESS, type ink } from "@redact-audit/analysis/plugin";
import type { Attempt } from "./contrast-stretch.ts";
import type { Colors, Placement } from "./marker-stroke.ts";
import { hasNameOrNumber, isJunk, isSubstantial } from "./ocr-junk.ts";
import { isConfident } from "./rules.ts";

/** A reader cannot see print that is within this many gray levels of its background. */
export const FAINT = 56;
/** Channels that differ by more than this make a color, and not a gray. */
const COLORFUL = 40;

/** Whether the bar was laid over the print to hide it. The easier the print is to read, the more evidence it takes. */
export function isMarker(
  { brightness }: Bar,
  { print }: Attempt,
  placement: Placement,
  colors: Colors,
): boolean {
  const { isOneLine, isFilled, isInLine, continuesLine, isAmongLines, isRagged, isPartOfBand } = placement;
  const isFaint = colors[print] <= FAINT;
  const isOverLine = isInLine || (isOneLine && isFilled && isAmongLines);
  // Legible light print is a label, and legible print on a color is highlighted.
  if (print === "lighter") return isFaint && isOverLine && colors.chroma <= COLORFUL;
  if (colors.chroma > COLORFUL) return isFaint && isOverLine;
  // Nobody designs black print on black.
  if (brightness < BRIGHTNESS.black) return isOneLine || isAmongLines;
  // A form's shaded label is legible, has straight edges, and starts its line.
  const isStroke = !isPartOfBand && (isRagged || (continuesLine && isOneLine));
  return isFilled && isOverLine && (isFaint || isStroke);
}

/** Whether a reading is words. Tesseract is unsure of names and worn type, so the shape of the marks counts too. */
export function isWords(
  line: ink.ReadLine,
  { isInLine, isOneLine, hasBaseline }: Placement,
  isClear: boolean,
): boolean {
  if (!isInLine || !isOneLine)
    return isConfident(line) && (isSubstantial(line.text) || hasNameOrNumber(line.text));
  return !isJunk(line.text) && (isConfident(line) || (isClear && hasBaseline));
}
