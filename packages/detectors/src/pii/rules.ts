import type { IdentifierCandidate, IdentifierRule } from "@redact-audit/analysis/plugin";
import { regex } from "regex";

const NINE_DIGITS = regex`\d{9} | \d (?: [\ \t]{1,3} \d ){8}`;

/** Groups of letters and digits. Only digits go on after a space, so that the next word stays out. */
const CODE = regex("g")`
  (?<! [\w*•$€£] | [\w*•]- | \d[.,\/] )
  (?: [A-Z]{1,4} [\ \-] | [A-Z]{1,7} )? \d [A-Z\d]* (?: -\n? [A-Z\d]+ | \ \d+ (?! [\w\/] | [.,]\d ) )*
  (?! [\w*•%] | [.,\/\-] \w )
`;

/** All but the last four digits are struck out. */
const SHORTENED = /^X+[ -]?\d|XX/;
const DATE = /^(?:\d\d?-\d\d?-(?:19|20)\d\d|(?:19|20)\d\d-(?:\d\d-\d\d|(?:19|20)\d\d))$/;
const NUMBER = String.raw`\s*(?:(?:number|num|nbr|no|id)\b|#)`;

/** The IRS has given these prefixes to no campus. */
const UNUSED_EIN_PREFIX = /^(?:0[07-9]|1[7-9]|2[89]|49|69|7[089]|89|9[67])/;
const EIN_LABEL = /\b(?:f?ein|tin|(?:employer|tax(?:payer)?|federal)(?:'s|’s)?\s+i\.?d(?:entification)?)\b/i;

/** The Federal Reserve's districts, the same for thrifts and for electronic payments, and traveler's checks. */
const ROUTING_PREFIX = /^(?:0\d|1[0-2]|2[1-9]|3[0-2]|6[1-9]|7[0-2]|80)(?!0{7})/;
const ROUTING_WEIGHTS = [3, 7, 1];
const ROUTING_LABEL = /\b(?:routing|aba|rtn|transit|r\/t)\b|⑆/i;

function hasRoutingChecksum(digits: string): boolean {
  const weighted = [...digits].map(
    (digit, at) => Number(digit) * ROUTING_WEIGHTS[at % ROUTING_WEIGHTS.length],
  );
  return weighted.reduce((sum, value) => sum + value, 0) % 10 === 0;
}

/** A code with no check digit, which is recognized only by its label and its length. */
function labeledCode(kind: string, label: RegExp, size: RegExp): IdentifierRule {
  const accept = (candidate: IdentifierCandidate): boolean => {
    const { text } = candidate;
    if (SHORTENED.test(text) || DATE.test(text) || /^(?:NO|ID|IS|OF)\b/.test(text)) return false;
    return size.test(text.replace(/[\s-]/g, "")) && candidate.isLabeled(label);
  };
  return { kind, pattern: CODE, accept };
}

export const rules = {
  ein: {
    kind: "ein",
    pattern: regex(
      "g",
    )`(?<! \d | \+ \d{1,3} \s ) (?: \d\d \s? [\-\s] \s? \d{7} | \d \s \d \s - (?: \s \d ){7} | ${NINE_DIGITS} ) (?! -? \d )`,
    accept: (candidate) =>
      !UNUSED_EIN_PREFIX.test(candidate.digits) &&
      ((/^\d\d-\n?\d{7}$/.test(candidate.text) && candidate.standsAlone()) || candidate.isLabeled(EIN_LABEL)),
  },
  routing: {
    kind: "routing",
    pattern: regex(
      "g",
    )`(?<! \d ) (?: ${NINE_DIGITS} | \d{4} [\ \-] \d{4} [\ \-] \d | \d{3} [\ \-] \d{3} [\ \-] \d{3} ) (?! \d )`,
    accept: (candidate) =>
      ROUTING_PREFIX.test(candidate.digits) &&
      hasRoutingChecksum(candidate.digits) &&
      candidate.isLabeled(ROUTING_LABEL),
  },
  account: labeledCode(
    "account",
    new RegExp(
      String.raw`\b(?:account|acct|a/c|checking|savings)\b\.?(?:${NUMBER}|(?=(?: is| was)?[\s:]*(?:,|$)))|\bloan${NUMBER}`,
      "i",
    ),
    /^(?=(?:\D*\d){5})\w{5,24}$/,
  ),
  passport: labeledCode("passport", /\bpassport(?:\s+(?:card|book))?\b/i, /^(?=(?:\D*\d){2})\w{6,9}$/),
  license: labeledCode(
    "license",
    new RegExp(
      String.raw`\b(?:(?:driv(?:er['’]?s?|ing)|operator['’]?s?)\s+lic(?:en[cs]e)?\b|lic(?:en[cs]e|\.)?${NUMBER}|(?:c?dl|dln|oln|d\.l)\b)`,
      "i",
    ),
    /^(?=(?:\D*\d){4})\w{5,18}$/,
  ),
  email: {
    kind: "email",
    pattern: regex("g")`
      (?<! [\p{L}\d_%+\-] ) [\p{L}\d] (?: \.? [\p{L}\d_%+'\-] ){0,63}
      @ \n? (?: [\p{L}\d] (?: [\p{L}\d] | -\n? ){0,62} \. ){1,8} \p{L}{2,24} (?! [\p{L}\d] )
    `,
    // Pictures for dense screens are called logo@2x.png, and mail programs call theirs image001.png@….
    accept: ({ text }) => !/\.(?:png|jpe?g|gif|svg|webp)(?:$|@)/i.test(text),
  },
  "phone-account": {
    kind: "phone-account",
    pattern: regex("g")`(?<! \w | \d- ) \d{9} \ ? - \s? \d{5} (?! \w | -\d )`,
    accept: () => true,
  },
} satisfies Record<string, IdentifierRule>;
