// A label is printed in Helvetica, which every PDF viewer has, with the characters of WinAnsiEncoding.

/** Its codes from 0x80 to 0x9f, where it differs from Latin-1. A space stands for an unused code. */
const FROM_0X80 = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

/** What a screen reader says of a bar with no label. */
export const REDACTED = "Redacted";

function codeOf(character: string): number | undefined {
  if (/[ -~¡-ÿ]/.test(character)) return character.charCodeAt(0);
  return FROM_0X80.includes(character) ? 0x80 + FROM_0X80.indexOf(character) : undefined;
}

export const tidyLabel = (text: string): string =>
  text
    .normalize("NFC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\u2010-\u2012]/g, "-")
    .replace(/\s+/g, " ")
    .trim();

export const isPrintableLabel = (label: string): boolean => [...label].every(codeOf);

/** A printable label as a PDF string, with one character for each byte. */
export const encodeLabel = (label: string): string =>
  String.fromCharCode(...[...label].flatMap((character) => codeOf(character) ?? []));
