import { foldText, type ink } from "@redact-audit/analysis/plugin";
import { codesOf, defineRules } from "../grading/rules.ts";

const UNREADABLE = "OCR cannot read it, but a person might";

export const RULES = defineRules({
  "scan-text-under-cover": ["error", "Its text can be read."],
  "scan-ink-under-cover": ["error", `${UNREADABLE}: it may be a signature, a face or handwriting.`],
  "handwriting-under-cover": ["warning", "It looks like a signature or handwriting."],
  "picture-text-under-cover": [
    "warning",
    "Nothing else suggests a redaction, so the cover may only hide a logo or tidy the picture.",
  ],
  "scan-text-under-caption": ["warning", "Other text is printed on top, so it may just be outdated."],
  "same-text-visible": ["info", "The same words are visible on top."],
  "drawn-text-on-cover": ["error", "Its text can be read."],
  "text-layer-under-bar": ["error"],
  "text-layer-not-erased": ["error"],
  "text-layer-isolated-word": [
    "warning",
    "It stands alone and is short or not a known word, so OCR may have misread a smudge.",
  ],
  "text-layer-stray-word": [
    "info",
    "Nothing suggests a redaction here, so it is probably an OCR or layout error.",
  ],
  "text-layer-mismatch": [
    "warning",
    "Most of that text does not match the image, so this may be accidental.",
  ],
  "placeholder-date": ["info", "The same date is under every bar, so it is a placeholder."],
  "identifier-under-image": ["error"],
  "text-under-image": ["warning", "This may be an accident of layout."],
  "text-through-marker": ["error"],
  "text-on-dark-shading": [
    "warning",
    "The patch is shaped like a heading or a cell of a table, so it may only be shading that scanned dark.",
  ],
  "ink-through-marker": ["warning", `${UNREADABLE}.`],
});

export const CODES = codesOf(RULES, {
  "scan-text-under-cover": "The scanned image under a cover was not erased, and OCR can read its text.",
  "scan-ink-under-cover": "The scanned image under a redaction still has ink or a photograph.",
  "picture-text-under-cover":
    "A light cover hides words in a picture on a designed page, with no other sign of a redaction.",
  "drawn-text-on-cover": "OCR can read outlined or pictured letters on a box of their own color.",
  "text-layer-under-bar": "The image has a bar where its searchable text still has words.",
  "text-layer-not-erased": "The image is blank where its searchable text still has words.",
  "identifier-under-image": "An image of something else covers a personal identifier.",
  "text-under-image": "An image of something else covers text, which may be an accident of layout.",
  "text-through-marker": "OCR can read text through marker ink.",
  "text-on-dark-shading":
    "OCR can read text on a very dark heading or cell of a table, which may only be shading.",
  "ink-through-marker": "Print shows through marker ink. OCR cannot read it, but a person might.",
});

/** The confidence of a finding whose ink OCR could not read. */
export const UNREAD_CONFIDENCE = 0.5;
/** OCR output counts as print from this confidence and this many letters. Noise falls short of one or both. */
const MIN_CONFIDENCE = 0.6;
const MIN_LETTERS = 3;

export const isConfident = ({ text, confidence }: ink.ReadLine): boolean =>
  confidence >= MIN_CONFIDENCE && foldText(text).length >= MIN_LETTERS;
