// Chooses the words of a recovered text that would give it away on their own.
import { foldText } from "@redact-audit/analysis/plugin";
import { isCommonWord } from "@redact-audit/analysis/terms/words/common-words";

/** These are capitalized in titles, addresses and letterheads, and identify nobody. */
const NEVER_NAMES = new Set(
  `a an and are as at be but by for from had has have her his if in is it its no not of on or our she that the their
  they this to was we were with you your mr mrs ms miss dr jr sr st esq inc llc ltd com org net gov edu www http https
  mailto street road avenue drive court suite city county district state states united office department company
  name date number page`.split(/\s+/),
);
/** A shorter word in lower case is mostly a fragment or an abbreviation. */
const SHORTEST_WORD = 3;
const SHORTEST_NAME = 2;
/** The end of an account number or a Social Security number has this many. */
const FEWEST_DIGITS = 4;
const YEAR = /^(?:19|20)\d\d$/;
/** Digits in groups, as in a date, a sum or a phone number. */
const NUMBER = /\p{N}+(?:(?:[-./,]|\) ?)\p{N}+)*/gu;

/** Chinese and Japanese put no space between words. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hira}\p{sc=Kana}`;
const UNSPACED_RUN = new RegExp(`[${UNSPACED}ー]{2,}`, "gu");
const TOKEN = new RegExp(String.raw`[${UNSPACED}]\p{M}*|(?:(?![${UNSPACED}])[\p{L}\p{M}])+|\p{N}+`, "gu");

/** Both are folded. */
export interface SecretWords {
  /** Rare words and long numbers, which are blanked in any case. */
  words: Set<string>;
  /** Common words that served as a name, as in "Rose Hill". They are blanked only where they are capitalized. */
  names: Set<string>;
}

interface Token {
  text: string;
  folded: string;
  start: number;
  end: number;
}

/** A name in capitals often loses its accents. */
export const foldSecret = (text: string): string => foldText(text.normalize("NFKD").replace(/\p{M}/gu, ""));

export const isCapitalized = (word: string): boolean => /^[\p{Lu}\p{Lt}]/u.test(word);

/** Runs of letters, runs of digits, and single Chinese or Japanese characters. */
export const tokensOf = (text: string): Token[] =>
  [...text.matchAll(TOKEN)].map(({ 0: token, index }) => ({
    text: token,
    folded: foldSecret(token),
    start: index,
    end: index + token.length,
  }));

/** Whether the capital may be there only because a sentence starts with the word. */
function opensSentence(text: string, tokens: readonly Token[], at: number): boolean {
  const [before, token, next] = [tokens[at - 1], tokens[at], tokens.at(at + 1)];
  const followsStop =
    at === 0 ||
    (/[.!?]\s/.test(text.slice(before.end, token.start)) &&
      before.text.length > 1 &&
      !NEVER_NAMES.has(before.folded));
  return followsStop && !!next && text.slice(token.end, next.start) === " " && /^\p{Ll}/u.test(next.text);
}

function unspacedWords(text: string): string[] {
  const runs = text.match(UNSPACED_RUN) ?? [];
  if (runs.length === 0) return [];
  const segmenter = new Intl.Segmenter("ja", { granularity: "word" });
  const parts = runs.flatMap((run) => [run, ...[...segmenter.segment(run)].map(({ segment }) => segment)]);
  // Words in hiragana alone are mostly grammar.
  return parts.filter((part) => part.length >= SHORTEST_NAME && /\P{sc=Hira}/u.test(part)).map(foldSecret);
}

/** Adds the distinctive words of `text` to `secret`. */
export function addSecretWords(text: string, { words, names }: SecretWords): void {
  const tokens = tokensOf(text);
  for (const [at, { text: word, folded }] of tokens.entries()) {
    if (NEVER_NAMES.has(folded) || /^\p{N}/u.test(word) || word.length < SHORTEST_NAME) continue;
    const isLongEnough = word.length >= SHORTEST_WORD || /^\p{Lo}/u.test(word);
    if (isLongEnough && !isCommonWord(folded)) words.add(folded);
    else if (isCapitalized(word) && !opensSentence(text, tokens, at)) names.add(folded);
  }
  for (const number of text.match(NUMBER) ?? []) {
    for (const digits of [number, ...number.split(/\P{N}+/u)].map(foldSecret))
      if (digits.length >= FEWEST_DIGITS && !YEAR.test(digits)) words.add(digits);
  }
  for (const word of unspacedWords(text)) words.add(word);
}
