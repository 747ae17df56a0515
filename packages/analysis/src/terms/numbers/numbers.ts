import type { Term, TermMatch } from "../words/match.ts";
import { findDates, type WrittenDate } from "./dates.ts";

/** A shorter number is in most documents by chance. */
const FEWEST_DIGITS = 5;
/** With this many digits, neighbors in a table or a citation rarely spell a number by chance. */
const DISTINCTIVE_DIGITS = 9;
const MOST_DIGITS = 34;
/** A phone number with its area code, and without a country code or trunk prefix. */
const NATIONAL_DIGITS = 10;

/** Groups of digits with what people put between them. A number may wrap after a hyphen. */
const RUN = /\d+(?:(?:[,'’]|\) ?[-.]?|\s?[-./‐-―−]\s?|\s?\(|\s)\d+)*/g;
/** A number, with any label that a list gives it: "SSN: 123-45-6789". */
const ONLY_NUMBER =
  /^(?:(?:ssn|ein|tel|telephone|phone|cell|mobile|fax|acct|account|card|no|number|id)\b|[^\p{L}\p{N}])*(\d[^\p{L}]*)$/iu;
const SUM = /^\d{1,3}(?:,\d{3})+(?:\.\d\d)?$|^\d+\.\d\d$/;

/** What every way of writing a number has in common. */
function keyOf(written: string): string {
  if (SUM.test(written)) return written.replace(/,|\.00$/g, "");
  const digits = written.replace(/\D/g, "");
  return digits.length === NATIONAL_DIGITS + 1 && /^[01]/.test(digits) ? digits.slice(1) : digits;
}

/** Whether a short number is a decimal, a range of pages or several numbers, and so not one identifier. */
const isSeveral = (written: string): boolean =>
  !SUM.test(written) && /[\s,]|^\d{1,2}\D\d+$|^\d+\D\d{1,3}$|^\d{4,}\.\d+$/.test(written);

const dateKey = ({ month, day, year }: WrittenDate): string => `${month}/${day}/${year.slice(-2)}`;

/** Numbers and dates by their value, however they are written. */
export class NumberIndex<T extends Term> {
  readonly #numbers = new Map<string, T>();
  readonly #dates = new Map<string, { term: T; year: string }>();

  /** Returns whether the term is a number or a date. */
  add(term: T): boolean {
    const text = term.text.trim().replace(/^(?:d\.?o\.?b|born|date of birth)\W+/i, "");
    const [date] = findDates(text);
    if (date && !/[\p{L}\p{N}]/u.test(text.slice(0, date.start) + text.slice(date.end))) {
      if (!this.#dates.has(dateKey(date))) this.#dates.set(dateKey(date), { term, year: date.year });
      return true;
    }
    const written = ONLY_NUMBER.exec(text)?.[1].replace(/\D+$/, "");
    if (!written) return false;
    // "+44 20 7946 0958" is "020 7946 0958" at home.
    const national = /^\W*\+\d{1,3}\D+(.*)/.exec(text)?.[1].replace(/\D/g, "").replace(/^0/, "");
    for (const key of [keyOf(written), ...(national ? [national, `0${national}`] : [])])
      if (key.length >= FEWEST_DIGITS && !this.#numbers.has(key)) this.#numbers.set(key, term);
    return true;
  }

  find(text: string): TermMatch<T>[] {
    const matches: TermMatch<T>[] = [];
    for (const date of this.#dates.size > 0 ? findDates(text) : []) {
      const known = this.#dates.get(dateKey(date));
      if (known && (known.year === date.year || known.year.length !== date.year.length))
        matches.push({ start: date.start, end: date.end, term: known.term, form: "other-format" });
    }
    for (const run of this.#numbers.size > 0 ? text.matchAll(RUN) : [])
      if (run[0].length >= FEWEST_DIGITS) this.#findIn(text, run, matches);
    return matches;
  }

  /** A space may be within a number or between two, so each stretch between spaces is tried. */
  #findIn(text: string, run: RegExpExecArray, matches: TermMatch<T>[]): void {
    const pieces = [...run[0].matchAll(/\d(?:\S*\d)?/g)];
    for (const [first, { index }] of pieces.entries()) {
      for (let last = first; last < pieces.length; last++) {
        const written = run[0].slice(index, pieces[last].index + pieces[last][0].length);
        const key = keyOf(written);
        if (key.length > MOST_DIGITS) break;
        const term = this.#numbers.get(key);
        if (!term || (key.length < DISTINCTIVE_DIGITS && isSeveral(written))) continue;
        const start = run.index + index;
        const opening = text[start - 1] === "(" && written.includes(")") ? 1 : 0;
        matches.push({ start: start - opening, end: start + written.length, term, form: "other-format" });
      }
    }
  }
}
