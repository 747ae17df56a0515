/** Control characters, direction overrides, and what XML cannot hold. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;
/** GitHub, Azure and TeamCity obey `##[…]`, `##vso[…]` and `##teamcity[…]` anywhere in a line of a log. */
const COMMAND_BRACKET = /(?<=##(?:vso|teamcity)?)\[/gi;

const spell = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Spells out whatever would let text drive a terminal or a CI runner. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, spell).replace(COMMAND_BRACKET, spell);

/** JSON that is safe on a terminal too: `JSON.stringify` lets the C1 controls through. */
export const printableJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(/[^\n]+/g, printable);

/** Such as "1 file" and "1,200 files". */
export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
