// Splits a line that someone typed, or one cell of a table, into what may be terms.
import { isHeading } from "./headings.ts";

/** Between the items of a list, or between a term and a remark about it. */
const SEPARATOR = /[,;|\t\n()，、；،]|\s[-–—#/]\s|:\s/;
const LIST_NUMBER = /^\(?\d{1,4}[.)]\s+/;
/** These follow a comma in many a name, or fill a column, and alone they would match most documents. */
const NOT_A_TERM =
  /^(?:inc|llc|llp|ltd|co|corp|plc|gmbh|jr|sr|ii|iii|iv|esq|phd|md|etal|etc|yes|no|true|false|na|none|null|unknown)$/i;
/** A shorter number is a row number, an age or a year. */
const FEWEST_DIGITS = 5;
const INITIALS = /^(?:\p{Lu}{1,2}|\p{Ll})$/u;
const FULL_NAME = /^\p{L}[\p{L}.'’-]*(?: +\p{L}[\p{L}.'’-]*)+$/u;

export const hasParts = (line: string): boolean => SEPARATOR.test(line) || LIST_NUMBER.test(line);

export const withoutListNumber = (line: string): string => line.replace(LIST_NUMBER, "");

export const isFullName = (text: string): boolean => FULL_NAME.test(text);

const bareOf = (part: string): string => part.replace(/[^\p{L}\p{N}]/gu, "");

export const isFiller = (part: string): boolean => NOT_A_TERM.test(bareOf(part));

/** Whether a part is distinctive enough that finding it in a document tells the user something. */
export function isWorthSeeking(part: string): boolean {
  const bare = bareOf(part);
  if (!/\p{L}/u.test(bare)) return bare.length >= FEWEST_DIGITS;
  return !INITIALS.test(bare) && !isFiller(part) && !isHeading(part);
}

export function splitLine(line: string): string[] {
  const parts = withoutListNumber(line).split(SEPARATOR);
  // "Ada Quill, Bo Tarn and Cy Marl" has three names, but "Quill and Tarn" alone may be a firm.
  const last = parts.length > 1 ? (parts.pop()?.split(/\s(?:and|&)\s/) ?? []) : [];
  return [...parts, ...last].map((part) => part.replace(/^[\s"“[]+|[\s"”\]]+$/g, "")).filter(Boolean);
}
