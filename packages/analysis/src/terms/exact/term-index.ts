import type { Term } from "../words/match.ts";
import type { FoldedWord } from "../words/words.ts";

/** A term's letters and digits, and the words of a text from `first` to `last` that have the same. */
export interface Hit<T> {
  terms: readonly T[];
  first: number;
  last: number;
}

/** The prefixes of 100,000 names set a twentieth of this many bits, so the filter rejects most words. */
const HASH_BITS = 25;
const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

const extend = (hash: number, code: number): number => Math.imul(hash ^ code, FNV_PRIME);
const bitOf = (hash: number): number => hash >>> (32 - HASH_BITS);

/** Terms by their letters alone, so that spacing does not matter. A lookup costs the same however many there are. */
export class TermIndex<T extends Term> {
  readonly #terms = new Map<string, T[]>();
  readonly #prefixes = new Uint8Array(2 ** HASH_BITS / 8);

  /** The runs of words that start at `first` and spell a term, the longest first. */
  hitsAt(words: readonly FoldedWord[], first: number, isSkipped: (index: number) => boolean): Hit<T>[] {
    const hits: Hit<T>[] = [];
    let hash = FNV_OFFSET;
    let key = "";
    for (let last = first; last < words.length; last++) {
      if (last > first && isSkipped(last)) continue;
      const { folded } = words[last];
      for (let at = 0; at < folded.length; at++) hash = extend(hash, folded.charCodeAt(at));
      const bit = bitOf(hash);
      if (!(this.#prefixes[bit >> 3] & (1 << (bit & 7)))) break;
      key += folded;
      const terms = this.#terms.get(key);
      if (terms) hits.unshift({ terms, first, last });
    }
    return hits;
  }

  add(term: T, words: readonly FoldedWord[]): void {
    let key = "";
    for (const { folded } of words) key += folded;
    if (key === "") return;
    const known = this.#terms.get(key);
    if (known) known.push(term);
    else this.#terms.set(key, [term]);
    let hash = FNV_OFFSET;
    for (let at = 0; at < key.length; at++) {
      hash = extend(hash, key.charCodeAt(at));
      const bit = bitOf(hash);
      this.#prefixes[bit >> 3] |= 1 << (bit & 7);
    }
  }
}
