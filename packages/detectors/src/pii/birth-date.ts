import type { IdentifierRule } from "@redact-audit/analysis/plugin";
import { pattern, regex } from "regex";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH = pattern(`(?: ${MONTHS.join(" | ")} ) [a-z]{0,6} \\.?`);
const DAY = pattern`\d\d? (?: st | nd | rd | th )?`;
const SEPARATOR = pattern`\s? [\/.\-] \s?`;

/** A day, a month and a year. The year alone may be public. */
const FULL_DATE = regex("gi")`
  (?<! [a-z\d] )
  (?: \d\d? ${SEPARATOR} \d\d? ${SEPARATOR} \d\d (?: \d\d )?
    | \d{4} ${SEPARATOR} \d\d? ${SEPARATOR} \d\d?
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
    candidate.isLabeled(LABEL),
};

const MONTH_NAME = pattern`(?: jan(?:uary)? | feb(?:ruary)? | mar(?:ch)? | apr(?:il)? | may | june? | july?
  | aug(?:ust)? | sep(?:t(?:ember)?)? | oct(?:ober)? | nov(?:ember)? | dec(?:ember)? ) \.?`;
const PARTIAL_LABEL = new RegExp(
  String.raw`\bborn\s+in\b|\bmonth\s+(?:and\s+year\s+)?of\s+birth|\bbirth\s+month|${LABEL.source}`,
  "i",
);
const MASKED = pattern`[x*\#_]{1,4}`;
const NUMBER = pattern`(?: 0?[1-9] | [12]\d | 3[01] )`;
const YEAR = pattern`(?: 19 | 20 ) \d\d`;
/** "The idea was born in May 2019" is no person's birth. */
const OF_A_THING =
  /\b(?:idea|project|company|program(?:me)?|movement|organi[sz]ation|it)\s+was\s+born\b[^.]*$/i;

/** A month or a day of birth. Rule 5.2(a) lets a filing show the year alone. */
export const partialBirthDate: IdentifierRule = {
  kind: "partial-dob",
  pattern: regex("gi")`
    (?<! [a-z\d\/\-] )
    (?: ${MONTH_NAME} (?: \s (?: of | ${MASKED} ) )? ,? \s ${YEAR}
      | ${MONTH_NAME} \s ${NUMBER} (?: st | nd | rd | th )? (?: ,? \s ${MASKED} )?
      | ${NUMBER} (?: st | nd | rd | th )? (?: \s of )? \s ${MONTH_NAME}
      | (?: ${NUMBER} ${SEPARATOR} ${MASKED} | ${MASKED} ${SEPARATOR} ${NUMBER} ) ${SEPARATOR} (?: ${YEAR} | \d\d | ${MASKED} )
      | ${NUMBER} ${SEPARATOR} ${NUMBER} ${SEPARATOR} ${MASKED}
      | (?: 0?[1-9] | 1[0-2] ) (?: [\/\-] ${YEAR} | \/ ${NUMBER} )
      | ${YEAR} - (?: 0[1-9] | 1[0-2] ) (?: - ${MASKED} )?
    )
    (?! [a-z\d] | [\/\-] \w )
  `,
  accept: (candidate) => candidate.isLabeled(PARTIAL_LABEL) && !OF_A_THING.test(candidate.before),
};
