import {
  findIdentifiers,
  findTypedMarkers,
  foldText,
  type Hidden,
  isRedactionLabel,
} from "@redact-audit/analysis/plugin";
import { hasCapitalizedPair, loadNames } from "./names.ts";
import { CONTACT, DATE, type People, peopleIn, STREET } from "./people.ts";
import type { ShownText } from "./shown-text.ts";

/** What the grading rules ask about a piece of hidden content. */
export interface Measurements extends Pick<Hidden, "cause" | "purpose" | "unread"> {
  /** It has no words, or only says that something was removed. */
  isFiller: boolean;
  isTiny: boolean;
  hasIdentifier: boolean;
  /** A reader sees a redaction mark in its place. */
  isReplacedByMark: boolean;
  /** A reader sees a redaction mark somewhere in the file. */
  isFileRedacted(): boolean;
  /** A reader sees all of it elsewhere in the file. */
  isShown: boolean;
  people: People;
  /** It is little more than a name, or a name, address, date or sum that is missing from a visible line. */
  isSpecific: boolean;
}

export interface HiddenContent {
  text: string;
  label?: string;
  headings?: readonly string[];
  hidden: Hidden;
}

/** In characters. Longer hidden text is prose, such as a template's instructions, even if it mentions a person. */
const LONGEST_PHRASE = 80;
const LONGEST_INLINE = 400;
const FEWEST_CHARACTERS = 3;
const BLOCKS = /[█▇▆▓■◼⬛]{2}/u;
const BLANKS = /^\W*(?:[xX]{3,}|\*{3,}|#{3,})[\WxX]*$|^\[(?:\.{3}|…|[a-z ]*(?:name|address|number))\]$/i;
/** "Company" or "removed" could be any edit. A label has brackets, a code, an initial or capitals. */
const SET_APART = /[[(<\d]|\b\p{Lu}\b|^\P{Ll}+$|[Rr]edact|[Ww]ithheld|\b[DR]oe\b/u;
/** What introduces a person, so that a name which we do not know still counts. */
const PERSON_LABEL =
  /^.{0,30}?\b(?:name|complainant|claimant|witness|informant|victim|patient|employee|student|applicant|(?:reported|signed|filed) by)\b(?: is| was)?\W*/i;
const SUM = /\p{Sc} ?\d/u;

const hasMark = (text: string): boolean =>
  BLOCKS.test(text) || findTypedMarkers(text).some(({ explicit }) => explicit);

const isMark = (text: string): boolean =>
  hasMark(text) || BLANKS.test(text) || (isRedactionLabel(text) && SET_APART.test(text));

const cellsOf = (text: string): string[][] =>
  text.split("\n").map((line) => line.split("\t").map((cell) => cell.trim()));

async function isSpecific(text: string, inline = false): Promise<boolean> {
  if (text.length > (inline ? LONGEST_INLINE : LONGEST_PHRASE)) return false;
  const isPhrase = text.length <= LONGEST_PHRASE;
  if (inline && isPhrase && [STREET, CONTACT, DATE, SUM].some((pattern) => pattern.test(text))) return true;
  if (!hasCapitalizedPair(text)) return false;
  const names = await loadNames();
  const isLabeled = PERSON_LABEL.test(text);
  const bare = text.replace(PERSON_LABEL, "").replace(/^\P{L}+|\P{L}+$/gu, "");
  return names.within(text) === "likely" || ((inline || isLabeled) && names.of(bare) !== undefined);
}

export async function measure(
  { text, label, headings, hidden }: HiddenContent,
  shown: ShownText,
): Promise<Measurements> {
  const { cause, purpose, inline, beside = "", replacement = "" } = hidden;
  const rows = cellsOf(text);
  // A drop-down's list has nothing to do with the rows that it stands in.
  const shownBeside = purpose === "lookup" ? [] : cellsOf(beside);
  const unseen = rows.map((row) => row.map((cell) => (cell === "" || shown.has(cell) ? "" : cell)));
  const isShort = text.length <= LONGEST_INLINE;
  const isEmpty = !/[\p{L}\p{N}]/u.test(text);
  return {
    cause,
    purpose,
    unread: hidden.unread,
    isFiller:
      isEmpty ||
      (isShort &&
        rows.flat().every((cell) => foldText(cell) === "" || (isMark(cell) && !hasOtherWords(cell)))),
    isTiny: isShort && foldText(text).length < FEWEST_CHARACTERS,
    hasIdentifier: findIdentifiers(text, { label }).length > 0,
    isReplacedByMark: replacement.trim() !== "" && isMark(replacement.trim()),
    isFileRedacted: () => shown.some(hasMark),
    isShown: unseen.every((row) => row.every((cell) => cell === "")),
    people: await peopleIn({ rows, unseen, headings, shownBeside }),
    isSpecific: await isSpecific(text.trim(), inline),
  };
}

/** "[REDACTED] and Ann Cole" has a mark, and is more than one. */
const hasOtherWords = (text: string): boolean => !BLANKS.test(text) && !isRedactionLabel(text);
