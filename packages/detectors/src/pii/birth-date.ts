import type { IdentifierRule } from "@redact-audit/core/plugin";
import { pattern, regex } from "regex";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH = pattern(`(?: ${MONTHS.join(" | ")} ) [a-z]{0,6} \\.?`);
const DAY = pattern`\d\d? (?: st | nd | rd | th )?`;
const STROKE = pattern`\s? [\/.\-] \s?`;

/** A day, a month and a year. The year alone may be public. */
const FULL_DATE = regex("gi")`
  (?<! [a-z\d] )
  (?: \d\d? ${STROKE} \d\d? ${STROKE} \d\d (?: \d\d )?
    | \d{4} ${STROKE} \d\d? ${STROKE} \d\d?
    | ${MONTH} [\s\-]? ${DAY} [,\s\-]{1,3} \d{4}
    | ${DAY} (?: \s day )? (?: \s of )? [\s\/\-]? ${MONTH} [,\s\/\-]{0,2} \d\d (?: \d\d )?
    | \d\d \s \d\d \s \d{4}
    | \d (?: [\ \t\/]{0,3} \d ){7}
  )
  (?! \d )
`;

const LABEL =
  /\b(?:d\.?o\.?b\b|date\s+of\s+birth|birth\s*(?:date|day)|born\b(?:\s(?:in|at)\s[^\d.;]{1,40}?(?<!\band\b.*)\son\b)?|fecha\s+de\s+nacimiento)/i;

const EARLIEST_YEAR = 1880;
const LATEST_YEAR = 2099;
const CENTURY = 100;

function isDate(year: number, month: number, day: number): boolean {
  const full = year < CENTURY ? 2000 + year : year;
  const date = new Date(Date.UTC(full, month - 1, day));
  return (
    full >= EARLIEST_YEAR &&
    full <= LATEST_YEAR &&
    date.getUTCMonth() === month - 1 &&
    date.getUTCDate() === day
  );
}

/** The ways to read a date's numbers as three. */
function partsOf(text: string): number[][] {
  const numbers = text.match(/\d+/g) ?? [];
  const month = MONTHS.findIndex((name) => text.toLowerCase().includes(name)) + 1;
  if (month > 0) return [[month, ...numbers.map(Number)]];
  if (/^\d+\D+\d+\D+\d+$/.test(text)) return [numbers.map(Number)];
  return [/(..)(..)(....)/, /(....)(..)(..)/].map(
    (cut) => cut.exec(numbers.join(""))?.slice(1).map(Number) ?? [],
  );
}

export const birthDate: IdentifierRule = {
  kind: "dob",
  pattern: FULL_DATE,
  accept: (candidate) =>
    partsOf(candidate.text).some(([a, b, c]) => isDate(c, a, b) || isDate(c, b, a) || isDate(a, b, c)) &&
    candidate.isLabelled(LABEL),
};
