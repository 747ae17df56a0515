import { isCommonWord } from "../words/common-words.ts";
import type { Term } from "../words/match.ts";
import type { NameIndex } from "./name-index.ts";
import type { NameText } from "./name-text.ts";
import type { Person } from "./person.ts";

/** In letters. Outside a mail address or a path, a shorter user name could be any word or abbreviation. */
const SHORTEST_IN_PROSE = 7;
const SHORTEST = 4;
const LONGEST = 40;

/** The person whose user name word `at` is: aquill, abquill, quilla, adaq, adaquill or quillada. */
export function ownerOf<T extends Term>(
  index: NameIndex<T>,
  text: NameText,
  at: number,
): Person<T> | undefined {
  const word = text.word(at);
  if (word.length < SHORTEST || word.length > LONGEST) return undefined;
  const isMailbox = text.endsMailbox(at);
  if (isCommonWord(word) && !isMailbox) return undefined;
  const [initial, rest] = [word[0], word.slice(1)];
  if (!text.isInHandle(at)) {
    // With a capital it is another surname, as Ashton is not Alan Shton.
    const isLogin = word.length >= SHORTEST_IN_PROSE && !text.hasCapital(at) && !isCommonWord(rest);
    return isLogin ? index.named(initial, rest)[0] : undefined;
  }
  for (let split = 1; split < word.length; split++) {
    const [head, tail] = [word.slice(0, split), word.slice(split)];
    const person = index.named(head, tail)[0] ?? index.named(tail, head)[0];
    if (person) return person;
  }
  if (!isMailbox) return undefined;
  return index.named(initial, word.slice(2))[0] ?? index.withInitial(word.slice(0, -1), word.slice(-1))[0];
}
