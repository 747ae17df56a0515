import type { IdentifierCandidate, IdentifierRule } from "@redact-audit/analysis/plugin";
import { isValidPhoneNumber } from "libphonenumber-js/max";
import { pattern, regex } from "regex";

/** No area code has 9 in the middle, and x11 is a service, as an area or as an exchange. */
const AREA = pattern`(?! \d11 ) [2-9] [0-8] \d`;
const EXCHANGE = pattern`(?! \d11 ) [2-9] \d\d`;
const BREAK = pattern`(?: \ ? [.\-\/·•] [\ \n]? | [\ \n] )`;

const NORTH_AMERICAN = regex("g")`
  (?<! \d )
  (?: \+? 1 ${BREAK}? )? (?: \( \ ? ${AREA} \ ? \) | ${AREA} ) ${BREAK}? ${EXCHANGE} ${BREAK}? \d{4}
  (?! \d )
`;
const LOCAL = regex("g")`(?<! [\d\-] ) ${EXCHANGE} [.\-] \d{4} (?! -? \d )`;
const INTERNATIONAL = regex(
  "g",
)`(?<! [\w.,] ) (?: \+ \ ? | 011 [\ \-]? | 00 ) [2-9] (?: [\ \n.\-\(\)\/]{0,2} \d ){6,16}`;

const LABEL =
  /\b(?:(?:tele|cell)?phone|tel|ph|fax|facsimile|mobile|cell|call(?:ed)?|dial(?:l?ed)?|sms|contact)\b/i;
const EXTENSION = /^(?:x|ext)/i;

function isNorthAmerican(candidate: IdentifierCandidate): boolean {
  const { text, before, after } = candidate;
  if (/^\+|\(/.test(text) || candidate.isLabeled(LABEL)) return true;
  // Ten digits with no break, or with one, are as often an amount, a decimal or a code.
  if (!/\d{3}\D+\d{3}\D+\d{4}$/.test(text) || /\n.*\n/.test(text)) return false;
  const isAmongFigures =
    /^[\d\s]+$/.test(text) && (/(?:^|\s)\d{1,4} $/.test(before) || /^ \d+(?:\s|$)/.test(after));
  return !isAmongFigures && (EXTENSION.test(after) || /^\/\d{3}\D/.test(after) || candidate.standsAlone());
}

/** The library knows each country's lengths and ranges. Other figures may follow, so the longest valid number wins. */
function internationalLength(candidate: IdentifierCandidate): number {
  const { text } = candidate;
  if (!text.startsWith("+") && !/^011[ -]/.test(text) && !candidate.isLabeled(LABEL)) return 0;
  const dialed = text.replace(/^(?:011|00)/, (prefix) => "+".padEnd(prefix.length)).replaceAll("\n", " ");
  const ends = Array.from(dialed.matchAll(/\d(?!\d)/g), ({ index }) => index + 1);
  return ends.findLast((end) => isValidPhoneNumber(dialed.slice(0, end))) ?? 0;
}

export const phoneRules: IdentifierRule[] = [
  { kind: "phone", pattern: INTERNATIONAL, accept: internationalLength },
  { kind: "phone", pattern: NORTH_AMERICAN, accept: isNorthAmerican },
  { kind: "phone", pattern: LOCAL, accept: (candidate) => candidate.isLabeled(LABEL) },
];
