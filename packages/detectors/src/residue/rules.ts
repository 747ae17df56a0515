import type { Observation } from "@redact-audit/analysis/plugin";
import { defineRules, withAdvice } from "../grading/rules.ts";

export const RULES = defineRules({
  "identifier-outside-page": ["error", "A personal identifier is stored in the file outside the page text."],
  "old-content-under-bar": ["error", "An old copy of what this bar covers is still in the file."],
  "old-content-at-marker": ["error", "Words that the page marks as removed are still in the file."],
  "old-content-in-gap": ["error", "Words that were cut out of a line are still in the file."],
  "old-content-transparent": [
    "error",
    "Words in a picture were made transparent, and their pixels are still there.",
  ],
  "old-content-cropped": [
    "error",
    "The picture was cropped, but the words that were cut off are still in the file.",
  ],
  "old-content-erased": ["warning", "Content that was erased from the page is still in the file."],
  "old-content-in-font": [
    "warning",
    "A font in the file still has letters that no page uses, and they may spell redacted words.",
  ],
  "old-content-replaced": ["warning", "An earlier wording is still in this redacted file."],
  "old-content-edited": ["info", "An earlier wording or picture is still in the file."],
  "old-content-off-page": ["warning", "Text that does not appear on any page is still in the file."],
  "old-content-trivial": ["info", "Removed content is still in the file, but it is too little to matter."],
  "deleted-text-redacted-file": ["warning", "Deleted or changed text is still in this redacted file."],
  "deleted-text": ["info", "Deleted or changed text is still in the file."],
  "redacted-words-copied": ["error", "Words that were redacted from the page appear elsewhere in the file."],
  "redacted-words-possible": ["warning", "Words elsewhere in the file may be the ones that were redacted."],
  "link-on-bar": ["error", "The words of a link were redacted, but its address is still in the file."],
  "hidden-field-on-bar": ["error", "A hidden form field at a redaction bar still has its value."],
  "deleted-mark-on-bar": ["error", "A deleted Redact mark still holds the words that it marked."],
  "original-attached": ["error", "An attachment has the same passage without the redaction."],
  "link-target-on-bar": ["warning", "A link at a redaction leads to a name that the page does not show."],
  "comment-on-bar": ["warning", "A comment at a redaction has words that the page does not show."],
  "bookmark-at-bar": [
    "warning",
    "A bookmark or destination leads to a redaction, and says more than the page.",
  ],
  "value-of-redacted-field": ["warning", "A stored value belongs to a field that was redacted on the page."],
  "line-repeated-unredacted": ["warning", "A line that is redacted on another page is printed in full here."],
  "sorted-entry-redacted": [
    "warning",
    "A redacted entry keeps its place in an alphabetical list, which shows how it begins.",
  ],
  "alt-text-of-redaction": ["error", "Redacted content is still in the file as accessibility text."],
  "alt-text-of-removed-content": ["warning", "Content was removed, but its accessibility text was not."],
  "alt-text-unused": ["info", "Accessibility text describes something that is not on the page."],
});

export const CODES = withAdvice(RULES, [
  [
    "Save a new copy (Save As, not Save) with hidden data removed, which drops earlier versions and thumbnails. `audit fix` does this.",
    "old-content-under-bar",
    "old-content-at-marker",
    "old-content-in-gap",
    "old-content-erased",
    "old-content-replaced",
    "old-content-off-page",
    "deleted-text-redacted-file",
    "deleted-mark-on-bar",
  ],
  [
    "Paint over the words or crop them off, then export the picture as a new file with no transparency and no metadata.",
    "old-content-transparent",
    "old-content-cropped",
  ],
  [
    "Add --reveal to see the letters. If they give something away, print the redacted file to a new PDF, which rebuilds its fonts.",
    "old-content-in-font",
  ],
  ["Delete the link as well as its words, then save a new copy.", "link-on-bar", "link-target-on-bar"],
  [
    "Clear the field's value or the property, then save a new copy.",
    "hidden-field-on-bar",
    "value-of-redacted-field",
  ],
  ["Redact the same words wherever the line is repeated.", "line-repeated-unredacted"],
  ["Delete the whole entry from the list, or move it to the end.", "sorted-entry-redacted"],
  [
    "Delete or rewrite the alternative text in the document's accessibility tags, then save a new copy.",
    "alt-text-of-redaction",
    "alt-text-of-removed-content",
  ],
]);

export interface Leftover extends Observation {
  /** The check that found it, where several rules grade that check's results. The default is the code. */
  check?: string;
}
