import { isStreetType } from "../numbers/addresses.ts";
import { isCommonWord } from "../words/common-words.ts";
import type { Term, TermForm } from "../words/match.ts";
import type { NameIndex } from "./name-index.ts";
import type { NameText } from "./name-text.ts";
import type { Person } from "./person.ts";
import { JOINING_WORDS, NOT_A_PERSON, PARTICLES, TITLES } from "./vocabulary.ts";

/** The words of a text from `first` to `last` that name a person. */
export interface Mention<T extends Term> {
  person: Person<T>;
  form: TermForm;
  first: number;
  last: number;
}

/** A word of a text that is read as a listed surname. */
export interface Surname<T extends Term> {
  index: NameIndex<T>;
  text: NameText;
  at: number;
  surname: string;
}

/** How many words may stand between a given name and a surname. */
const MOST_BETWEEN = 4;
/** In letters. Shorter names that differ by one are usually two names, as Joan and John are. */
export const SHORTEST_MISSPELLED = 5;
export const SHORTEST_MISSPELLED_NAME = 11;
/** In letters. A shorter surname alone is more often an abbreviation. */
const SHORTEST_ALONE = 4;
/** Of the people who share a surname and an initial, no more than this many are compared. */
const MOST_COMPARED = 50;

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, at) => from + at);

/** How the words between a given name and a surname compare with a person's, or undefined if they are not that person's. */
function compareMiddle(text: NameText, between: readonly number[], { middle }: Person): TermForm | undefined {
  if (between.map((at) => text.word(at)).join() === middle.join()) return "full-name";
  const fits = (at: number): boolean => {
    const word = text.word(at);
    if (middle.includes(word) || PARTICLES.has(word)) return true;
    const names = middle.filter((name) => !PARTICLES.has(name));
    if (text.isInitial(at) && names.some((name) => name[0] === word)) return true;
    if (text.mayBeName(at) && names.includes(word[0])) return true;
    // A middle name that the list does not give. A surname of two words leaves room for one.
    const isFree = names.length === 0 || between.some((other) => names.includes(text.word(other)));
    return isFree && (text.isInitial(at) || text.hasCapital(at)) && !JOINING_WORDS.has(word);
  };
  return between.every(fits) ? "middle-name" : undefined;
}

/** The people whose given name word `at` may be, and what it is if not that name in full. */
function withGivenAt<T extends Term>({ index, text, surname }: Surname<T>, at: number) {
  const word = text.word(at);
  if (word.length === 1) {
    // "A Park" and "Exhibit B Young" are not names.
    const isMarked =
      text.gap(at).startsWith(".") || text.isInHandle(at) || !(isCommonWord(surname) || /[ai]/.test(word));
    return {
      people: text.isInitial(at) && isMarked ? index.named(word, surname) : [],
      form: "initial" as const,
    };
  }
  const people = index.named(word, surname);
  if (people.length > 0 || !text.isProperName(at)) return { people };
  const byInitial = index.named(word[0], surname).slice(0, MOST_COMPARED);
  const shortened = byInitial.filter(
    ({ given }) => given.length === 1 || (word.length > 2 && given.startsWith(word)),
  );
  if (shortened.length > 0) return { people: shortened, form: "initial" as const };
  const isLong =
    word.length >= SHORTEST_MISSPELLED && word.length + surname.length >= SHORTEST_MISSPELLED_NAME;
  const near = isLong ? index.namesNear(word) : [];
  return { people: near.flatMap((given) => index.named(given, surname)), form: "misspelled" as const };
}

function mentionOf<T extends Term>(place: Surname<T>, given: number, between: readonly number[]) {
  const { text, at, surname } = place;
  const { people, form } = withGivenAt(place, given);
  const isWrittenAsName = text.mayBeName(given) && text.mayBeName(at);
  // In "Rebecca B. Bond" and "U.S. Supreme Court" the initial does not stand for a given name.
  const isPhrase = between.some((word) => text.word(word).length > 1 && isCommonWord(text.word(word)));
  if (form === "initial" && given < at && (followsName(text, given) || isPhrase)) return undefined;
  if (!isWrittenAsName && (form || isCommonWord(surname))) return undefined;
  const found = people.slice(0, MOST_COMPARED).flatMap((person) => {
    const middle = compareMiddle(text, between, person);
    return middle ? { person, middle } : [];
  });
  const best = found.find(({ middle }) => middle === "full-name") ?? found[0];
  const words = [given, at, ...between];
  return (
    best && {
      person: best.person,
      form: form ?? best.middle,
      first: Math.min(...words),
      last: Math.max(...words),
    }
  );
}

/** "Ada B. Quill" and "A. Quill". */
function givenFirst<T extends Term>(place: Surname<T>): Mention<T> | undefined {
  const { text, at } = place;
  let found: Mention<T> | undefined;
  for (let given = at - 1; given >= at - 1 - MOST_BETWEEN && text.joins(given); given--)
    found = mentionOf(place, given, range(given + 1, at)) ?? found;
  return found;
}

/** The first word of a surname that ends at `at`, such as "de la Cruz" or "Quill-Tarn". */
function startOf({ text, at }: Surname<Term>, { middle }: Person): number {
  let first = at;
  while (text.joins(first - 1) && middle.includes(text.word(first - 1)) && at - first < middle.length)
    first--;
  return first;
}

/** "Quill, Ada B.", "QUILL Ada" and "Quill, A." */
function surnameFirst<T extends Term>(place: Surname<T>): Mention<T> | undefined {
  const { text, at } = place;
  const hasComma = /^,\s{0,3}$/.test(text.gap(at));
  if (!hasComma && !text.joins(at)) return undefined;
  if (text.word(at + 1).length === 1 && !hasComma && !text.isInHandle(at)) return undefined;
  const mention = mentionOf(place, at + 1, []);
  if (!mention) return undefined;
  const { middle } = mention.person;
  const isMiddle = (next: number): boolean =>
    middle.includes(text.word(next)) || (text.isInitial(next) && text.gap(next).startsWith("."));
  let last = at + 1;
  while (last - at <= MOST_BETWEEN && text.joins(last) && isMiddle(last + 1)) last++;
  // In "Bo Quill, Ada Tarn" the comma separates two people.
  const first = startOf(place, mention.person);
  const continues = text.joins(last) && !text.gap(last).includes("\n") && text.isProperName(last + 1);
  if (continues && (followsName(text, first) || text.word(last).length === 1)) return undefined;
  return mentionOf(place, at + 1, [...range(at + 2, last + 1), ...range(first, at)]);
}

/** Whether the word before `at` is someone's given name or initial. */
function followsName(text: NameText, at: number): boolean {
  if (!text.joins(at - 1) || !/^(?:\.? |\.)$/.test(text.gap(at - 1))) return false;
  return text.isProperName(at - 1) || (text.isInitial(at - 1) && text.gap(at - 1).startsWith("."));
}

/** "Ms. Quill", and "Quill" where it is no common word and no part of another name. */
function withoutGiven<T extends Term>(place: Surname<T>): Mention<T> | undefined {
  const { index, text, at, surname } = place;
  if (!text.mayBeName(at)) return undefined;
  const [person] = index.withSurname(surname);
  const first = startOf(place, person);
  const isSpaced = text.gap(at) === " " && text.hasCapital(at + 1);
  const next = text.word(at + 1);
  const startsAnother =
    isSpaced && (NOT_A_PERSON.has(next) || isStreetType(next) || text.isProperName(at + 1));
  const hasTitle = text.joins(first - 1) && TITLES.has(text.word(first - 1)) && text.mayBeName(first - 1);
  if (hasTitle && !(isCommonWord(surname) && (startsAnother || !text.hasCapital(first - 1))))
    return { person, form: "title", first: first - 1, last: at };
  const letters = range(first, at + 1).reduce((sum, word) => sum + text.word(word).length, 0);
  if (letters < SHORTEST_ALONE || (first === at && isCommonWord(surname))) return undefined;
  if (startsAnother || followsName(text, first)) return undefined;
  return { person, form: "surname", first, last: at };
}

/** The fullest mention that has this surname. */
export const mentionAround = <T extends Term>(place: Surname<T>): Mention<T> | undefined =>
  givenFirst(place) ?? surnameFirst(place) ?? withoutGiven(place);
