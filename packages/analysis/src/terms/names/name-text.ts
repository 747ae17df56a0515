import { isCommonWord } from "../words/common-words.ts";
import { type FoldedWord, wordsOf } from "../words/words.ts";
import { SUFFIXES, TITLES } from "./vocabulary.ts";

/** Between the words of one name: a space or a line break, with the quotes of a nickname, or a joining sign. */
const WITHIN_NAME = /^(?:["”)]? {0,3}\r?\n? {0,3}["“(]?|[\u00a0_.+'’‐‑-]|-\n)$/;
const AFTER_ABBREVIATION = /^\.[ \u00a0]{0,3}\r?\n? {0,3}$/;
/** "Prof." is the longest title that is usually shortened. */
const LONGEST_ABBREVIATION = 4;
/** What shows that a word is part of a mail address, a login, a link or a file's name. */
const HANDLE = /[@_\\]|:\/\/|\.(?:pdf|docx?|xlsx?|pptx?|txt|csv|msg|eml|jpe?g|png|tiff?|zip)\b/i;
const LONGEST_HANDLE = 80;
const LINE_NUMBER = /^\d{1,2}$/;

/** A text's words, with what is needed to tell whether they are a name. A word that is not there is no name. */
export class NameText {
  readonly words: readonly FoldedWord[];
  readonly #text: string;
  readonly #anyCase: boolean;
  readonly #hasAtSign: boolean;
  /** Pleading paper's line numbers, which may come between the halves of a name, by the start of the next word. */
  readonly #afterLineNumber = new Set<number>();

  /** `isKnown` says which words to keep whole, as "McTarn" is, while "QuillInterview2024" is split. */
  constructor(
    text: string,
    words: readonly FoldedWord[],
    anyCase: boolean,
    isKnown: (word: string) => boolean,
  ) {
    this.#text = text;
    this.#anyCase = anyCase;
    this.#hasAtSign = text.includes("@");
    const mayRunTogether = /\p{Ll}\p{Lu}|\p{L}\d{4}|\d{4}\p{L}/u.test(text);
    const kept: FoldedWord[] = [];
    for (const [at, word] of words.entries()) {
      if (text[word.start - 1] === "\n" && LINE_NUMBER.test(word.folded))
        this.#afterLineNumber.add(words[at + 1]?.start);
      else if (mayRunTogether && !isKnown(word.folded)) kept.push(...partsOf(text, word));
      else kept.push(word);
    }
    this.words = kept;
  }

  word(at: number): string {
    return this.words[at]?.folded ?? "";
  }

  /** What stands between word `at` and the next. */
  gap(at: number): string {
    const [word, next] = [this.words[at], this.words[at + 1]];
    if (!word) return "";
    const gap = this.#text.slice(word.end, next?.start);
    return this.#afterLineNumber.has(next?.start) ? gap.replace(/\n\d+\s*/, "\n") : gap;
  }

  /** Whether word `at` and the next may be parts of one name. */
  joins(at: number): boolean {
    if (at < 0 || at + 1 >= this.words.length) return false;
    const [word, gap] = [this.word(at), this.gap(at)];
    const isShortened = word.length === 1 || (word.length <= LONGEST_ABBREVIATION && TITLES.has(word));
    return WITHIN_NAME.test(gap) || (isShortened && AFTER_ABBREVIATION.test(gap));
  }

  hasCapital(at: number): boolean {
    const first = this.#text[this.words[at]?.start];
    return first !== undefined && first !== first.toLowerCase();
  }

  /** Whether the word is written as a name would be: with a capital, or where names have none. */
  mayBeName(at: number): boolean {
    if (!this.words[at]) return false;
    const first = this.#text[this.words[at].start];
    return /\p{L}/u.test(first) && (this.#anyCase || first === first.toUpperCase() || this.isInHandle(at));
  }

  /** Whether the word can only be a name of some kind. */
  isProperName(at: number): boolean {
    const word = this.word(at);
    return (
      word.length > 1 &&
      this.hasCapital(at) &&
      !isCommonWord(word) &&
      !TITLES.has(word) &&
      !SUFFIXES.has(word)
    );
  }

  isInitial(at: number): boolean {
    const isPossessive = /^['’]$/.test(this.gap(at - 1));
    return this.word(at).length === 1 && !isPossessive && this.mayBeName(at);
  }

  isInHandle(at: number): boolean {
    const { start, end } = this.words[at];
    let [from, to] = [start, end];
    while (from > 0 && start - from < LONGEST_HANDLE && this.#text[from - 1] > " ") from--;
    while (to < this.#text.length && to - end < LONGEST_HANDLE && this.#text[to] > " ") to++;
    return this.#anyCase || (to - from > end - start + 1 && HANDLE.test(this.#text.slice(from, to)));
  }

  /** Whether the word ends the part of a mail address that comes before the @, digits aside. */
  endsMailbox(at: number): boolean {
    const { end } = this.words[at];
    return this.#hasAtSign && /^\d{0,4}@\w/.test(this.#text.slice(end, end + 6));
  }
}

function partsOf(text: string, word: FoldedWord): FoldedWord[] {
  const parts = text
    .slice(word.start, word.end)
    .split(/(?<=\p{Ll}{3})(?=\p{Lu})|(?<=\p{L})(?=\d{4})|(?<=\d{4})(?=\p{L})/u);
  if (parts.length === 1) return [word];
  let end = word.start;
  return parts.map((part) => {
    end += part.length;
    return { folded: wordsOf(part)[0]?.folded ?? "", start: end - part.length, end };
  });
}
