import type { Term, TermMatch } from "../words/match.ts";
import type { FoldedWord } from "../words/words.ts";
import { isSpacedAs, isSyllable } from "./spacing.ts";
import type { TermIndex } from "./term-index.ts";

const LINE_NUMBER = /^\d{1,2}$/;

/** Every term in a text, except one that is within a longer one. */
export function findTerms<T extends Term>(
  index: TermIndex<T>,
  text: string,
  words: readonly FoldedWord[],
): TermMatch<T>[] {
  // On pleading paper, a line's number comes between the halves of a name that wraps.
  const isLineNumber = (at: number): boolean =>
    text[words[at].start - 1] === "\n" && LINE_NUMBER.test(words[at].folded);
  const skipRules = /\n\d{1,2}\s/.test(text) ? [() => false, isLineNumber] : [() => false];
  const matches: TermMatch<T>[] = [];
  let reached = -1;
  for (let first = 0; first < words.length; first++) {
    for (const isSkipped of skipRules) {
      for (const { terms, last } of index.hitsAt(words, first, isSkipped)) {
        if (last <= reached || isSyllable(text, words, first, last)) continue;
        const run = words.slice(first, last + 1).filter((_, at) => at === 0 || !isSkipped(first + at));
        const term = terms.find((each) => isSpacedAs(each.text, text, run));
        if (!term) continue;
        if (matches.at(-1)?.start === words[first].start) matches.pop();
        matches.push({ start: words[first].start, end: words[last].end, term, form: "same" });
        reached = last;
      }
    }
  }
  return matches;
}
