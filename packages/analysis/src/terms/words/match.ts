/** A name, number or phrase to find. Any other property comes back with its matches. */
export interface Term {
  text: string;
}

/**
 * How a text writes a term. The first three say all that the term does. The rest could be someone else.
 *
 * - `same`: its words, in any case and with any accents, spacing or punctuation.
 * - `full-name`: a name's words in another order, or without its title: "Quill, Ada".
 * - `other-format`: a number, date or street address that is written another way.
 * - `middle-name`: with a middle name or initial added, shortened or left out.
 * - `initial`: "A. Quill", "Quill, A." or "Ada Q."
 * - `title`: "Ms. Quill".
 * - `surname`: the surname alone, unless it is a common word.
 * - `user-name`: "aquill@example.org".
 * - `misspelled`: with one typo or OCR error in a long name.
 */
export type TermForm =
  | "same"
  | "full-name"
  | "other-format"
  | "middle-name"
  | "initial"
  | "title"
  | "surname"
  | "user-name"
  | "misspelled";

export interface TermMatch<T extends Term = Term> {
  start: number;
  end: number;
  term: T;
  form: TermForm;
}
