import type { Cover, Verdict } from "../api/concealment.ts";
import { PLAIN_GROUND } from "../concealment/runs.ts";
import { brightness, colourDistance, WHITE } from "../model/colour.ts";
import { foldText } from "../text/fold.ts";
import { DARK } from "./bars.ts";
import type { Setting } from "./setting.ts";
import { ERROR, info, warning } from "./verdicts.ts";
import { isParticular, isPrompt, isRedactionLabel, sharedWords, speaksOfRedaction } from "./wording.ts";

/** A cover this far from white is there to be seen. A correction is not. */
const TINTED = 40;
/** A cover was drawn for the text under it when that text takes this share of it. */
const SNUG = 0.3;
/** A new stamp over an old one repeats this share of its words. */
const SAME_WORDING = 0.5;

/** A pen stroke or a stamp that hides fewer letters of a word than this was not aimed at it. */
const FEWEST_STRUCK = 5;

const ICONS = ["Text", "FileAttachment", "Sound", "Caret"];
const BOXES = ["Square", "Highlight", "Redact", "FreeText", "Polygon", "Widget"];

/** A correction, a reused slide or a new stamp hides old text without meaning to keep it secret. */
function judgeOverprinted(run: Setting, isPlainlyBar: boolean): Verdict {
  if (isPlainlyBar && run.neighbours > 0) return ERROR;
  if (run.inMargin && sharedWords(run.text, `${run.overprint} ${run.label}`) >= SAME_WORDING)
    return info("It is an older stamp or heading, under a newer one.");
  return warning("Other text is printed on top, so it may only be stale.");
}

/** Text under a cover is an error where a redaction was evidently meant. */
export function judgeCovered(run: Setting, cover: Cover): Verdict {
  // Pixels know best, unless a label's letters are among them.
  const { isBar, label } = run;
  const isPlain = (run.ground?.clutter ?? 0) <= PLAIN_GROUND;
  const colour = (isPlain || !label ? run.ground?.colour : cover.colour) ?? cover.colour;
  const isDark = !!colour && brightness(colour) < DARK;
  const isTinted = !!cover.colour && colourDistance(cover.colour, WHITE) > TINTED;
  if (run.splitsWord && foldText(run.text).length === 1)
    return warning("It is one letter, at the cover's edge.");
  if (run.annotation && ICONS.includes(run.annotation.subtype)) return info("A comment's icon lies on it.");
  const isStrayMark = run.annotation ? !BOXES.includes(run.annotation.subtype) : !cover.colour && !isPlain;
  const isBadge = !!label && !speaksOfRedaction(label);
  if ((isStrayMark || isBadge) && run.splitsWord && foldText(run.text).length < FEWEST_STRUCK)
    return warning("It is part of a word that a mark happens to cross.");
  if (run.inkBrightness !== undefined) {
    return run.fit >= SNUG / 2 || isBar
      ? ERROR
      : warning("The hatching reaches far beyond it, as on a map or a chart.");
  }
  // A court's stamp or a running head may speak of redaction, and lie on an older one.
  if ([label, run.overprint].some(run.inMargin ? isRedactionLabel : speaksOfRedaction)) return ERROR;
  if (run.annotation?.field && !isDark) {
    if (isPrompt(run.text)) return info("It is a form's prompt, under its field.");
    if (run.annotation.field.value) return warning("The field shows another value on top of it.");
    if (run.neighbours === 0 && !run.inMargin && !isParticular(run.text))
      return warning("It may be the prompt of its field.");
  }
  if (run.inMargin && !isDark && !isBar && run.fit < SNUG && run.neighbours === 0) {
    return info("It is a running head or foot, under the page's ground.");
  }
  const isTight = run.fit >= 2 * SNUG;
  if (foldText(run.overprint))
    return judgeOverprinted(run, isBar && (isDark || (isTinted && isTight && !run.splitsWord)));
  // A dark strip with words of its own, over whole lines, is a banner.
  if (isDark && isBar && (!label || isTight || run.neighbours > 0)) return ERROR;
  // A browser prints a page's fixed header over the first lines of each sheet.
  if (!isDark && !isBar && run.neighbours === 0 && run.carriesArtwork())
    return warning("A banner with a logo lies on it, which may be an accident of layout.");
  // A tablet's markup is one clear picture as large as the page, so only pixels show the bar in it.
  if (isDark && isPlain && run.neighbours === 2 && !run.splitsWord && !label) return ERROR;
  const isCutOut = run.patches.some(({ paint }) => paint.kind === "image" && paint.masked);
  const isPicture = (!isPlain || (isCutOut && run.fit < SNUG)) && !label && run.cause !== "hatch";
  if (isPicture && !(isBar && run.fit >= SNUG && run.neighbours > 0))
    return warning("A picture lies on it, which may be an accident of layout.");
  if (isDark && !label) return ERROR;
  if (label) return warning("The cover carries other text, so this may only be stale.");
  if (run.splitsWord && run.neighbours < 2 && !isTight)
    return warning("It runs on under a shape beside it, as in a table's cell.");
  if (run.fit >= SNUG || run.neighbours === 2) return ERROR;
  const fillsCell = isBar && (run.flanks === 2 || run.follows === ":");
  if (fillsCell && isParticular(run.text)) return ERROR;
  return warning("A far larger shape lies on it, which may be an accident of layout.");
}
