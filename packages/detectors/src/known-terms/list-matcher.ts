import {
  createTermMatcher,
  type TermForm,
  type TermList,
  type TermMatch,
} from "@redact-audit/analysis/plugin";
import type { Match } from "../search/matcher.ts";

interface Term {
  /** As it is written in the list. */
  text: string;
  list: string;
  /** Counts from 1. */
  line: number;
}

/** How to report a variant of a term, such as a title and surname. */
type Variants = "error" | "warning" | "off";

/** With `isName`, the text is a file's name, where a term's own words count as a variant too. */
export type ListMatcher = (text: string, options?: { variants?: Variants; isName?: boolean }) => Match[];

const wholeLines = ({ name, lines }: TermList): Term[] =>
  lines.map((text, index) => ({ text, list: name, line: index + 1 }));

const partsOf = ({ name, parts = [] }: TermList, isCertain: boolean): Term[] =>
  parts
    .filter(({ certain = false }) => certain === isCertain)
    .map(({ text, line }) => ({ text, list: name, line }));

/** Each is sought on its own, so that a long part, which is a warning, cannot hide a term within it. */
const KINDS = [
  { code: "listed-term", severity: "error", lead: "The term on", termsOf: wholeLines },
  {
    code: "listed-term",
    severity: "error",
    lead: "A term on",
    termsOf: (list: TermList) => partsOf(list, true),
  },
  {
    code: "part-of-listed-term",
    severity: "warning",
    lead: "Part of",
    termsOf: (list: TermList) => partsOf(list, false),
  },
] as const;

export const VARIANT = "variant-of-listed-term";

/** How a message names each variant. */
const FORMS: Record<TermForm, string> = {
  same: "The term",
  "full-name": "Another form of the name",
  "other-format": "Another form of the number, date or address",
  "middle-name": "With or without a middle name, the name",
  initial: "A short form of the name",
  title: "A title with the surname",
  surname: "The surname",
  "user-name": "A user name made from the name",
  misspelled: "A likely misspelling of the name",
};

const placeOf = ({ line, list }: Term): string => `line ${line} of ${list}`;

/** The variants that say something which the `matches` of a term's own words do not. */
function variantsBeside(
  matches: readonly Match[],
  found: readonly TermMatch<Term>[],
  severity: "error" | "warning",
) {
  const variants: Match[] = [];
  for (const { start, end, term, form } of found) {
    const isKnown = (other: Match): boolean =>
      other.code === "part-of-listed-term"
        ? severity === "warning" && other.start <= start && end <= other.end
        : other.start < end && start < other.end;
    if (matches.some(isKnown) || variants.some(isKnown)) continue;
    variants.push({ start, end, code: VARIANT, severity, subject: `${FORMS[form]} on ${placeOf(term)}` });
  }
  return variants;
}

/** Makes a function that finds the lists' lines in a text, then their parts where no line matched, then variants. */
export function matcherOfLists(lists: readonly TermList[]): ListMatcher {
  const searches = KINDS.flatMap(({ termsOf, ...kind }) => {
    const terms = lists.flatMap(termsOf);
    // A part that may be only a remark is too doubtful to have variants.
    const isTerm = kind.code === "listed-term";
    return terms.length > 0 ? { ...kind, isTerm, index: createTermMatcher(terms, { variants: isTerm }) } : [];
  });
  return (text, { variants = "off", isName = false } = {}) => {
    const matches: Match[] = [];
    const others: TermMatch<Term>[] = [];
    for (const { code, severity, lead, isTerm, index } of searches) {
      if (isName && !isTerm) continue;
      const earlier = [...matches];
      for (const found of index.find(text, { anyCase: isName, variants: variants !== "off" })) {
        const { start, end, term, form } = found;
        if (isName || form !== "same") others.push(found);
        else if (!earlier.some((other) => other.start <= start && end <= other.end))
          matches.push({ start, end, code, severity, subject: `${lead} ${placeOf(term)}` });
      }
    }
    return variants === "off" ? matches : [...matches, ...variantsBeside(matches, others, variants)];
  };
}
