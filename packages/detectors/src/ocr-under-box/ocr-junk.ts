import { foldText, isCommonWord } from "@redact-audit/analysis/plugin";

/** The letters that OCR engines mistake a black bar for. */
const BLOCKY = /^[BEHIMNRWSGJLTF]+$|^[BEHIMNRWJ]*[ilmenrs1]*$/;
const BLOCKY_LETTER = /[behimnrl1]/gi;
/** Those that are nothing but upright strokes. */
const STROKES = /[HIMNWilmn1]/g;
/** Capitals and small letters as words and names have them: dale, Dale, DALE, McDale, McDALE, DALEs. */
const USUAL_CASE = /^(?:\p{Lu}?\p{Ll}+)*\p{Lu}*$|^\p{Lu}+s$/u;
/** No word has three vowels or four consonants in a row, if it has only blocky letters. */
const UNPRONOUNCEABLE = /[ei1]{3}|[bhmnrl]{4}|^[bhmnrl]{3}|ii/i;
/** What OCR makes of the edge of an outlined box. A number beside it is junk too, unless it is long. */
const RULED = /[_—=|]{2}/;
const LONG_NUMBER = 7;
/** A word of letters with a sign that no word has: "Clerl<". */
const STRAY_SIGN = /^[^\d@/]*(?:[=<>|~^{}\\]|["']{2})[^\d@/]*$/;
/** What OCR makes of a table's rules and the figures between them: "olll1o", "rlo14", "ttlo". */
const RULES_AND_FIGURES = /^(?=.*l)[\dlItiorsz]+$/;
/** Real words are set about as closely as the rest of the page. Junk is a few letters spread over a whole bar. */
const LOOSEST = 1.9;
/** "Bill" and "Min" are names, and also what OCR makes of a short bar. So they must fit more closely. */
const LOOSEST_BLOCKY = 1.3;
const MIN_LETTERS = 3;
const MIN_DIGITS = 2;
/** Up to this length, a word of blocky capitals is more often junk than not. */
const SHORT = 4;
/** A real word with only blocky letters, such as MILLER, has at least this many different ones. */
const MIN_DISTINCT_BLOCKY = 4;
/** With capitals out of place, a word is junk from this share of blocky letters. Below it, it is a misread word. */
const MOSTLY_BLOCKY = 0.6;
/** A number is a misread bar when this share of it is ones and other strokes. */
const MOSTLY_STROKES = 0.7;
/** Text says something by itself from this many letters in long words, or this many digits. */
const SUBSTANTIAL_LETTERS = 8;
const SUBSTANTIAL_DIGITS = 5;

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;
const lettersOf = (word: string): string => word.replace(/[^\p{L}\p{N}]/gu, "");
const hasUsualCase = (word: string): boolean =>
  word.split(/[^\p{Lu}\p{Ll}]+/u).every((part) => USUAL_CASE.test(part));

function isMisreadBar(word: string, letters: string, distinct: number): boolean {
  const blocky = countOf(BLOCKY_LETTER, letters);
  if (!hasUsualCase(word) && blocky >= MOSTLY_BLOCKY * letters.length) return true;
  if (letters.length <= SHORT) return blocky === letters.length || BLOCKY.test(letters);
  // One stray letter does not make a word of a row of strokes.
  if (countOf(STROKES, letters) >= letters.length - 1) return true;
  return blocky === letters.length && (distinct < MIN_DISTINCT_BLOCKY || UNPRONOUNCEABLE.test(letters));
}

function isNumberLike(word: string, letters: string): boolean {
  if (letters.length > SHORT && countOf(STROKES, letters) >= MOSTLY_STROKES * letters.length) return false;
  return /[02-9]/.test(letters) && (letters.length >= LONG_NUMBER || !RULED.test(word));
}

function isWordLike(word: string): boolean {
  const letters = lettersOf(word);
  const distinct = new Set(foldText(letters)).size;
  if (/[\p{Lo}]{2}/u.test(letters)) return distinct > 1;
  if (countOf(/\d/g, letters) >= MIN_DIGITS) return isNumberLike(word, letters);
  if (letters.length < MIN_LETTERS || distinct < 2 || /(\p{L})\1\1/iu.test(letters)) return false;
  if (/^\p{Lu}\p{Ll}+$/u.test(letters)) return /[aeiouy]|[^\p{ASCII}]/iu.test(letters);
  if (isMisreadBar(word, letters, distinct)) return false;
  return distinct >= MIN_LETTERS && /[aeiouy\d]|[^\p{ASCII}]/iu.test(letters);
}

/**
 * Whether text is OCR's misreading of a bar or of dust, rather than words that were once there.
 * `looseness` is the width per character, relative to the page's other text.
 */
export function isJunk(text: string, looseness = 1): boolean {
  const letters = lettersOf(text);
  const isShortAndBlocky = letters.length <= SHORT && countOf(BLOCKY_LETTER, letters) >= letters.length - 1;
  return looseness > (isShortAndBlocky ? LOOSEST_BLOCKY : LOOSEST) || !text.split(/\s+/).some(isWordLike);
}

const wellFormedWordsOf = (text: string): string[] =>
  text.split(/\s+/).filter((word) => isWordLike(word) && hasUsualCase(word));

function isGarbledWord(word: string): boolean {
  const letters = lettersOf(word);
  // A number with one misread digit is still a number.
  if (RULES_AND_FIGURES.test(letters))
    return countOf(/\p{L}/gu, letters) > 1 && !isCommonWord(letters.toLowerCase());
  return STRAY_SIGN.test(word);
}

/** Whether OCR got most of its words plainly wrong. Then it may have got their place wrong too. */
export function isGarbled(text: string): boolean {
  const words = text.split(/\s+/).filter((word) => lettersOf(word).length >= MIN_LETTERS);
  return 2 * words.filter(isGarbledWord).length > words.length;
}

/** Whether it has a capitalized word or a number, as what people redact does. */
export const hasNameOrNumber = (text: string): boolean =>
  wellFormedWordsOf(text).some((word) => /\p{Lu}\p{L}{2}|\p{Lo}{2}|\d{3}/u.test(lettersOf(word)));

/** Whether it has a number, an email address, or a capitalized word that is not everyday English, as a name is not. */
export const mayBePersonal = (text: string): boolean =>
  /\d\D?\d\D?\d|\w@\w/.test(text) ||
  wellFormedWordsOf(text)
    .flatMap((word) => word.match(/\p{Lu}\p{L}{2,}|\p{Lo}{2,}/gu) ?? [])
    .some((word) => !isCommonWord(word.toLowerCase(), { everyday: true }));

/** Whether it has a name, a number or an English word. OCR's junk can be long, but it is rarely any of those. */
export const readsAsWords = (text: string): boolean =>
  hasNameOrNumber(text) ||
  text.split(/\P{L}+/u).some((word) => word.length >= SHORT && isCommonWord(word.toLowerCase()));

/** Whether it is too long and too well formed for OCR to have made it up from a smudge. */
export function isSubstantial(text: string): boolean {
  const words = wellFormedWordsOf(text).map(lettersOf);
  const long = words.filter((word) => word.length >= SHORT).join("");
  return long.length >= SUBSTANTIAL_LETTERS || countOf(/\d/g, words.join("")) >= SUBSTANTIAL_DIGITS;
}
