import type { IdentifierRule } from "./rule.ts";

/** The countries of the IBAN registry, by the length of their numbers. */
const COUNTRIES: Record<number, string> = {
  15: "NO",
  16: "BE",
  18: "DK FI FK FO GL NL SD",
  19: "MK SI",
  20: "AT BA EE KZ LT LU MN XK",
  21: "CH HR LI LV",
  22: "BG BH CR DE GB GE IE ME RS VA",
  23: "AE GI IL IQ OM SO TL",
  24: "AD CZ ES MD PK RO SA SE SK TN VG",
  25: "LY PT ST",
  26: "IS TR",
  27: "BI DJ FR GR IT MC MR SM",
  28: "AL AZ BY CY DO GT HN HU LB NI PL SV",
  29: "BR EG PS QA UA",
  30: "JO KW MU YE",
  31: "MT SC",
  32: "LC",
  33: "RU",
};
const LENGTHS = new Map(
  Object.entries(COUNTRIES).flatMap(([length, codes]) =>
    codes.split(" ").map((code) => [code, Number(length)] as const),
  ),
);

/** These have digits alone after the country, and a hexadecimal id can start as they do. */
const HEXADECIMAL = /^(?:AE|BA|BE|DE|EE).*[A-Z]/;
/** As many characters as the longest has: `accept` cuts it to its country's length. */
const SHAPES = /(?<![A-Za-z\d])[A-Za-z]\s?[A-Za-z]\s?\d\s?\d(?:[\s.-]{0,2}[A-Za-z\d]){11,29}/g;
/** The shapes that need no label: in capitals, and in no table's cells. */
const USUAL = /^[A-Z]{2}\d\d(?:[ -]?\n?[A-Z\d])+$/;
const LABEL = /(?<![a-z])(?:iban|account|acct|konto|compte)(?![a-z])/i;

/** ISO 7064: with its first four characters moved to the end, and letters as 10 to 35, its remainder by 97 is 1. */
function hasCheckDigits(iban: string): boolean {
  let rest = 0;
  for (const character of iban.slice(4) + iban.slice(0, 4)) {
    rest = Number(`${rest}${Number.parseInt(character, 36)}`) % 97;
  }
  return rest === 1;
}

export const iban: IdentifierRule = {
  kind: "iban",
  pattern: SHAPES,
  accept(candidate) {
    const { text, after, before } = candidate;
    const characters = text.replace(/[\s.-]/g, "").toUpperCase();
    const length = LENGTHS.get(characters.slice(0, 2));
    if (!length || characters.length < length) return false;
    const number = characters.slice(0, length);
    if (!hasCheckDigits(number) || HEXADECIMAL.test(number)) return false;
    const end = [...text.matchAll(/[A-Za-z\d]/g)][length - 1].index + 1;
    if (/^[A-Za-z\d]/.test(text.slice(end) + after)) return false;
    const isUsual = USUAL.test(text.slice(0, end)) && !/\d-$/.test(before);
    return (isUsual || candidate.isLabeled(LABEL)) && end;
  },
};
