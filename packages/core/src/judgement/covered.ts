import type { Cover, Verdict } from "../api/concealment.ts";
import { PLAIN_GROUND } from "../concealment/runs.ts";
import { height, width } from "../geometry/box.ts";
import { brightness } from "../model/colour.ts";
import { foldText } from "../text/fold.ts";
import { DARK } from "./bars.ts";
import type { Setting } from "./setting.ts";
import { ERROR, info, warning } from "./verdicts.ts";
import { isPrompt, isRedactionLabel, sharedWords } from "./wording.ts";

/** A bar is at most this many ems thick. */
const BAR = 2.6;
/** A cover was drawn for the text under it when that text takes this share of it. */
const SNUG = 0.3;
/** A new stamp over an old one repeats this share of its words. */
const SAME_WORDING = 0.5;

/** A pen stroke or a stamp that hides fewer letters of a word than this was not aimed at it. */
const FEWEST_STRUCK = 5;

const ICONS = ["Text", "FileAttachment", "Sound", "Caret"];
const BOXES = ["Square", "Highlight", "Redact", "FreeText", "Polygon", "Widget"];

/** A correction, a reused slide or a new stamp hides old text without meaning to keep it secret. */
function judgeOverprinted(run: Setting, isDarkBar: boolean): Verdict {
  if (isDarkBar && run.neighbours > 0) return ERROR;
  if (run.inMargin && sharedWords(run.text, `${run.overprint} ${run.cover?.label}`) >= SAME_WORDING)
    return info("It is an older stamp or heading, under a newer one.");
  return warning("Other text is printed on top, so it may only be stale.");
}

/** Text under a cover is an error where a redaction was evidently meant. */
export function judgeCovered(run: Setting, cover: Cover): Verdict {
  // Pixels know best, unless a label's letters are among them.
  const isPlain = (run.ground?.clutter ?? 0) <= PLAIN_GROUND;
  const colour = (isPlain || !cover.label ? run.ground?.colour : cover.colour) ?? cover.colour;
  const isDark = !!colour && brightness(colour) < DARK;
  const isBar = Math.min(width(cover.bbox), height(cover.bbox)) <= BAR * run.size;
  if (run.splitsWord && foldText(run.text).length === 1)
    return warning("It is one letter, at the cover's edge.");
  if (run.annotation && ICONS.includes(run.annotation.subtype)) return info("A comment's icon lies on it.");
  const isStrayMark = run.annotation ? !BOXES.includes(run.annotation.subtype) : !cover.colour && !isPlain;
  if (isStrayMark && run.splitsWord && foldText(run.text).length < FEWEST_STRUCK)
    return warning("It is part of a word that a mark happens to cross.");
  if (run.inkBrightness !== undefined) {
    return run.fit >= SNUG / 2 || isBar
      ? ERROR
      : warning("The hatching reaches far beyond it, as on a map or a chart.");
  }
  if (isRedactionLabel(cover.label) || isRedactionLabel(run.overprint)) return ERROR;
  if (run.annotation?.field && !isDark) {
    if (isPrompt(run.text)) return info("It is a form's prompt, under its field.");
    if (run.annotation.field.value) return warning("The field shows another value on top of it.");
  }
  if (run.inMargin && !isDark && !isBar && run.fit < SNUG && run.neighbours === 0) {
    return info("It is a running head or foot, under the page's ground.");
  }
  if (foldText(run.overprint)) return judgeOverprinted(run, isDark && isBar);
  if (isDark && isBar) return ERROR;
  // A browser prints a page's fixed header over the first lines of each sheet.
  if (!isDark && !isBar && run.neighbours === 0 && run.carriesArtwork())
    return warning("A banner with a logo lies on it, which may be an accident of layout.");
  const isCutOut = run.patches.some(({ paint }) => paint.kind === "image" && paint.masked);
  const isPicture = (!isPlain || (isCutOut && run.fit < SNUG)) && !cover.label && run.cause !== "hatch";
  if (isPicture && !(isBar && run.fit >= SNUG && run.neighbours > 0))
    return warning("A picture lies on it, which may be an accident of layout.");
  if (isDark && !cover.label) return ERROR;
  if (cover.label) return warning("The cover carries other text, so this may only be stale.");
  if (run.splitsWord && run.neighbours < 2 && run.fit < 2 * SNUG)
    return warning("It runs on under a shape beside it, as in a table's cell.");
  if (run.fit >= SNUG || run.neighbours === 2) return ERROR;
  return warning("A far larger shape lies on it, which may be an accident of layout.");
}
