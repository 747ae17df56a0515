import type { IdentifierCandidate } from "./rule.ts";

/** Prose wraps once within a number. More line ends make it a column. */
export const isColumn = (text: string): boolean => text.indexOf("\n") !== text.lastIndexOf("\n");

/** Whether it is a stretch of a longer row of form boxes, or of a ruler. */
export function isAmongBoxes({ text, before, after }: IdentifierCandidate): boolean {
  return /^\d\s/.test(text) && (/(?:^|\s)\d[ \t]\d[ \t]$/.test(before) || /^[ \t]\d(?:\s|$)/.test(after));
}
