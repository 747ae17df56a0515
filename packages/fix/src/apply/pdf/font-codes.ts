// Many producers number a subset's characters as the document first uses them, so the numbers spell its words.
import type { Metric } from "./fonts.ts";

/** A character that the copy still shows. */
export interface Character extends Metric {
  /** Its code in the old font, and in the new one. */
  from: number;
  to: number;
}

/** Word spacing applies to this code, whatever it shows. */
const SPACE = 32;
const LAST_ASCII = 126;
const CODES = 256;
const ASCII_LETTER = /[a-z\d]/i;

export const numberOfCode = (bytes: string): number =>
  [...bytes].reduce((code, byte) => code * CODES + byte.charCodeAt(0), 0);

/** Whether letters and digits have their ASCII codes, which tell nothing about the document. */
export function hasStandardCodes(characters: readonly Character[]): boolean {
  const letters = characters.filter(({ code }) => code > 0 && ASCII_LETTER.test(String.fromCodePoint(code)));
  return letters.length > 0 && letters.every(({ code, from }) => code === from);
}

/** Gives codes that depend only on what the copy shows. `characters` are in the order of their first use there. */
export function renumber(characters: readonly Character[], isSimple: boolean): Character[] {
  const sorted = characters.toSorted((a, b) => a.code - b.code);
  if (!isSimple) return sorted.map((character, index) => ({ ...character, to: index + 1 }));
  const free = new Set(Array.from({ length: CODES }, (_, index) => (index + CODES / 2) % CODES));
  free.delete(SPACE);
  const natural = sorted.map(({ from, code }) => {
    if (from === SPACE) return SPACE;
    return code > SPACE && code <= LAST_ASCII && free.delete(code) ? code : undefined;
  });
  const spare = [...free];
  return sorted.map((character, index) => ({ ...character, to: natural[index] ?? Number(spare.shift()) }));
}
