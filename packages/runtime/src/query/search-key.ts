/**
 * A text's letters and digits, without case or accents. Wherever a plain-text pattern matches, its key is
 * part of the text's key, so keys rule texts out cheaply. Modifier letters go too, since one is an apostrophe.
 */
export const searchKey = (text: string): string =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{Ll}\p{Lu}\p{Lo}\p{N}]+/gu, "")
    .toUpperCase();

/** Groups, classes, escapes and repeats, and the slashes of `/pattern/flags`. */
const COMPLEX = /[\\([{*+?]|^\//;

/**
 * The keys that a text needs for a pattern to match: all those of any one alternative. An alternative
 * with no keys rules nothing out.
 */
export function keysOfPattern(written: string, isLiteral: boolean): string[][] {
  if (isLiteral) return [[searchKey(written)]];
  if (COMPLEX.test(written.replace(/^\+/, ""))) return [[]];
  return written.split("|").map((alternative) => alternative.split(".").map(searchKey));
}
