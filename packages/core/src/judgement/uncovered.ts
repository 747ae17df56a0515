import type { Verdict } from "../api/concealment.ts";
import { PLAIN_GROUND } from "../concealment/runs.ts";
import { foldText } from "../text/fold.ts";
import type { Setting } from "./setting.ts";
import { ERROR, info, warning } from "./verdicts.ts";
import { isAnchorTag, isParticular, isRedactionLabel } from "./wording.ts";

/** Typesetters hide a letter or two to make room, or to line things up. */
const FEWEST_LETTERS = 3;

export const APART = warning("It stands apart from the visible text.");

/** An age or initials between two words, as against a spacer such as "00" or "ii". */
function isShortWord({ text, neighbours, splitsWord }: Setting): boolean {
  return neighbours === 2 && !splitsWord && /^(?:[1-9]\d|\p{Lu}\.\p{Lu}\.)$/u.test(text);
}

/** A name or a sum that is missing from a visible row, or after its label. */
function isTakenFromRow(run: Setting): boolean {
  return (run.flanks === 2 || run.follows === ":") && isParticular(run.text) && !run.standsInClear();
}

/** Text that hides with nothing on top of it is an error where it was taken out of a visible line. */
export function judgeUncovered(run: Setting): Verdict {
  const { cause, neighbours } = run;
  if (cause === "off-page") return info("It is off the page.");
  if (foldText(run.text).length < FEWEST_LETTERS && !isShortWord(run))
    return info("It is only a letter or two.");
  if (isAnchorTag(run.text)) return info("It is a tag for a signing or mail-merge program.");
  if (isRedactionLabel(run.overprint)) return ERROR;
  // Only a mask's shape tells its letters from a bar, and mupdf does not hand on a mask that is inverted.
  const isOnMask = cause === "transparent" && run.patches.some(({ paint }) => paint.masked);
  const standsForInk = isOnMask || (run.ground?.clutter ?? 0) > PLAIN_GROUND;
  if ((cause === "invisible" || cause === "transparent") && standsForInk)
    return info("It stands for what is drawn there, for searching or for screen readers.");
  if (run.liesAtBar()) return ERROR;
  if (cause === "clipped" && (neighbours < 2 || run.splitsWord))
    return info("It runs past the edge of its frame.");
  if (neighbours === 1 && !run.follows && run.standsInClear())
    return info("It repeats visible words, as typists do to indent a line.");
  // A word in one colour that runs off its dark ground was not hidden on purpose.
  const isAimedAt = (!run.splitsWord || run.isRestyled) && !foldText(run.overprint);
  if (isAimedAt && neighbours > (run.inMargin ? 1 : 0)) return ERROR;
  if (run.inMargin) return info("It is in the margin, as printers' marks are.");
  return isAimedAt && isTakenFromRow(run) ? ERROR : APART;
}
