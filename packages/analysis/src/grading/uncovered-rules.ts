import { foldText } from "@redact-audit/core/text/fold";
import { isAnchorTag, isFormWording } from "../definitions/form-wording.ts";
import { isRedactionLabel, isSpecific } from "../definitions/wording.ts";
import type { RuleTable } from "./rule.ts";
import type { RunContext } from "./run-context.ts";

/** Typesetters hide a letter or two to make room, or to line things up. */
const FEWEST_LETTERS = 3;
/** A smear has this much contrast, out of 255. Print goes through far more than this share of it in one pixel. */
const FAINTEST_BLUR = 10;
const SOFTEST_EDGE = 0.45;
/** Acrobat's add-in for Word marks footnotes and bookmarks with such codes, in 1-point type: 24F, 0B. */
const WORD_ANCHOR = /^(?:\d+[A-Z] ?)+$/;

/** An age or initials between two words, and not a spacer such as "00" or "ii". */
const isShortWord = ({ text, neighbors, splitsWord }: RunContext): boolean =>
  neighbors === 2 && !splitsWord && /^(?:[1-9]\d|\p{Lu}\.\p{Lu}\.)$/u.test(text);
/** A form's label opens its line, in a font of its own, and ends with a colon that the font may not map. */
const isLabelOfValue = (run: RunContext): boolean =>
  !run.characterBefore && run.isInOtherFont && /[:\ufffd]$/.test(run.text) && !isSpecific(run.text);
/**
 * A browser prints blurred text as a picture of the smear, with the text itself on it and unpainted. A heading
 * that is filled with a gradient can look as smooth, because mupdf paints the gradient without its mask.
 */
const isBlurred = ({ cause, background, patches }: RunContext): boolean =>
  (cause === "transparent" || cause === "invisible") &&
  patches.some(({ paint }) => paint.kind === "image" || paint.masked) &&
  !patches.some(({ paint }) => paint.kind === "fill" && paint.pattern) &&
  !!background &&
  background.contrast >= FAINTEST_BLUR &&
  background.steepest < SOFTEST_EDGE * background.contrast;
/** A word in one color that runs off its dark background was not hidden on purpose. */
const isDeliberate = (run: RunContext): boolean =>
  (!run.splitsWord || run.isRestyled) && !foldText(run.textOnTop) && !isLabelOfValue(run);
/** Only a mask's shape distinguishes its letters from a bar, and mupdf does not report a mask that is inverted. */
const isOnMask = (run: RunContext): boolean =>
  run.cause === "transparent" && run.patches.some(({ paint }) => paint.masked);

/** For text that is hidden with nothing on top of it. It is an error where it was taken out of a visible line. */
export const UNCOVERED_RULES: RuleTable<RunContext> = {
  "cropped-body": {
    grade: "warning",
    reason: "The page was cropped, and the part that was cut off is still in the file.",
    when: (run) => run.isCroppedBody,
  },
  "off-page": {
    grade: "info",
    reason: "It is off the page.",
    when: (run) => run.cause === "off-page",
  },
  "blurred-text": {
    grade: "error",
    reason: "The page shows it blurred.",
    when: (run) => isBlurred(run) && !run.isDrawn?.(),
  },
  "few-letters": {
    grade: "info",
    reason: "It is only a letter or two.",
    when: (run) => foldText(run.text).length < FEWEST_LETTERS && !isShortWord(run),
  },
  "anchor-tag": {
    grade: "info",
    reason: "It is a tag for a signing, mail-merge or conversion program.",
    when: (run) => isAnchorTag(run.text) || (run.cause === "tiny" && WORD_ANCHOR.test(run.text)),
  },
  "hidden-under-label": {
    grade: "error",
    reason: "A redaction label, an exemption code or a pseudonym is printed in its place.",
    when: (run) => isRedactionLabel(run.textOnTop),
  },
  "text-for-graphic": {
    grade: "info",
    reason: "It stands for what is drawn there, for searching or for screen readers.",
    when: (run) =>
      isOnMask(run) || ((run.cause === "invisible" || run.cause === "transparent") && !run.isPlain),
  },
  "hidden-at-bar": {
    grade: "error",
    reason: "A redaction bar is in the same place.",
    when: (run) => run.isAtBar(),
  },
  "overflows-frame": {
    grade: "info",
    reason: "It runs past the edge of its frame.",
    when: (run) => run.cause === "clipped" && (run.neighbors < 2 || run.splitsWord),
  },
  "hidden-indent": {
    grade: "info",
    reason: "It repeats visible words, which typists do to indent a line.",
    when: (run) => run.neighbors === 1 && !run.characterBefore && run.isVisibleElsewhere(),
  },
  "hidden-form-label": {
    grade: "info",
    reason: "It is a form's own label or prompt.",
    when: (run) => run.neighbors < 2 && !run.characterBefore && isFormWording(run.text),
  },
  "hidden-in-line": {
    grade: "error",
    reason: "It is missing from a line of visible text.",
    when: (run) => isDeliberate(run) && run.neighbors > (run.inMargin ? 1 : 0),
  },
  "hidden-in-margin": {
    grade: "info",
    reason: "It is in the margin, where printers put their marks.",
    when: (run) => run.inMargin,
  },
  "hidden-value": {
    grade: "error",
    reason: "It is a name, date or amount that is missing from a table row or after a label.",
    when: (run) =>
      isDeliberate(run) && run.isInValuePosition && isSpecific(run.text) && !run.isVisibleElsewhere(),
  },
  "hidden-continuation": {
    grade: "error",
    reason: "It continues text that is missing from the line above or below.",
    when: (run) => !!run.continuesError,
  },
  "hidden-standalone": {
    grade: "warning",
    reason: "It is separate from the visible text.",
    when: () => true,
  },
};
