import { type Box, boxes, foldText, type Line, type Page } from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import { isUnder } from "../search/redactions.ts";
import type { RedactedPage } from "./redacted-page.ts";
import { type Leftover, RULES } from "./rules.ts";

/** In ems. The entries of a list start this close to each other, and a bar overhangs its word by less. */
const ALIGNED = 0.5;
/** In ems. Entries are no farther apart than a few lines of page references. */
const FARTHEST_ENTRY = 8;
/** Entries in order that rule out chance. One in 720 lists of six is sorted by accident. */
const FEWEST_ENTRIES = 6;
/** Fewer are enough in an index, or when the bar's neighbors begin alike. */
const FEWEST_IN_INDEX = 4;
const MOST_ENTRIES = 12;
const SHARED_LETTERS = 2;
/** How far apart in the alphabet the first letters of the bar's neighbors may be. */
const NEAR_LETTERS = 6;
/** An index entry ends in page references: "12, 40-41", "4:11" or "(3)". */
const HAS_REFERENCES = /^\D+[\s,[(]\d[\d\s,;:–()[\]-]*$/;
/** The "a." and "(b)" of a lettered list are in order whatever its items say. */
const LETTERED = /^\p{L}[.)]/u;

interface Entry {
  /** Its first word, folded. */
  key: string;
  line: Line;
}

const keyOf = ({ text }: Line): string => foldText(text.normalize("NFD").split(/[\s,]/)[0]);

/** The entries that stay in order going away from the bar, the nearest first. `step` is 1 for downward. */
function sortedRun(entries: readonly Entry[], bar: Box, step: 1 | -1): Entry[] {
  const run: Entry[] = [];
  for (const entry of entries.slice(0, MOST_ENTRIES)) {
    const last = run.at(-1);
    const distance = Math.abs(entry.line.bbox[1] - (last?.line.bbox ?? bar)[1]);
    if (
      distance > FARTHEST_ENTRY * entry.line.size ||
      (last && step * entry.key.localeCompare(last.key, "en") < 0)
    )
      break;
    run.push(entry);
  }
  return run;
}

function isInSortedList(bar: Box, lines: readonly Line[], redactions: readonly Box[]): boolean {
  const column = lines
    .filter(({ bbox, size, angle }) => angle === 0 && Math.abs(bbox[0] - bar[0]) <= ALIGNED * size)
    .filter(
      ({ text, words }) =>
        /^\p{L}/u.test(text) && !LETTERED.test(text) && !isUnder(words[0].bbox, redactions),
    )
    .map((line) => ({ line, key: keyOf(line) }))
    .sort((a, b) => a.line.bbox[1] - b.line.bbox[1]);
  const middle = bar[1] + boxes.height(bar) / 2;
  const above = sortedRun(column.filter(({ line }) => line.bbox[3] < middle).toReversed(), bar, -1);
  const below = sortedRun(
    column.filter(({ line }) => line.bbox[1] > middle),
    bar,
    1,
  );
  if (!above[0] || !below[0] || above[0].key.localeCompare(below[0].key, "en") >= 0) return false;
  const entries = [...above, ...below];
  const isIndex = entries.every(({ line }) => HAS_REFERENCES.test(line.text));
  const beginAlike = above[0].key.slice(0, SHARED_LETTERS) === below[0].key.slice(0, SHARED_LETTERS);
  const distinct = new Set(entries.map(({ key }) => key)).size;
  if (isIndex || beginAlike) return distinct >= FEWEST_IN_INDEX;
  // With its neighbors far apart in the alphabet, an entry's place says little.
  return (
    distinct >= FEWEST_ENTRIES && below[0].key.charCodeAt(0) - above[0].key.charCodeAt(0) <= NEAR_LETTERS
  );
}

/** Finds the bars that replace the first words of an entry in an index or another alphabetical list. */
export function findSortedEntries(page: Page, { gaps, bars, markers }: RedactedPage): Leftover[] {
  return [...new Set(gaps.map(({ bbox }) => bbox))]
    .filter((bar) => isInSortedList(bar, page.lines(), [...bars, ...markers]))
    .map((bbox) => graded(RULES["sorted-entry-redacted"], { bbox }));
}
