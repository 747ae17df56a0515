import type { IdentifierOptions } from "@redact-audit/core/plugin";

/** What messages call each kind. Of two that match the same digits, the earlier wins. */
export const SUBJECTS = {
  iban: "An IBAN",
  card: "A payment card number",
  "phone-account": "A phone account number",
  routing: "A bank routing number",
  passport: "A passport number",
  licence: "A licence number",
  ssn: "A Social Security number",
  itin: "A taxpayer number (ITIN)",
  ein: "An employer identification number",
  account: "An account number",
  dob: "A date of birth",
  email: "An email address",
  phone: "A phone number",
  "call-detail": "A call's time, origin or destination",
} as const;

export type Kind = keyof typeof SUBJECTS;
export type Rules = NonNullable<IdentifierOptions["kinds"]>;

export const KINDS = Object.keys(SUBJECTS) as Kind[];

/** What is almost never meant to be public. */
export const DEFAULT_KINDS: Kind[] = ["ssn", "card", "iban"];

async function ruleOf(kind: Kind): Promise<Rules> {
  switch (kind) {
    case "iban":
    case "card":
    case "ssn":
    case "itin":
      return [kind];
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
