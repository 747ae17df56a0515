import type { Term, TermMatch } from "../words/match.ts";
import type { FoldedWord } from "../words/words.ts";

/** Maps each spelling in a list such as "street/st avenue/ave" to the first of its kind. */
const spellings = (list: string): Map<string, string> =>
  new Map(list.split(/\s+/).flatMap((kind) => kind.split("/").map((word, _, [first]) => [word, first])));

const STREET_TYPES = spellings(`street/st avenue/ave/av road/rd lane/ln drive/dr boulevard/blvd court/ct
  place/pl terrace/ter/terr circle/cir highway/hwy parkway/pkwy square/sq trail/trl crescent/cres plaza/plz
  way/wy alley/aly row close loop pike`);
const DIRECTIONS = spellings(
  "north/n south/s east/e west/w northeast/ne northwest/nw southeast/se southwest/sw",
);
/** A house number, a direction, a name of up to three words, and the street's type. */
const MOST_WORDS = 6;

export const isStreetType = (word: string): boolean => STREET_TYPES.has(word);

/** The house number and street that start at word `first`, spelled out, and where they end in the text. */
function streetAt(text: string, words: readonly FoldedWord[], first: number) {
  if (!/^\d+[a-z]?$/.test(words[first].folded)) return undefined;
  let key = words[first].folded;
  for (let at = first + 1; at < Math.min(words.length, first + MOST_WORDS); at++) {
    if (!/^[\s.'’_-]{0,3}$/.test(text.slice(words[at - 1].end, words[at].start))) break;
    const { folded, end } = words[at];
    const type = at > first + 1 && STREET_TYPES.get(folded);
    if (type) return { key: `${key} ${type}`, end };
    key += ` ${DIRECTIONS.get(folded) ?? folded}`;
  }
  return undefined;
}

/** Street addresses by their number and street, with or without abbreviations and the town. */
export class AddressIndex<T extends Term> {
  readonly #streets = new Map<string, T>();

  add(term: T, words: readonly FoldedWord[]): void {
    const street = words.length > 0 && streetAt(term.text, words, 0);
    if (street && !this.#streets.has(street.key)) this.#streets.set(street.key, term);
  }

  find(text: string, words: readonly FoldedWord[]): TermMatch<T>[] {
    if (this.#streets.size === 0) return [];
    return words.flatMap(({ start }, at) => {
      const street = streetAt(text, words, at);
      const term = street && this.#streets.get(street.key);
      return term ? { start, end: street.end, term, form: "other-format" } : [];
    });
  }
}
