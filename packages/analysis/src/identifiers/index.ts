import { Candidate } from "./candidate.ts";
import { card } from "./card.ts";
import { iban } from "./iban.ts";
import { plainText } from "./plain.ts";
import type { Identifier, IdentifierOptions, IdentifierRule } from "./rule.ts";
import { itin, ssn } from "./taxpayer.ts";

const RULES = { iban, card, ssn, itin };
const NEVER_PUBLIC = ["iban", "card", "ssn"] as const;

/** Each of our own kinds has nine digits close together, which most pages lack. */
const NINE_DIGITS = /\d(?:[\s.|/-]{0,6}\d){8}/;

function* rangesOf(rule: IdentifierRule, plain: string, options: IdentifierOptions) {
  const { pattern } = rule;
  if (!pattern.global) throw new TypeError(`The pattern of ${rule.kind} needs the g flag.`);
  for (let from = 0; ; ) {
    pattern.lastIndex = from;
    const match = pattern.exec(plain);
    if (!match) return;
    const verdict = rule.accept(new Candidate(plain, match.index, match[0], options));
    const length = verdict === true ? match[0].length : Number(verdict);
    if (length > 0) yield [match.index, match.index + length];
    // A rejected match may contain the start of a real one.
    const [first = " "] = match[0];
    from = match.index + (length || first.length);
  }
}

/**
 * The numbers in a text that are almost never meant to be public, in order: Social Security numbers,
 * payment cards and IBANs. Each is validated, and a shape that other numbers share needs a label.
 */
export function findIdentifiers(text: string, options: IdentifierOptions = {}): Identifier[] {
  const plain = plainText(text);
  const hasLongNumber = NINE_DIGITS.test(plain);
  const found: Identifier[] = [];
  let taken: Uint8Array | undefined;
  for (const kind of options.kinds ?? NEVER_PUBLIC) {
    if (typeof kind === "string" && !hasLongNumber) continue;
    const rule = typeof kind === "string" ? RULES[kind] : kind;
    for (const [start, end] of rangesOf(rule, plain, options)) {
      taken ??= new Uint8Array(text.length);
      if (taken.subarray(start, end).includes(1)) continue;
      taken.fill(1, start, end);
      found.push({ kind: rule.kind, text: text.slice(start, end), start, end });
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

/** Whether the text holds a number that is almost never meant to be public. */
export const hasIdentifier = (text: string): boolean => findIdentifiers(text).length > 0;
