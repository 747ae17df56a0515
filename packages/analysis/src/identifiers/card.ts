import { isAmongBoxes, isColumn } from "./grouping.ts";
import type { IdentifierCandidate, IdentifierRule } from "./rule.ts";

/** Unbroken, in fours, as 4-6-5 or 4-6-4, or a digit to a box. */
const SHAPES =
  /(?<!\d)[2-6](?:\d{12,18}|\d{3}(?:[\s.-]{1,5}\d{4}){2}[\s.-]{1,5}(?:\d{4}(?:[ -]\d{3}(?!\d))?|\d{1,3})|\d{3}[\s.-]{1,5}\d{6}[\s.-]{1,5}\d{4,5}|(?:[ \t|-]{1,5}\d){12,18})(?!\d)/g;
/** The shapes that need no label. Unbroken numbers of other lengths are mostly barcodes and timestamps. */
const USUAL = /^(?:\d{15,16}|\d{4}(?:(?: *\n *| {1,2})\d{3,6}){2,4}|\d{4}(?:(?: ?- ?\n? *)\d{3,6}){2,4})$/;
/** Three digits after four fours are more often the security code than part of the number. */
const BEFORE_CODE = /^(?:\d{4}\D+){3}\d{4}(?=\D\d{3}$)/;

const LABEL =
  /(?<![a-z])(?:(?:credit|debit)?card|visa|master\s?card|amex|american\s+express|discover|diners(?:\s+club)?|jcb|union\s?pay|maestro|cc|ccn|pan|acct|account)(?![a-z])/i;

/** Each network's first digits, and the lengths that it issues. */
const ISSUERS: Record<string, [prefix: RegExp, lengths: number[]]> = {
  visa: [/^4/, [13, 16, 19]],
  mastercard: [/^(?:5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, [16]],
  americanExpress: [/^3[47]/, [15]],
  discover: [/^(?:6011|64[4-9]|65)/, [16, 19]],
  dinersClub: [/^(?:30[0-5]|3[689])/, [14, 16]],
  jcb: [/^35(?:2[89]|[3-8])/, [16, 19]],
  unionPay: [/^62/, [16, 17, 18, 19]],
  maestro: [/^(?:5018|5020|5038|5893|6304|6759|676[1-3])/, [16, 18, 19]],
  mir: [/^220[0-4]/, [16]],
};

/** One number in ten passes Luhn's check by chance. This many failures to each pass show a list of something else. */
const FAILURES_TO_A_PASS = 4;

function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    const value = Number(digits[digits.length - 1 - place]) * (1 + (place % 2));
    sum += (value % 10) + Math.floor(value / 10);
  }
  return sum % 10 === 0;
}

const isIssued = (digits: string): boolean =>
  passesLuhn(digits) &&
  Object.values(ISSUERS).some(([prefix, lengths]) => lengths.includes(digits.length) && prefix.test(digits));

function passesByChance({ text, around }: IdentifierCandidate): boolean {
  const alike = new RegExp(`(?<!\\d)${text.replace(/\d/g, "\\d")}(?!\\d)`, "g");
  const peers = [...new Set(around.match(alike))];
  const passes = peers.filter((peer) => passesLuhn(peer.replace(/\D/g, ""))).length;
  return peers.length - passes > Math.max(passes, 1) * FAILURES_TO_A_PASS;
}

/** Tracking numbers, license keys and rows of figures go on in fours. A date beside a card does not. */
const isAmongFours = ({ text, before, after }: IdentifierCandidate): boolean =>
  text.includes(" ") &&
  (/(?<![\d/.-])(?:(?!19|20)\d{4}|[A-Z]{2}\d\d) $/.test(before) || /^ \d{4}(?![\d/.-])/.test(after));

/** PDF and PostScript write bytes as `<3838373736363535>`, which drawing programs do for each gradient. */
const isHexString = ({ before, after }: IdentifierCandidate): boolean =>
  /<\s*$/.test(before) && /^\s*>/.test(after);

function isOneNumber(candidate: IdentifierCandidate): boolean {
  if (isColumn(candidate.text) || isAmongBoxes(candidate)) return false;
  if (candidate.isLabeled(LABEL)) return true;
  return (
    USUAL.test(candidate.text) &&
    !isAmongFours(candidate) &&
    !isHexString(candidate) &&
    candidate.standsAlone() &&
    !passesByChance(candidate)
  );
}

export const card: IdentifierRule = {
  kind: "card",
  pattern: SHAPES,
  accept(candidate) {
    const number = [candidate.text.match(BEFORE_CODE)?.[0], candidate.text].find(
      (text) => text && isIssued(text.replace(/\D/g, "")),
    );
    return number !== undefined && isOneNumber(candidate) && number.length;
  },
};
