import { isAmongBoxes, isColumn } from "./grouping.ts";
import { OTHER_NUMBER } from "./other-labels.ts";
import type { IdentifierCandidate, IdentifierRule } from "./rule.ts";

/** In groups of three, two and four, or a digit to a box. */
const SHAPES = /(?<!\d)\d(?:\d\d[\s.|/-]{0,6}\d\d[\s.|/-]{0,6}\d{4}|(?:[ \t|-]{1,5}\d){8})(?!\d)/g;
/** The shapes that need no label: dashes in both places, set alike or at a line end. */
const DASHED = /^\d{3}(?:(?: ?- ?\n *|\n?-)\d\d(?: ?- ?\n *|\n?-)|- \d\d- ?|-\d\d- | - \d\d - )\d{4}$/;
const DASHED_BOXES = /^(?:\d\s){3}-\s(?:\d\s){2}-(?:\s\d){4}$/;

/** "Social Security" alone also heads a row of the budget. */
const LABEL =
  /(?<![a-z])(?:(?:ssa?n|s\.s\.n|ss ?(?:no|number)|i?tin|tax(?:payer)?\s+id(?:entification)?|soc(?:ial|\.)?[\s-]*sec(?:urity|\.)?\s*(?:account\s+|card\s+)?(?:number|num|nbr|no)|seguro\s+social)(?![a-z])|(?:s\.?s\.?|soc(?:ial|\.)?\s*sec(?:urity|\.)?)\s*#|social\s+security(?=:| is))/i;

const LABEL_AFTER = /^ ?\((?:ssn|i?tin)\)/i;

/** The Social Security Administration issues no area 000, 666 or 9xx, no group 00 and no serial 0000. */
const ISSUED_SSN = /^(?!000|666|9)\d{3}(?!00)\d\d(?!0000)/;
/** The IRS starts an ITIN with 9, and keeps it to these groups. */
const ISSUED_ITIN = /^9\d\d(?:5\d|6[0-5]|7\d|8[0-8]|9[0-24-9])/;

/** The IRS gives other taxpayers, such as children being adopted, numbers in other groups. */
const ANY_TIN = /^9\d\d(?!00)\d\d(?!0000)/;

const isLabeled = (candidate: IdentifierCandidate): boolean =>
  candidate.isLabeled(LABEL) || LABEL_AFTER.test(candidate.after);

function isOneNumber(candidate: IdentifierCandidate): boolean {
  const { text, before, after } = candidate;
  if (isColumn(text) || isAmongBoxes(candidate) || /\d-$/.test(before) || /^-\d/.test(after)) return false;
  const isDashed = DASHED.test(text) || DASHED_BOXES.test(text);
  return (isDashed && candidate.standsAlone() && !candidate.isLabeled(OTHER_NUMBER)) || isLabeled(candidate);
}

export const ssn: IdentifierRule = {
  kind: "ssn",
  pattern: SHAPES,
  accept: (candidate) => ISSUED_SSN.test(candidate.digits) && isOneNumber(candidate),
};

export const itin: IdentifierRule = {
  kind: "itin",
  pattern: SHAPES,
  accept: (candidate) =>
    (ISSUED_ITIN.test(candidate.digits) || (ANY_TIN.test(candidate.digits) && isLabeled(candidate))) &&
    isOneNumber(candidate),
};
