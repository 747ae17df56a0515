import { COMMONEST_WORDS, OTHER_WORDS } from "./word-lists.constant.ts";

let commonest: Set<string> | undefined;
let others: Set<string> | undefined;

/**
 * Whether a word, in lower case, is in a small English dictionary: SCOWL's 39,000 commonest words.
 * With `everyday`, only the commonest 11,000 count.
 */
export function isCommonWord(word: string, options?: { everyday?: boolean }): boolean {
  commonest ??= new Set(COMMONEST_WORDS.split("|"));
  if (commonest.has(word)) return true;
  if (options?.everyday) return false;
  others ??= new Set(OTHER_WORDS.split("|"));
  return others.has(word);
}
