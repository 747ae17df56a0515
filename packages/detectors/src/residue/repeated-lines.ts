// A table of contents, a running head or a quotation may print in full a line that another page redacts.

import { boxes, foldText, type Page } from "@redact-audit/analysis/plugin";
import { groupBy } from "@redact-audit/core/collections/group-by";
import { graded } from "../grading/rules.ts";
import { type Token, tokensOf, wordsIn } from "../search/tokens.ts";
import { fits, isSubstantial } from "./context-match.ts";
import { type Gap, lineOf } from "./gaps.ts";
import type { Release } from "./release.ts";
import { type Leftover, RULES } from "./rules.ts";

/** The end of an entry in a table of contents: leader dots or a tab, and a page number. */
const PAGE_REFERENCE = /(?:\s?[.·…_]){3,}\s*(\d{1,4}|[ivx]{1,6})$|\t(\d{1,4})$/;
const NUMBER = /^\d{1,4}$/;
/** A part of a heading's number, as in "4.1", "II." or "B.". */
const NUMBERING = /^(?:\d{1,2}|[ivx]{1,4}|[a-z])$/;
/** A longer line is prose. This also bounds the work of matching its end. */
const LONGEST_LINE = 400;
/** Front matter puts a page at most this far after the number that is printed on it. */
const FRONT_MATTER = 20;
/** Letters beside the bar that make a heading distinctive. A running head's position vouches for fewer. */
const HEADING_LETTERS = 10;
const RUNNING_HEAD_LETTERS = 6;
/** A sentence is the same when this many words match on each side of the bar. */
const SENTENCE_WORDS = 4;
const MOST_WORDS = 12;
/** In ems, for a letter. A repeated line has no other evidence, so its words must fill the bar closely. */
const LETTER_WIDTHS = [0.36, 0.85];

/** Words on some page that stand where a bar does on another. */
interface Filling {
  gap: Gap;
  page: number;
  text: string;
  /** The words with their context, folded. */
  phrase: string;
  isEvidence: boolean;
  /** Only a table of contents counts on the bar's own page, where other lines may be a list of like entries. */
  isContents?: boolean;
}

const keyOf = (words: readonly string[]): string => words.join(" ");
/** Lines that differ only in a page number have the same ends. */
const endOf = (word = ""): string => (NUMBER.test(word) ? "#" : word);
const leadOf = ({ before }: Gap, count: number): string[] => before.words.slice(0, count).toReversed();

/** The words after the bar on its line. In a table of contents, the page number is no part of the heading. */
function tailOf({ after }: Gap): string[] {
  const words = after.words.slice(0, after.inLine);
  return NUMBER.test(words.at(-1) ?? "") ? words.slice(0, -1) : words;
}

function unnumbered(words: readonly string[]): string[] {
  const first = words.findIndex((word) => !NUMBERING.test(word));
  return first < 0 ? [] : words.slice(first);
}

/** The ways in which a heading may end if it goes on in the next line, the longest first. */
const wrappedTailsOf = ({ after: { words, inLine } }: Gap): string[][] =>
  words.slice(inLine).map((_, at) => words.slice(0, words.length - at));

/** Whether a line has these words at `at`. A number may be greater by `pagesOn`, as a running head's is. */
const hasAt = (tokens: readonly Token[], at: number, words: readonly string[], pagesOn = 0): boolean =>
  words.every((word, index) => {
    const other = tokens[at + index]?.word;
    return other === word || (NUMBER.test(word) && Number(other) - Number(word) === pagesOn);
  });

function fills(text: string, gap: Gap): boolean {
  const [narrowest, widest] = LETTER_WIDTHS;
  const isClose =
    gap.ems === undefined || (gap.ems >= narrowest * text.length && gap.ems <= widest * (text.length + 2));
  return isClose && fits(text, gap) && /^[^\p{Ll}]/u.test(text) && isSubstantial(text);
}

class RepeatedLines {
  readonly fillings: Filling[] = [];
  readonly #release: Release;
  /** Gaps by the first word of their line, or by its last if the bar comes first. */
  readonly #byEnd: Map<string, Gap[]>;
  /** Gaps by the first word of their line after a heading's number. */
  readonly #byTitle: Map<string, Gap[]>;
  /** Gaps by the words before them. */
  readonly #byLead: Map<string, Gap[]>;

  constructor(release: Release, gaps: readonly Gap[]) {
    this.#release = release;
    const lined = gaps.filter((gap) => gap.before.inLine + tailOf(gap).length > 0);
    this.#byEnd = groupBy(lined, (gap) =>
      gap.before.inLine > 0 ? `^${endOf(lineOf(gap)[0])}` : `${endOf(tailOf(gap).at(-1))}$`,
    );
    this.#byTitle = groupBy(lined, (gap) => unnumbered(leadOf(gap, gap.before.inLine))[0] ?? "");
    const enclosed = gaps.filter(
      ({ before, after }) => Math.min(before.words.length, after.words.length) >= SENTENCE_WORDS,
    );
    this.#byLead = groupBy(enclosed, (gap) => keyOf(leadOf(gap, SENTENCE_WORDS)));
  }

  read(page: number, text: string): void {
    const lines = text.trim().split("\n");
    // The same words in the same kind of place fill the same gaps, and a table may repeat them thousands of times.
    const seen = new Set<string>();
    lines.forEach((line, index) => {
      if (line.length > LONGEST_LINE) return;
      const reference = PAGE_REFERENCE.exec(line);
      const heading = line.slice(0, reference?.index);
      const place = {
        page,
        leadsTo: Number(reference?.[1] ?? reference?.[2]),
        isOuter: Math.min(index, lines.length - 1 - index) < 2,
      };
      for (const part of new Set([heading, ...heading.split("\t")])) {
        const key = `${place.leadsTo} ${place.isOuter} ${part}`;
        if (!seen.has(key)) this.#readLine(part, place);
        seen.add(key);
      }
    });
    if (this.#byLead.size > 0) this.#readSentences(page, text);
  }

  #readLine(
    line: string,
    { page, leadsTo, isOuter }: { page: number; leadsTo: number; isOuter: boolean },
  ): void {
    const all = tokensOf(line);
    const ends = [`^${endOf(all[0]?.word)}`, `${endOf(all.at(-1)?.word)}$`];
    // A gap whose line ends in a number, such as a page or a year, is filed under the word before that.
    if (NUMBER.test(all.at(-1)?.word ?? "")) ends.push(`${endOf(all.at(-2)?.word)}$`);
    const title = leadsTo > 0 ? unnumbered(wordsIn(all)) : [];
    const titled = this.#byTitle.get(title[0]) ?? [];
    for (const gap of new Set([...ends.flatMap((end) => this.#byEnd.get(end) ?? []), ...titled])) {
      const offset = gap.page - leadsTo;
      const mayBeEntry = page <= gap.page && offset >= 0 && offset <= FRONT_MATTER;
      const numbered = leadOf(gap, gap.before.inLine);
      const plain = unnumbered(numbered);
      // A table of contents may number a heading that has no number, or leave its number out.
      const skipsNumber =
        mayBeEntry && plain.length > 0 && (plain.length === numbered.length || title.length === all.length);
      const [lead, tokens] = skipsNumber ? [plain, all.slice(all.length - title.length)] : [numbered, all];
      const wrapped = mayBeEntry ? wrappedTailsOf(gap) : [];
      const pagesOn = isOuter ? page - gap.page : 0;
      const tail = [...wrapped, gap.after.words.slice(0, gap.after.inLine), tailOf(gap)].find((words) =>
        hasAt(tokens, tokens.length - words.length, words, pagesOn),
      );
      if (!tail || !hasAt(tokens, 0, lead, pagesOn)) continue;
      const end = tokens.length - tail.length;
      if (end <= lead.length) continue;
      const letters = [...lead, ...tail].join("").length;
      const isContents = mayBeEntry && (offset === 0 || letters >= HEADING_LETTERS);
      const body = this.#release.pages.get(gap.page)?.body ?? gap.bbox;
      const isRunningHead = isOuter && !boxes.overlaps(body, gap.bbox) && letters >= RUNNING_HEAD_LETTERS;
      // "From:" and "Account holder:" begin many lines, each about someone else.
      const isField = line.slice(0, tokens[lead.length].start).includes(":");
      const isHeading = !isField && letters >= HEADING_LETTERS && lead.length + tail.length > 1;
      const text = line.slice(tokens[lead.length].start, tokens[end - 1].end);
      // Each column of a line is read by itself too. What follows a tab is the next column, such as a page number.
      const sinceLead = line.slice(tokens[lead.length - 1]?.end, tokens[end - 1].end);
      if (!isContents && sinceLead.includes("\t")) continue;
      const isEvidence = isContents || isRunningHead || isHeading;
      this.fillings.push({ gap, page, text, phrase: foldText(line), isEvidence, isContents });
    }
  }

  #readSentences(page: number, text: string): void {
    const tokens = tokensOf(text);
    const words = wordsIn(tokens);
    for (let first = SENTENCE_WORDS; first < tokens.length; first++) {
      for (const gap of this.#byLead.get(keyOf(words.slice(first - SENTENCE_WORDS, first))) ?? []) {
        const tail = gap.after.words.slice(0, SENTENCE_WORDS);
        const count = words
          .slice(first, first + MOST_WORDS + 1)
          .findIndex((_, at) => hasAt(tokens, first + at, tail));
        // The bar's own line has its two sides together.
        if (count <= 0 || hasAt(tokens, first + count - SENTENCE_WORDS, leadOf(gap, SENTENCE_WORDS)))
          continue;
        const filling = text.slice(tokens[first].start, tokens[first + count - 1].end);
        const phrase = words.slice(first - SENTENCE_WORDS, first + count + SENTENCE_WORDS).join("");
        const isProse = gap.before.inLine + gap.after.inLine >= SENTENCE_WORDS;
        const isField = text.slice(tokens[first - 1].end, tokens[first].start).includes(":");
        this.fillings.push({ gap, page, text: filling, phrase, isEvidence: isProse && !isField });
      }
    }
  }
}

function locate(page: Page, text: string) {
  const words = text.split(/\s+/).map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return page.search(new RegExp(words.join(String.raw`\s+`)))[0];
}

/** Finds the lines that one page redacts and another prints in full. Each finding is on the printed words. */
export async function findRepeatedLines(release: Release): Promise<Leftover[]> {
  const gaps = [...release.pages.values()]
    .flatMap((page) => page.gaps)
    .filter((gap) => lineOf(gap).length > 0);
  if (gaps.length === 0) return [];
  const search = new RepeatedLines(release, gaps);
  for (const number of release.pageNumbers()) search.read(number, await release.textOf(number));

  const found = new Map<string, Leftover>();
  const fillings = search.fillings.filter(({ text }) => isSubstantial(text));
  for (const group of groupBy(fillings, ({ gap }) => `${gap.page} ${gap.bbox}`).values()) {
    // A line that is filled in several ways is a form, and tells nothing about this copy of it.
    if (new Set(group.map(({ text }) => foldText(text))).size > 1) continue;
    for (const { gap, page, text, phrase, isEvidence, isContents } of group) {
      const key = `${page} ${foldText(text)}`;
      const isSamePage = page === gap.page;
      if (!isEvidence || (isSamePage && !isContents) || found.has(key) || !fills(text, gap)) continue;
      const span = await release.document.withPage(page, (printed) => locate(printed, text));
      if (!span || (!isSamePage && (await release.shows(phrase, gap.page)))) continue;
      const observation = graded(RULES["line-repeated-unredacted"], { ...span, page });
      found.set(key, {
        ...observation,
        boxes: span.boxes,
        message: `${observation.message} See page ${gap.page}.`,
      });
    }
  }
  return [...found.values()];
}
