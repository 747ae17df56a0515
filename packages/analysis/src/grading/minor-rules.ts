import { foldText } from "@redact-audit/core/text/fold";
import { FIT } from "../definitions/appearance.ts";
import { countUndecodable, mayIdentify, wordsOf } from "../definitions/wording.ts";
import type { RuleTable } from "./rule.ts";
import type { RunContext } from "./run-context.ts";

const FEWEST_LETTERS = 3;
const MOST_LABEL_WORDS = 4;
/** In points. */
const LARGEST_SUPERSCRIPT = 8;
const LONGEST_NOTE_NUMBER = 3;

/** Whether it is two or more numbers that count up by one, with or without spaces: "11 12 13", "5354". */
function countsUp(text: string): boolean {
  const digits = text.replace(/[\s,]/g, "");
  if (!/^[1-9]\d+$/.test(digits)) return false;
  for (let length = 1; length <= Math.min(LONGEST_NOTE_NUMBER, digits.length / 2); length++) {
    let counted = "";
    for (let next = Number(digits.slice(0, length)); counted.length < digits.length; next++) counted += next;
    if (counted === digits) return true;
  }
  return false;
}

/** Neither part of a visible line or row, nor one line of a concealed passage. */
const standsAlone = (run: RunContext): boolean =>
  run.neighbors === 0 && !run.isInValuePosition && !run.isInPassage;

/** For what would be a warning. With no sign of a redaction, text that tells a reader nothing is info. */
export const MINOR_RULES: RuleTable<RunContext> = {
  "stray-letters": {
    grade: "info",
    reason: "It is only a letter or two, with no sign that they were redacted.",
    when: ({ text }) => !/\d/.test(text) && foldText(text).length + countUndecodable(text) < FEWEST_LETTERS,
  },
  "visible-elsewhere": {
    grade: "info",
    reason: "The same words are visible elsewhere on the page.",
    when: (run) => run.neighbors === 0 && !run.isInValuePosition && run.isVisibleElsewhere(),
  },
  "footnote-numbers": {
    grade: "info",
    reason: "It is a row of footnote numbers.",
    // Typesetters hide the references of a table's footnotes outside the table, which cannot hold them.
    when: (run) => !run.cover && run.size <= LARGEST_SUPERSCRIPT && countsUp(run.text),
  },
  "stale-label": {
    grade: "info",
    reason: "It is a short label that was left under the page's artwork.",
    when: (run) =>
      !!run.cover &&
      standsAlone(run) &&
      run.fit < FIT.snug &&
      wordsOf(run.text).length <= MOST_LABEL_WORDS &&
      (!mayIdentify(run.text) || run.isInDrawing()),
  },
};
