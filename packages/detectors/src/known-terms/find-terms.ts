import type { Match } from "../search/matcher.ts";
import { isSpacedAs, isSyllable } from "./spacing.ts";
import type { TermIndex } from "./term-index.ts";
import { wordsOf } from "./words.ts";

const LINE_NUMBER = /^\d{1,2}$/;

/** Every term in a text, but for one that lies within a longer one. */
export function findTerms(index: TermIndex, text: string): Match[] {
  const words = wordsOf(text);
  // On pleading paper, a line's number comes between the halves of a name that wraps.
  const isLineNumber = (at: number): boolean =>
    text[words[at].start - 1] === "\n" && LINE_NUMBER.test(words[at].folded);
  const ways = /\n\d{1,2}\s/.test(text) ? [() => false, isLineNumber] : [() => false];
  const matches: Match[] = [];
  let reached = -1;
  for (let first = 0; first < words.length; first++) {
    for (const isSkipped of ways) {
      for (const { terms, last } of index.hitsAt(words, first, isSkipped)) {
        if (last <= reached || isSyllable(text, words, first, last)) continue;
        const run = words.slice(first, last + 1).filter((_, at) => at === 0 || !isSkipped(first + at));
        const term = terms.find((each) => isSpacedAs(each.text, text, run));
        if (!term) continue;
        if (matches.at(-1)?.start === words[first].start) matches.pop();
        const subject = `The term on line ${term.line} of ${term.list}`;
        matches.push({ start: words[first].start, end: words[last].end, subject });
        reached = last;
      }
    }
  }
  return matches;
}
