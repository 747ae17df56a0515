import { colorDistance, WHITE } from "@redact-audit/core/model/color";
import { foldText } from "@redact-audit/core/text/fold";
import { FIT, isBlack, isColorful } from "../definitions/appearance.ts";
import { isFormWording, isPrompt } from "../definitions/form-wording.ts";
import {
  hasPhrase,
  isGrounds,
  isListNumber,
  isPageNumber,
  isRedactionLabel,
  isSpecific,
  mentionsRedaction,
  sharedWords,
} from "../definitions/wording.ts";
import type { RuleTable } from "./rule.ts";
import type { RunContext } from "./run-context.ts";

/** A cover this far from white is meant to be seen, which a correction is not. */
const TINTED = 40;
/** A new stamp over an old one repeats this share of its words. */
const SAME_WORDING = 0.5;
/** A pen stroke or a stamp that hides fewer letters of a word than this was not aimed at it. */
const FEWEST_STRUCK = 5;
/** With this share of its ink left, a word that a line crosses is still easy to read. */
const LEGIBLE = 0.5;
const ICONS = ["Text", "FileAttachment", "Sound", "Caret"];
const BOXES = ["Square", "Highlight", "Redact", "FreeText", "Polygon", "Widget"];

/** The rendered color counts, unless the letters of a label are mixed into it. */
const looksBlack = ({ isPlain, label, background, cover }: RunContext): boolean =>
  isBlack((isPlain || !label ? background?.color : undefined) ?? cover?.color);
const isTinted = ({ cover }: RunContext): boolean => colorDistance(cover?.color ?? WHITE, WHITE) > TINTED;
const isSnug = (run: RunContext): boolean => run.fit >= FIT.snug;
const isTight = (run: RunContext): boolean => run.fit >= FIT.tight;
const isHatched = (run: RunContext): boolean => run.inkBrightness !== undefined;
const isOverprinted = (run: RunContext): boolean => foldText(run.textOnTop) !== "";
const isUnderField = (run: RunContext): boolean => !!run.annotation?.field && !looksBlack(run);
/** A light cover, thicker than a bar, that hides whole lines. */
const isPanel = (run: RunContext): boolean => !looksBlack(run) && !run.isBar && run.neighbors === 0;
const isPicture = (run: RunContext): boolean =>
  (!run.isPlain || (run.isCutOut && !isSnug(run))) && !run.label && run.cause !== "hatch";

const isBlackBar = (run: RunContext): boolean => looksBlack(run) && run.isBar;
/** A black strip with words of its own, over whole lines, is a banner. */
const isRedactionBar = (run: RunContext): boolean =>
  isBlackBar(run) && (!run.label || isTight(run) || run.neighbors > 0);
/** Far larger than the text, which is no part of a visible line. */
const isBackdrop = (run: RunContext): boolean =>
  (run.bleeds || !run.isBar) && run.neighbors === 0 && !isSnug(run);

/** Dark, and drawn for these words alone. */
const isAimed = (run: RunContext): boolean =>
  (isBlack(run.cover?.color) || looksBlack(run)) && (run.strokeFit ?? run.fit) >= FIT.snug;

/** A signature or a road runs on beyond the words that it crosses. A scribble stays on them. */
const isCrossedInPassing = (run: RunContext): boolean =>
  isHatched(run) && (run.visible ?? 1) >= LEGIBLE && (run.strokeFit ?? 1) < FIT.snug;

/** A pen stroke, a stamp or a badge. */
function isStrayMark({ annotation, cover, isPlain, isCutOut, isBar, label }: RunContext): boolean {
  if (label && !mentionsRedaction(label)) return true;
  return annotation
    ? !BOXES.includes(annotation.subtype)
    : !cover?.color && (!isPlain || (isCutOut && !isBar));
}

/** Whether words on a cover say that the run was redacted. "Person" over "In Person" is a second print of it. */
function standsInFor({ text, inMargin, isVisibleElsewhere }: RunContext, words: string): boolean {
  if (hasPhrase(text, words) && !isGrounds(words) && (!isSpecific(text) || isVisibleElsewhere()))
    return false;
  // A court's stamp or a page header may mention redaction, and cover an older one.
  return inMargin ? isRedactionLabel(words) : mentionsRedaction(words);
}

/** For text under a cover. It is an error where the cover shows that a redaction was intended. */
export const COVERED_RULES: RuleTable<RunContext> = {
  "under-comment-icon": {
    grade: "info",
    reason: "A comment's icon covers it.",
    when: ({ annotation }) => !!annotation && ICONS.includes(annotation.subtype),
  },
  "under-stray-mark": {
    grade: "info",
    reason: "A signature, a stamp or another mark happens to cross it.",
    when: (run) =>
      isCrossedInPassing(run) ||
      (run.splitsWord && foldText(run.text).length < FEWEST_STRUCK && isStrayMark(run)),
  },
  "part-of-watermark": {
    grade: "info",
    reason: "It is part of a watermark or a large title, whose other letters are visible.",
    when: (run) => run.isLarge && run.splitsWord && (isHatched(run) || !isTight(run)),
  },
  "letter-at-edge": {
    grade: "warning",
    reason: "It is one character at the edge of the cover.",
    when: (run) => run.splitsWord && foldText(run.text).length === 1,
  },
  "struck-through": {
    grade: "info",
    reason: "It is struck through with a line, and can still be read.",
    when: (run) => run.isStruckThrough,
  },
  "half-covered": {
    grade: "error",
    reason: "A bar was drawn for these words, and covers only part of each letter.",
    when: (run) => !!run.isHalfCovered,
  },
  "in-drawing": {
    grade: "warning",
    reason: "It is a label on a map or a drawing, under another part of it.",
    when: (run) => run.neighbors === 0 && !run.label && !isAimed(run) && run.isInDrawing(),
  },
  "under-hatching": {
    grade: "error",
    reason: "The hatching or scribble was drawn over these words in particular.",
    when: (run) => isHatched(run) && (run.fit >= FIT.loose || run.isBar),
  },
  "under-wide-hatching": {
    grade: "warning",
    reason: "The hatching extends far beyond it, as on a map or a chart.",
    when: isHatched,
  },
  "under-labeled-redaction": {
    grade: "error",
    reason: "The cover has a redaction label, an exemption code or a pseudonym on it.",
    when: (run) => [run.label, run.textOnTop].some((words) => standsInFor(run, words)),
  },
  "form-prompt": {
    grade: "info",
    reason: "It is a form's own prompt, label or button.",
    when: (run) =>
      isUnderField(run)
        ? isPrompt(run.text)
        : !looksBlack(run) && run.neighbors < 2 && run.characterBefore !== ":" && isFormWording(run.text),
  },
  "under-filled-field": {
    grade: "warning",
    reason: "The field shows another value on top of it.",
    when: (run) => isUnderField(run) && !!run.annotation?.field?.value,
  },
  "possible-form-prompt": {
    grade: "warning",
    reason: "It may be the prompt of its field.",
    when: (run) => isUnderField(run) && run.neighbors === 0 && !run.inMargin && !isSpecific(run.text),
  },
  "covered-header-or-footer": {
    grade: "info",
    reason: "It is a header or footer, under the page's background.",
    when: (run) =>
      run.inMargin &&
      isBackdrop(run) &&
      (!looksBlack(run) || !!run.label || (run.bleeds && !isSpecific(run.text))),
  },
  "page-number": {
    grade: "info",
    reason: "It is a page number.",
    when: (run) =>
      run.inMargin && run.neighbors === 0 && isPageNumber(run.text) && !(isBlackBar(run) && isSnug(run)),
  },
  "in-table-heading": {
    grade: "warning",
    reason: "It is in a colored row of headings, where authors hide labels for screen readers.",
    when: (run) =>
      run.neighbors === 0 && isColorful(run.background?.color ?? run.cover?.color) && run.isInWhiteRow(),
  },
  "list-number": {
    grade: "warning",
    reason: "It looks like the number of an item in a list, which was hidden or replaced.",
    when: (run) =>
      isListNumber(run.text) &&
      run.neighbors === 1 &&
      !run.characterBefore &&
      (isOverprinted(run) || !looksBlack(run)),
  },
  "under-bar-with-text": {
    grade: "error",
    reason: "A bar with other text on it covers part of a line.",
    when: (run) =>
      isOverprinted(run) &&
      run.isBar &&
      run.neighbors > 0 &&
      (looksBlack(run) || (isTinted(run) && isTight(run) && !run.splitsWord)),
  },
  "older-stamp": {
    grade: "info",
    reason: "It is an older stamp or heading, under a newer one.",
    when: (run) =>
      isOverprinted(run) &&
      run.inMargin &&
      sharedWords(run.text, `${run.textOnTop} ${run.label}`) >= SAME_WORDING,
  },
  "under-other-text": {
    grade: "warning",
    reason: "Other text is printed on top, so it may only be out of date.",
    when: isOverprinted,
  },
  "under-background": {
    grade: "warning",
    reason: "A photograph or the page's background covers it, which may be an accident of layout.",
    when: (run) =>
      isBackdrop(run) &&
      run.fit < FIT.loose &&
      ((!run.isBar && run.isUnderPhoto()) || (run.bleeds && (run.inMargin || run.hasLogoOnCover()))),
  },
  "covered-date": {
    grade: "error",
    reason: "A black bar covers a date. It is a placeholder only if other pages have it too.",
    when: (run) => run.soleDate === "too-few" && run.isInOtherFont && isRedactionBar(run),
  },
  "under-black-bar": {
    grade: "error",
    reason: "A black bar covers it.",
    when: isRedactionBar,
  },
  "under-banner": {
    grade: "warning",
    reason: "A banner with a logo covers it, which may be an accident of layout.",
    // A browser prints a web page's fixed header over the first lines of each sheet.
    when: (run) => isPanel(run) && run.hasLogoOnCover(),
  },
  "blacked-out-in-line": {
    grade: "error",
    reason: "Whole words are blacked out within a line.",
    // A tablet's markup is one transparent picture as large as the page, so only pixels show the bar in it.
    when: (run) =>
      looksBlack(run) &&
      run.isPlain &&
      run.neighbors > (run.isCutOut ? 0 : 1) &&
      !run.splitsWord &&
      !run.label &&
      /\d|\p{L}.*\p{L}/u.test(run.text),
  },
  "under-picture": {
    grade: "warning",
    reason: "A picture covers it, which may be an accident of layout.",
    when: (run) => isPicture(run) && !(run.isBar && isSnug(run) && run.neighbors > 0),
  },
  "under-black-box": {
    grade: "error",
    reason: "A black box with no text on it covers it.",
    when: (run) => looksBlack(run) && !run.label,
  },
  "under-captioned-shape": {
    grade: "warning",
    reason: "The cover has other text on it, so this may only be out of date.",
    when: (run) => !!run.label,
  },
  "under-adjacent-shape": {
    grade: "warning",
    reason: "It continues under a shape next to it, such as the next cell of a table.",
    when: (run) => run.splitsWord && run.neighbors < 2 && !isTight(run),
  },
  "under-fitted-cover": {
    grade: "error",
    reason: "The cover fits the text, or hides the middle of a line.",
    when: (run) => isSnug(run) || run.neighbors === 2,
  },
  "covered-value": {
    grade: "error",
    reason: "A bar covers a name, date or amount in a table row or after a label.",
    when: (run) => run.isBar && run.isInValuePosition && isSpecific(run.text),
  },
  "under-large-shape": {
    grade: "warning",
    reason: "A much larger shape covers it, which may be an accident of layout.",
    when: () => true,
  },
};
