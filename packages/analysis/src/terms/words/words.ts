export interface FoldedWord {
  /** In lower case, and without accents. */
  folded: string;
  start: number;
  end: number;
}

/** These scripts put no space around a name, so each character counts as a word. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]`;
/** TeX sets an accent as a glyph of its own, before its letter. */
const LETTER = String.raw`(?:[[\p{L}\p{M}]--${UNSPACED}--ʼ]|[´¨¸˘-˝](?=\p{L}))`;
/** A footnote's number follows its word with no space. */
const BEFORE_FOOTNOTE = String.raw`${LETTER}{3,}(?=\p{N}{1,3}(?![\p{L}\p{N}]))`;
/** In the footnote itself, the number comes before the first word with no space. */
const FOOTNOTE_NUMBER = String.raw`\d{1,3}(?=\p{Lu}\p{Ll}{3})`;
const ASCII_WORD = /[A-Za-z]{3,}(?=\d{1,3}(?![A-Za-z\d]))|\d{1,3}(?=[A-Z][a-z]{3})|[A-Za-z\d]+/g;
let anyWord: RegExp | undefined;

/** Accents, Hebrew and Arabic vowel points, and the apostrophes that Unicode counts as letters. */
const MARKS = /\p{Sk}|[\u02b9-\u02cf\u0640]|[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/gu;
/** Letters that Unicode does not decompose. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ħ: "h",
  ı: "i",
  ς: "σ",
};

const isAscii = (text: string): boolean => !/[^\s!-~]/.test(text);

function fold(word: string): string {
  if (isAscii(word)) return word.toLowerCase();
  return word
    .replace(MARKS, "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(MARKS, "")
    .replace(/[^a-z]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** A text's words, so that two spellings of one compare equal. */
export function wordsOf(text: string): FoldedWord[] {
  anyWord ??= new RegExp(
    String.raw`${UNSPACED}\p{M}*|${BEFORE_FOOTNOTE}|${FOOTNOTE_NUMBER}|(?:${LETTER}|\p{N})+`,
    "gv",
  );
  const pattern = isAscii(text) ? ASCII_WORD : anyWord;
  const words: FoldedWord[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const folded = fold(match[0]);
    if (folded) words.push({ folded, start: match.index, end: pattern.lastIndex });
  }
  return words;
}
