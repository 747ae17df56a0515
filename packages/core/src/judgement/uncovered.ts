import type { Verdict } from "../api/concealment.ts";
import { PLAIN_GROUND } from "../concealment/runs.ts";
import { foldText } from "../text/fold.ts";
import type { Setting } from "./setting.ts";
import { ERROR, info, warning } from "./verdicts.ts";
import { isAnchorTag } from "./wording.ts";

/** Typesetters hide a letter or two to make room, or to line things up. */
const FEWEST_LETTERS = 3;

/** Text that hides with nothing on top of it is an error where it was taken out of a visible line. */
export function judgeUncovered(run: Setting): Verdict {
  const { cause, neighbours } = run;
  if (cause === "off-page") return info("It is off the page.");
  if (foldText(run.text).length < FEWEST_LETTERS) return info("It is only a letter or two.");
  if (isAnchorTag(run.text)) return info("It is a tag for a signing or mail-merge program.");
  const standsForInk = (run.ground?.clutter ?? 0) > PLAIN_GROUND;
  if ((cause === "invisible" || cause === "transparent") && standsForInk)
    return info("It stands for what is drawn there, for searching or for screen readers.");
  if (cause === "clipped" && (neighbours < 2 || run.splitsWord))
    return info("It runs past the edge of its frame.");
  if (neighbours === 1 && run.standsInClear())
    return info("It repeats visible words, as typists do to indent a line.");
  if (neighbours > 0 && !run.splitsWord && !foldText(run.overprint) && !(run.inMargin && neighbours < 2))
    return ERROR;
  if (run.inMargin) return info("It is in the margin, as printers' marks are.");
  return warning("It stands apart from the visible text.");
}
