import { findIdentifiers, type IdentifierOptions, type IdentifierRule } from "@redact-audit/analysis/plugin";

/** What messages call each kind. Of two that match the same digits, the earlier wins. */
export const SUBJECTS = {
  iban: "An international bank account number (IBAN)",
  card: "A payment card number",
  "phone-account": "A phone account number",
  routing: "A bank routing number",
  passport: "A passport number",
  license: "A license number",
  ssn: "A Social Security number",
  itin: "A taxpayer identification number (ITIN)",
  ein: "An employer identification number",
  account: "An account number",
  dob: "A date of birth",
  "partial-number": "A shortened number that shows more than its last four digits",
  "partial-dob": "A month or day of birth",
  email: "An email address",
  phone: "A phone number",
  "call-detail": "A call's time, origin or destination",
} as const;

export type Kind = keyof typeof SUBJECTS;
export type Rules = NonNullable<IdentifierOptions["kinds"]>;

export const KINDS = Object.keys(SUBJECTS) as Kind[];

/** What is almost never meant to be public. */
export const DEFAULT_KINDS: Kind[] = ["ssn", "card", "iban"];

/** It comes after `ssn`, so it gets only the numbers that have another label: "File No. 523-41-7789". */
export const possibleSsn: IdentifierRule = {
  kind: "possible-ssn",
  pattern: /(?<!\d)\d{3}-\d\d-\d{4}(?!\d)/g,
  accept: (candidate) => candidate.standsAlone() && findIdentifiers(candidate.text).length > 0,
};

async function ruleOf(kind: Kind): Promise<Rules> {
  switch (kind) {
    case "iban":
    case "card":
    case "itin":
      return [kind];
    case "ssn":
      return [kind, possibleSsn];
    case "partial-number":
      return [(await import("./shortened.ts")).partialNumber];
    case "partial-dob":
      return [(await import("./birth-date.ts")).partialBirthDate];
    case "phone":
      return (await import("./phone.ts")).phoneRules;
    case "dob":
      return [(await import("./birth-date.ts")).birthDate];
    // It is found by its place in a table, and has no shape of its own.
    case "call-detail":
      return [];
    default:
      return [(await import("./rules.ts")).rules[kind]];
  }
}

/** Loads the rules of these kinds and of no other. */
export async function rulesOf(kinds: readonly Kind[]): Promise<Rules> {
  return (await Promise.all(KINDS.filter((kind) => kinds.includes(kind)).map(ruleOf))).flat();
}
