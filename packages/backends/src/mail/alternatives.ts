// A message usually holds its body twice, as HTML and as plain text, and a redaction may reach only one of them.
import { markersIn } from "../bytes/markers.ts";

interface Word {
  key: string;
  start: number;
  end: number;
}

/** Words that one version has and the other does not. */
export interface Difference {
  text: string;
  /** The other version's marker in their place. */
  replacement?: string;
}

const MARKER = "█";
const EDGE = "";
/** What mail programs add when they turn HTML into plain text. */
const ADDED = /<?\b(?:https?:\/\/|mailto:|tel:)[^\s>]*>?|\[(?:cid|image):[^\]\n]{0,200}\]/g;

/** The words of a text between two edges. A marker is one word, and all markers are alike. */
function wordsOf(given: string): Word[] {
  const text = given.replace(ADDED, (added) => " ".repeat(added.length));
  const words: Word[] = [{ key: EDGE, start: 0, end: 0 }];
  let from = 0;
  for (const marker of [...markersIn(text), undefined]) {
    for (const { 0: word, index } of text.slice(from, marker?.start).matchAll(/[\p{L}\p{N}]+/gu))
      words.push({
        key: word.normalize("NFKC").toLowerCase(),
        start: from + index,
        end: from + index + word.length,
      });
    if (marker) words.push({ key: MARKER, ...marker });
    from = marker?.end ?? from;
  }
  words.push({ key: EDGE, start: text.length, end: text.length });
  return words;
}

const pairAt = (words: readonly Word[], index: number): string =>
  `${words[index]?.key} ${words[index + 1]?.key}`;

const countMarkers = (words: readonly Word[]): number => words.filter(({ key }) => key === MARKER).length;

/** A word is common to both versions if it has the same neighbor, on either side, in both. */
export function differences(version: string, other: string): Difference[] {
  const [words, others] = [wordsOf(version), wordsOf(other)];
  const vocabulary = new Set(others.map(({ key }) => key));
  const pairs = new Map(others.map((_, index) => [pairAt(others, index), index]));
  const isCommon = (index: number): boolean =>
    [EDGE, MARKER].includes(words[index].key) ||
    pairs.has(pairAt(words, index - 1)) ||
    pairs.has(pairAt(words, index));
  const hasFewerMarkers = countMarkers(words) < countMarkers(others);
  const found: Difference[] = [];
  for (let first = 1, end = 1; first < words.length; first = ++end) {
    while (!isCommon(end)) end++;
    if (words.slice(first, end).every(({ key }) => vocabulary.has(key))) continue;
    const [before, after] = [words[first - 1].key, words[end].key];
    const [following, preceding] = [pairs.get(`${before} ${MARKER}`), pairs.get(`${MARKER} ${after}`)];
    const place = following === undefined ? preceding : following + 1;
    // One neighbor is enough where the other version has markers that this one lacks, since footers often differ.
    const isReplaced = hasFewerMarkers || (following !== undefined && preceding !== undefined);
    const marker = isReplaced && place !== undefined ? others[place] : undefined;
    found.push({
      text: version.slice(words[first].start, words[end - 1].end),
      replacement: marker && other.slice(marker.start, marker.end),
    });
  }
  return found;
}
