import type { IdentifierCandidate, IdentifierRule } from "@redact-audit/analysis/plugin";
import { regex } from "regex";

// Rule 5.2(a) lets a filing show the last four digits of a number, and no others.

const MASK = /[Xx*#•●_]/;
const LAST_FOUR_ONLY = /^\D*\d{0,4}$/;
/** An SSN's or ITIN's groups, which need no label. */
const TAXPAYER_FORM = /^\S{3}-\S\S-\S{4}$/;
/** A mask of fewer characters may be a code's own letter. */
const FEWEST_MASKED = 2;
const LABEL =
  /\b(?:ssn|ss#|social\s+security|i?tin|f?ein|(?:tax(?:payer)?|employer)\s+i\.?d(?:entification)?|account|acct|a\/c|checking|savings|loan|card|visa|mastercard|amex|iban)\b\.?/i;
/** "The account ending in 12345678" has no mask, and is shortened all the same. */
const ENDING = new RegExp(
  String.raw`${LABEL.source}[^.;\d]{0,40}\b(?:end(?:ing|s|ed)(?:\s+(?:in|with))?|last\s+\w+\s+digits(?:\s+(?:are|of))?)[\s:#-]*$`,
  "i",
);

/** What a bar leaves of an SSN when it takes only the first group or the last. The bar itself is not text. */
const CUT_SHORT = /^-|-$/;
const SSN_LABEL = /\b(?:ssn|ss#|social\s+security)\b\.?/i;

function showsTooMuch(candidate: IdentifierCandidate): boolean {
  const { text, digits, before } = candidate;
  const masked = [...text].filter((character) => MASK.test(character)).length;
  const compact = text.replace(/[\s-]/g, "");
  // A form's sample is all zeros or nines.
  if (LAST_FOUR_ONLY.test(compact) || /^(?:0+|9+)$/.test(digits)) return false;
  if (CUT_SHORT.test(text)) return candidate.isLabeled(SSN_LABEL);
  if (masked === 0) return ENDING.test(before);
  if (masked < FEWEST_MASKED) return false;
  return (
    (TAXPAYER_FORM.test(text) && candidate.standsAlone()) || candidate.isLabeled(LABEL) || ENDING.test(before)
  );
}

export const partialNumber: IdentifierRule = {
  kind: "partial-number",
  // After a space only a group of the same kind goes on, so that a year or an amount stays out.
  pattern: regex("g")`
    (?<! [\p{L}*•●_] | \d \s? ) - \d\d - \d{4} (?! -? \d )
    |
    (?<! [\p{L}\d\-] ) \d{3} - \d\d - (?! \s* [\dXx*\#•●_] )
    |
    (?<! [\p{L}\d*•●_] | \d [.,\/\-] )
    (?: [\dXx*•●_] | \# (?= [\#\-] ) ) [\dXx*\#•●_]*
    (?: - \n? [\dXx*\#•●_]+ | (?<= \D ) \ [\dXx*\#•●_]{2,} | \ \d{0,2} [Xx*\#•●]{2,} \d* | (?<= \D \ \d{2,4} ) \ \d{4} )*
    (?! [\p{L}\d] | [.,\/] \d )
  `,
  accept: showsTooMuch,
};
