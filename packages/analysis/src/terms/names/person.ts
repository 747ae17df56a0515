import { isCommonWord } from "../words/common-words.ts";
import type { Term } from "../words/match.ts";
import type { FoldedWord } from "../words/words.ts";
import { JOINING_WORDS, NOT_A_PERSON, SUFFIXES, TITLES } from "./vocabulary.ts";

/** A term that reads as a person's name. Its words are folded. */
export interface Person<T extends Term = Term> {
  term: T;
  /** Empty for a surname alone, and one letter for an initial. */
  given: string;
  /** Middle names and initials, and all but the last word of a surname such as "de la Cruz". */
  middle: readonly string[];
  surname: string;
}

const MOST_WORDS = 6;
/** What a name has besides letters. An email address or a path has more. */
const NAME_CHARACTERS = /^[\p{L}\p{M}\s.,'’"“”‐‑-]+$/u;
const NONE: readonly string[] = [];

const gapAfter = (text: string, words: readonly FoldedWord[], at: number): string =>
  text.slice(words[at].end, words[at + 1]?.start);

/** The words of a name from first to last, without titles, suffixes or a possessive. */
function namesIn(text: string, all: readonly FoldedWord[]): FoldedWord[] {
  const words = [...all];
  if (/['’]s\W*$/i.test(text)) words.pop();
  while (words.length > 1 && SUFFIXES.has(words[words.length - 1].folded)) words.pop();
  while (words.length > 1 && TITLES.has(words[0].folded)) words.shift();
  if (!text.includes(",")) return words;
  const comma = words.findIndex((_, at) => gapAfter(text, words, at).includes(",")) + 1;
  return [...words.slice(comma), ...words.slice(0, comma)];
}

/** The person whom a term names, if it may name one. "Ada Quill-Tarn" is also "Ada Quill". */
export function peopleOf<T extends Term>(term: T, all: readonly FoldedWord[]): Person<T>[] {
  const { text } = term;
  if (all.length > MOST_WORDS || !NAME_CHARACTERS.test(text)) return [];
  const words = namesIn(text, all);
  const names = words.map(({ folded }) => folded);
  const surname = names.at(-1) ?? "";
  if (surname.length < 2 || names.some((name) => NOT_A_PERSON.has(name) || JOINING_WORDS.has(name)))
    return [];
  if (names.length === 1) return [{ term, given: "", middle: NONE, surname }];
  // A list may have its names in lower case, but "trade secret" is not one.
  if (!/\p{Lu}/u.test(text) && names.every((name) => isCommonWord(name))) return [];
  if (names.length === 2) return [{ term, given: names[0], middle: NONE, surname }];
  const person = { term, given: names[0], middle: names.slice(1, -1), surname };
  const [joint, before] = [gapAfter(text, words, words.length - 2), names[names.length - 2]];
  const shorter = { ...person, middle: names.slice(1, -2) };
  if (/^['’]$/.test(joint)) return [person, { ...shorter, surname: before + surname }];
  return /^[‐‑-]$/.test(joint) ? [person, { ...shorter, surname: before }] : [person];
}
