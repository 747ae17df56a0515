import { foldText } from "@redact-audit/analysis/plugin";

/** A word, folded, and where it is in its text. In Chinese and Japanese each character is one. */
export interface Token {
  word: string;
  start: number;
  end: number;
}

const IDEOGRAPH = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const TOKEN = new RegExp(String.raw`[${IDEOGRAPH}]|(?:(?![${IDEOGRAPH}])[\p{L}\p{N}\p{M}])+`, "gu");
/** File and field names also end a word before a capital, and between letters and digits. */
const NAME_PART = /\p{N}+|\p{Lu}[\p{Lu}\p{M}]*(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|[\p{L}\p{M}]+/gu;

const split = (text: string, pattern: RegExp): Token[] =>
  Array.from(text.matchAll(pattern), ({ 0: word, index }) => ({
    word: foldText(word),
    start: index,
    end: index + word.length,
  }));

export const tokensOf = (text: string): Token[] => split(text, TOKEN);

/** The same for a text that may run its words together, as `ApplicantName1` does. */
export const partsOf = (text: string): Token[] => split(text, NAME_PART);

export const wordsIn = (tokens: readonly Token[]): string[] => tokens.map(({ word }) => word);
