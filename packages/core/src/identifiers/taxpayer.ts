import { isAmongBoxes, isColumn } from "./grouping.ts";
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

function isSetAsOne(candidate: IdentifierCandidate): boolean {
  const { text, before, after } = candidate;
  if (isColumn(text) || isAmongBoxes(candidate) || /\d-$/.test(before) || /^-\d/.test(after)) return false;
  const isDashed = DASHED.test(text) || DASHED_BOXES.test(text);
  return (isDashed && candidate.standsAlone()) || candidate.isLabelled(LABEL) || LABEL_AFTER.test(after);
}

const taxpayerRule = (kind: string, issued: RegExp): IdentifierRule => ({
  kind,
  pattern: SHAPES,
  accept: (candidate) => issued.test(candidate.digits) && isSetAsOne(candidate),
});

export const ssn = taxpayerRule("ssn", ISSUED_SSN);
export const itin = taxpayerRule("itin", ISSUED_ITIN);
