import { foldText } from "@redact-audit/analysis/plugin";

/** Two OCR engines that read the same print differ in up to this share of its letters. */
const MISREAD = 0.34;

/** How many times `text` has `sought`, allowing for OCR's mistakes. Case, spaces and punctuation are ignored. */
export function countMatches(sought: string, text: string): number {
  const letters = [...foldText(sought)];
  const allowed = Math.floor(MISREAD * letters.length);
  const start = Array.from({ length: letters.length + 1 }, (_, length) => length);
  // For each prefix of `sought`, the fewest edits that make it end at the current letter of `text`.
  let edits = start;
  let count = 0;
  for (const letter of letters.length > 0 ? foldText(text) : "") {
    const next = [0];
    letters.forEach((wanted, at) => {
      next.push(Math.min(edits[at] + (wanted === letter ? 0 : 1), edits[at + 1] + 1, next[at] + 1));
    });
    const isMatch = next[letters.length] <= allowed;
    if (isMatch) count++;
    edits = isMatch ? start : next;
  }
  return count;
}
