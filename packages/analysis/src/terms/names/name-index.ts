import type { Term } from "../words/match.ts";
import type { FoldedWord } from "../words/words.ts";
import { type Person, peopleOf } from "./person.ts";
import { spellingsNear } from "./typos.ts";

/** So that a long document cannot fill the memory with its words. */
const MOST_REMEMBERED = 20_000;
const NOBODY: readonly never[] = [];

function file<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** People by their names. All lookups take folded words. */
export class NameIndex<T extends Term> {
  readonly #bySurname = new Map<string, Person<T>[]>();
  readonly #byGiven = new Map<string, Person<T>[]>();
  /** A long list has thousands of one name, so those are indexed again when a text first has that name. */
  readonly #subsets = new Map<readonly Person<T>[], Map<string, Person<T>[]>>();
  readonly #near = new Map<string, string[]>();

  add(term: T, words: readonly FoldedWord[]): void {
    for (const person of peopleOf(term, words)) {
      file(this.#bySurname, person.surname, person);
      if (person.given.length > 1) file(this.#byGiven, person.given, person);
    }
  }

  get isEmpty(): boolean {
    return this.#bySurname.size === 0;
  }

  withSurname(surname: string): readonly Person<T>[] {
    return this.#bySurname.get(surname) ?? NOBODY;
  }

  withGiven(given: string): readonly Person<T>[] {
    return this.#byGiven.get(given) ?? NOBODY;
  }

  /** Those with this surname and this given name, or a given name that starts with this one letter. */
  named(given: string, surname: string): readonly Person<T>[] {
    return this.#subset(this.withSurname(surname), given, (person) => person.given);
  }

  /** Those with this given name, and a surname that starts with this letter. */
  withInitial(given: string, initial: string): readonly Person<T>[] {
    return this.#subset(this.withGiven(given), initial, (person) => person.surname[0]);
  }

  /** The given names and surnames that are one typo from a word. */
  namesNear(word: string): readonly string[] {
    let near = this.#near.get(word);
    if (near) return near;
    near = spellingsNear(word).filter((name) => this.#bySurname.has(name) || this.#byGiven.has(name));
    if (this.#near.size >= MOST_REMEMBERED) this.#near.clear();
    this.#near.set(word, near);
    return near;
  }

  #subset(people: readonly Person<T>[], key: string, keyOf: (person: Person<T>) => string) {
    if (people.length === 0) return NOBODY;
    let subsets = this.#subsets.get(people);
    if (!subsets) {
      subsets = new Map();
      for (const person of people) {
        const own = keyOf(person);
        file(subsets, own, person);
        if (own.length > 1) file(subsets, own[0], person);
      }
      this.#subsets.set(people, subsets);
    }
    return subsets.get(key) ?? NOBODY;
  }
}
