import { foldText } from "@redact-audit/core/plugin";

/** The letters that OCR engines see in a black bar: all stems, or all ink. */
const BLOCKY = /^[BEHIMNRWSGJLTF]+$|^[BEHIMNRWJ]*[ilmenrs1]*$/;
/** Those of them that no name or word is made of alone. */
const MEANINGLESS = /^[behimnrl1]+$/i;
/** Real words are set about as closely as the rest of the page. Junk is a few letters spread over a whole bar. */
const LOOSEST = 1.9;
const FEWEST_LETTERS = 3;
const FEWEST_DIGITS = 2;
/** Up to this length, a word of blocky capitals is more often junk than not. */
const SHORT = 4;

function isWordLike(word: string): boolean {
  const letters = word.replace(/[^\p{L}\p{N}]/gu, "");
  const distinct = new Set(foldText(letters)).size;
  if (/[\p{Lo}]{2}/u.test(letters)) return distinct > 1;
  if (letters.replace(/\D/g, "").length >= FEWEST_DIGITS) return /[02-9]/.test(letters);
  if (letters.length < FEWEST_LETTERS || distinct < 2 || /(\p{L})\1\1/iu.test(letters)) return false;
  if (/^\p{Lu}\p{Ll}+$/u.test(letters)) return /[aeiouy]|[^\p{ASCII}]/iu.test(letters);
  if (MEANINGLESS.test(letters) || (letters.length <= SHORT && BLOCKY.test(letters))) return false;
  return distinct >= FEWEST_LETTERS && /[aeiouy\d]|[^\p{ASCII}]/iu.test(letters);
}

/**
 * Whether text is what OCR made of a bar, or of dust, and not words that were once there.
 * `looseness` is the room that each character takes, over that of the page's other text.
 */
export const isJunk = (text: string, looseness: number): boolean =>
  looseness > LOOSEST || !text.split(/\s+/).some(isWordLike);
