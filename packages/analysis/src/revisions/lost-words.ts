import type { Fate, Loss } from "@redact-audit/core/api/document";
import type { Page } from "@redact-audit/core/api/page";
import type { Line, Word } from "@redact-audit/core/api/text";
import {
  type Box,
  enclose,
  grow,
  height,
  intersection,
  shareIn,
  width,
} from "@redact-audit/core/geometry/box";
import { foldText } from "@redact-audit/core/text/fold";
import { BRIGHTNESS, isBlack, looksLikeRedaction } from "../definitions/appearance.ts";
import { shortSide } from "../definitions/dimensions.ts";
import { isRedactionLabel, mayIdentify } from "../definitions/wording.ts";
import { fateOf, keptBackground, measureBox, type Pair } from "./pixel-diff.ts";

/** In points. A tool that writes a page out again rounds its positions. */
const SAME_PLACE = 2;
/** In ems. A bar that takes this much of a word each way is on one of its letters, and does more than graze it. */
const A_LETTER = 0.45;
/** The share of the page's height, at its top and bottom, that holds no body text. */
const MARGIN = 0.06;
/** A page has moved as a whole with this many moved words to each that stayed. An edit leaves those above it in place. */
const MOVED = 20;

export const barsOf = (page: Page): Box[] =>
  page
    .covers()
    .filter((cover) => looksLikeRedaction(cover, page.unit))
    .map((cover) => cover.bbox);

function isUnder({ bbox, size }: Word, bars: readonly Box[]): boolean {
  const [across, down] = [width(bbox), height(bbox)].map((side) => Math.min(side / 2, A_LETTER * size));
  return bars
    .map((bar) => intersection(bar, bbox))
    .some((part) => width(part) >= across && height(part) >= down);
}

/** How the words of an old page compare with those of the current one. */
interface WordChanges {
  /** Still where they were. */
  kept: Set<Word>;
  /** Neither there nor moved elsewhere on the page. */
  lost: Set<Word>;
  /** Whether the present page has words that the old one did not have. */
  hasNew: boolean;
  /** Whether most words have moved, as when a page is cropped. Then the pixels in a word's old place say little. */
  hasMoved: boolean;
}

export function compareWords(before: Page, now: Page): WordChanges {
  const unmatched = new Map<string, Word[]>();
  for (const word of now.words()) {
    const key = foldText(word.text);
    unmatched.set(key, unmatched.get(key) ?? []);
    unmatched.get(key)?.push(word);
  }
  const kept = new Set<Word>();
  const displaced: Word[] = [];
  for (const word of before.words()) {
    const key = foldText(word.text);
    const matches = unmatched.get(key) ?? [];
    // A bar may have taken the word's comma, so one end in place is enough.
    const isAt = ({ bbox }: Word, side: number): boolean =>
      Math.abs(bbox[side] - word.bbox[side]) <= SAME_PLACE;
    const index = matches.findIndex(
      (match) => (isAt(match, 0) || isAt(match, 2)) && (isAt(match, 1) || isAt(match, 3)),
    );
    if (index >= 0) {
      matches.splice(index, 1);
      kept.add(word);
    } else if (key) displaced.push(word);
  }
  const bars = displaced.length > 0 ? barsOf(now) : [];
  // Where a name appears twice and one is redacted, the other is the one that moved.
  const inOrder = [
    ...displaced.filter((word) => !isUnder(word, bars)),
    ...displaced.filter((word) => isUnder(word, bars)),
  ];
  const lost = new Set(inOrder.filter((word) => !unmatched.get(foldText(word.text))?.pop()));
  const hasNew = [...unmatched].some(([key, words]) => key !== "" && words.length > 0);
  return { kept, lost, hasNew, hasMoved: displaced.length - lost.size > MOVED * kept.size };
}

/** The part of a word's box that its own letters fill, and no neighbor's. */
function bodyOf({ bbox }: Word): Box {
  const inset = shortSide(bbox) / 4;
  return grow(bbox, -inset);
}

interface Run {
  words: Word[];
  fate: Fate;
}

function runsOf(line: Line, lost: ReadonlySet<Word>, fateOfWord: (word: Word) => Fate): Run[] {
  const runs: Run[] = [];
  let open: Run | undefined;
  for (const word of line.words) {
    if (!lost.has(word)) {
      if (foldText(word.text)) open = undefined;
      continue;
    }
    const fate = fateOfWord(word);
    if (!open || (open.fate === "covered") !== (fate === "covered")) {
      open = { words: [], fate };
      runs.push(open);
    }
    open.words.push(word);
    if (fate === "replaced") open.fate = fate;
  }
  return runs;
}

const textOf = (words: readonly Word[]): string => words.map((word) => word.text).join(" ");
const boxOf = (words: readonly Word[]): Box => enclose(words.map((word) => word.bbox));

/** Whether words only say that something was removed. The rest of the line may have moved up beside them. */
const isMarker = (words: readonly Word[]): boolean =>
  isRedactionLabel(textOf(words)) ||
  words.some((word) => /^\W*(?:redacted|x{3,}|[█*]{3,})\W*$/i.test(word.text));

function isGap(run: Run, line: Line, kept: ReadonlySet<Word>): boolean {
  const before = line.words.slice(0, line.words.indexOf(run.words[0]));
  const after = line.words.slice(line.words.indexOf(run.words[run.words.length - 1]) + 1);
  // A cell that is emptied between two others is an ordinary edit, so a neighbor must be a space away.
  const reach = grow(boxOf(run.words), line.size);
  const isNear = (word?: Word): boolean => !!word && shareIn(word.bbox, reach) > 0;
  return (
    before.some((word) => kept.has(word)) &&
    after.some((word) => kept.has(word)) &&
    isNear(before.at(-1)) &&
    isNear(after[0])
  );
}

/** The lost words, as one run for each line and fate. */
export function describeLostWords(
  before: Page,
  now: Page,
  { kept, lost, hasNew, hasMoved }: WordChanges,
  pair: Pair,
): Omit<Loss, "location">[] {
  const bars = barsOf(now);
  const present = now.words();
  // Bold letters can fill most of their body, so the whole box is tried too.
  const wasLightOnDark = (word: Word): boolean =>
    [bodyOf(word), word.bbox].some(
      (box) => measureBox(pair.before, box).background < BRIGHTNESS.black && keptBackground(pair, box),
    ) && !isBlack(before.paints[before.glyph(word.glyphs[0]).paint].color);
  const fateOfWord = (word: Word): Fate => {
    if (isUnder(word, bars) && !wasLightOnDark(word)) return "covered";
    const fate = fateOf(pair, bodyOf(word));
    return fate === "covered" && (hasMoved || wasLightOnDark(word)) ? "erased" : fate;
  };
  const fateOfRun = (run: Run, line: Line): Fate | undefined => {
    if (run.fate === "covered") return "covered";
    const bbox = boxOf(run.words);
    const there = present.filter((word) => shareIn(bodyOf(word), bbox) > 0);
    if (there.length > 0 && isMarker(there)) return "marked";
    // Print with no text is the same words, on a page that was turned into a picture or into outlines.
    if (there.length === 0 && run.fate === "replaced") return undefined;
    // Clearing a field or deleting a stamp is no more than filling in a form.
    if (before.paints[before.glyph(run.words[0].glyphs[0]).paint].annotation !== undefined) return "replaced";
    if (run.fate === "replaced") return hasNew ? "replaced" : "erased";
    // An editor deletes one small word too.
    const mayBeSecret = run.words.length > 1 || mayIdentify(run.words[0].text);
    if (mayBeSecret && isGap(run, line, kept)) return "gap";
    // A printer's mark or a page header changes with each edition.
    const isInMargin = bbox[3] < MARGIN * now.height || bbox[1] > (1 - MARGIN) * now.height;
    return isInMargin && run.words.length === line.words.length ? "replaced" : "erased";
  };
  return before.lines().flatMap((line) =>
    runsOf(line, lost, fateOfWord).flatMap((run) => {
      const fate = fateOfRun(run, line);
      return fate ? [{ text: textOf(run.words), fate, page: now.number, bbox: boxOf(run.words) }] : [];
    }),
  );
}
