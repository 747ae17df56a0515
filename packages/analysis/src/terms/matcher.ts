import { findTerms } from "./exact/find-terms.ts";
import { TermIndex } from "./exact/term-index.ts";
import { findNames } from "./names/find-names.ts";
import { NameIndex } from "./names/name-index.ts";
import { AddressIndex } from "./numbers/addresses.ts";
import { NumberIndex } from "./numbers/numbers.ts";
import type { Term, TermMatch } from "./words/match.ts";
import { wordsOf } from "./words/words.ts";

export interface TermMatcher<T extends Term = Term> {
  /**
   * The terms in a text, in order. A variant never overlaps a term's own words or another variant.
   * With `anyCase`, a name needs no capitals, as in the name of a file. `variants: false` skips them.
   */
  find(text: string, options?: { anyCase?: boolean; variants?: boolean }): TermMatch<T>[];
}

/** Keeps each variant that no exact match or longer variant overlaps. */
function withVariants<T extends Term>(exact: TermMatch<T>[], variants: TermMatch<T>[], length: number) {
  if (variants.length === 0) return exact;
  const taken = new Uint8Array(length);
  for (const { start, end } of exact) taken.fill(1, start, end);
  const matches = [...exact];
  for (const variant of variants.sort((a, b) => b.end - b.start - (a.end - a.start))) {
    if (taken.subarray(variant.start, variant.end).includes(1)) continue;
    taken.fill(1, variant.start, variant.end);
    matches.push(variant);
  }
  return matches.sort((a, b) => a.start - b.start);
}

/**
 * Indexes names, numbers and phrases, so that a search costs about the same however many there are.
 * With `variants: false`, only a term's own words match.
 */
export function createTermMatcher<T extends Term>(
  terms: Iterable<T>,
  { variants = true } = {},
): TermMatcher<T> {
  const exact = new TermIndex<T>();
  const [names, numbers, addresses] = [new NameIndex<T>(), new NumberIndex<T>(), new AddressIndex<T>()];
  for (const term of terms) {
    const words = wordsOf(term.text);
    exact.add(term, words);
    if (!variants) continue;
    if (!/\d/.test(term.text)) names.add(term, words);
    else if (!numbers.add(term)) addresses.add(term, words);
  }
  return {
    find(text, { anyCase = false, variants: wanted = true } = {}) {
      const words = wordsOf(text);
      if (!wanted) return findTerms(exact, text, words);
      const others = [
        ...findNames(names, text, words, anyCase),
        ...numbers.find(text),
        ...addresses.find(text, words),
      ];
      return withVariants(findTerms(exact, text, words), others, text.length);
    },
  };
}
