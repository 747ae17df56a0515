import { type DocumentText, foldText, type Page } from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import { blankGaps } from "../width-leak/blank-gaps.ts";
import { type ContextMatch, fits, indexText, isSubstantial, matchContext } from "./context-match.ts";
import { type Gap, gapsOf, lineOf } from "./gaps.ts";
import { gradeOnBar } from "./on-bar.ts";
import { gradePointer } from "./pointers.ts";
import { blackedOutArea } from "./redacted-page.ts";
import type { Release } from "./release.ts";
import { type Leftover, RULES } from "./rules.ts";

/** A file's name is often its title, and the title often a file's name. */
const FILE_EXTENSION = /\.(?:pdf|docx?|odt|rtf|txt|wpd|xlsx?|pptx?|html?|msg|eml|png|jpe?g|tiff?)$/i;

/** Whether the first and last words start with a capital or a digit, or are in a script with no case. */
const looksLikeAName = (text: string): boolean => /^[^\p{Ll}]/u.test(text) && !/\s\p{Ll}\S*$/u.test(text);

/** Two words with capitals, or a number of some length. */
const NAME_OR_NUMBER = /\p{Lu}\S+ .*\p{Lu}\S|\d{3}/u;
/** Alt text that describes the bar, or that Word gave a shape: "Straight Connector 12". */
const NAMES_A_SHAPE =
  /\b(?:bar|box|rectangle|line|rule|divider|shape|connector|border|decorative|freeform|group)\b/i;
/** The key that a tagging tool gave a shape: "P1TB3#y1". */
const SHAPE_ID = /^P\d+\w*#\w+$/;
/** Alt text with fewer words than this, and no name or number, is clip art's: "White paper background". */
const SHORTEST_DESCRIPTION = 5;
/** In square points: a letter of the smallest print. */
const SMALLEST_LETTER = 18;
/** In letters. Longer text may be a whole paragraph, of which a bar took only a name. */
const LONGEST_NAME = 16;
/** A phrase cannot end with these, so a marker after one replaces words and is not a label for the document. */
const EXPECTS_OBJECT = /^(?:of|to|for|by|from|with|against|and|re|vs?|mrs?|ms|dr)$/;

const isBarInLine = (gap: Gap): boolean => !gap.mayBeDesign && lineOf(gap).length > 0;

function isCertain({ text, gap, isEnclosed }: ContextMatch, { kind }: DocumentText): boolean {
  const mayBeLabel = gap.ems === undefined && !EXPECTS_OBJECT.test(gap.before.words[0] ?? "");
  // Alt text often repeats the caption beside its picture, and a dark part of that picture passes for a bar.
  if (kind === "alt-text" && !(isEnclosed && isBarInLine(gap))) return false;
  return !gap.mayBeDesign && (isEnclosed || (looksLikeAName(text) && !mayBeLabel));
}

/** A chart has at least this many bars, which start within this many points of its axis. */
const FEWEST_IN_CHART = 3;
const ON_AXIS = 0.5;

/** Whether the bar is one of several of different lengths that start at one axis, after their labels. */
function isInChart(gap: Gap, gaps: readonly Gap[]): boolean {
  const onAxis = gaps.filter(({ bbox }) => Math.abs(bbox[0] - gap.bbox[0]) <= ON_AXIS);
  const ends = new Set(onAxis.map(({ bbox }) => Math.round(bbox[2])));
  return onAxis.length >= FEWEST_IN_CHART && ends.size > 1 && onAxis.some(({ before }) => before.inLine > 0);
}

/** Compares the document's texts with the words around the bars on its pages. */
export class RedactedWords {
  readonly #release: Release;
  readonly #gaps = new Map<number, Gap[]>();
  /** Gaps, indexed by the two words next to them. A text with neither word cannot match. */
  readonly #gapsBeside = new Map<string, Gap[]>();
  readonly #holes = new Map<number, Gap[]>();
  readonly #blackedOut = new Map<number, number>();

  constructor(release: Release) {
    this.#release = release;
  }

  async *find(texts: readonly DocumentText[]): AsyncGenerator<Leftover> {
    const { pages } = this.#release;
    for (const [number, { gaps }] of pages) this.#addGaps(number, gaps);
    for (const entry of [...[...pages.values()].flatMap((page) => page.comments), ...texts]) {
      const matches = await this.#matchesIn(entry);
      for (const match of matches) {
        const rule = RULES[isCertain(match, entry) ? "redacted-words-copied" : "redacted-words-possible"];
        yield graded(rule, { ...entry, text: match.text, page: match.gap.page, bbox: match.gap.bbox });
      }
      if (matches.length > 0) continue;
      const other =
        gradeOnBar(entry, this.#gaps) ??
        (await this.#gradeAltText(entry)) ??
        (await gradePointer({ ...entry, text: entry.text.replace(FILE_EXTENSION, "") }, this.#release));
      if (other) yield other;
    }
  }

  #addGaps(page: number, gaps: Gap[]): void {
    this.#gaps.set(page, gaps);
    for (const gap of gaps) {
      for (const word of [gap.before.words[0], gap.after.words[0]].filter(Boolean))
        if (!this.#gapsBeside.get(word)?.push(gap)) this.#gapsBeside.set(word, [gap]);
    }
  }

  async #matchesIn(entry: DocumentText): Promise<ContextMatch[]> {
    if (this.#gapsBeside.size === 0) return [];
    const text = indexText(entry.text.replace(FILE_EXTENSION, ""));
    const words = text.positions.keys();
    const matches = new Map<string, ContextMatch>();
    for (const gap of new Set([...words].flatMap((word) => this.#gapsBeside.get(word) ?? []))) {
      const isElsewhere = entry.page !== undefined && entry.page !== gap.page;
      // A chart's alt text gives each label and its value, and the page has each label and its bar.
      if (entry.kind === "alt-text" && isInChart(gap, this.#gaps.get(gap.page) ?? [])) continue;
      const match = matchContext(text, gap);
      if (!match || matches.has(match.text) || (isElsewhere && !match.isEnclosed)) continue;
      // "Declaration of Ann Lee" may be the heading of another page, with nothing to hide.
      if (!(await this.#release.shows(match.phrase, entry.page === gap.page ? gap.page : undefined)))
        matches.set(match.text, match);
    }
    return [...matches.values()];
  }

  /** Grades `/ActualText` or `/Alt` whose content is gone, or that differs from the visible words. */
  async #gradeAltText(entry: DocumentText): Promise<Leftover | undefined> {
    const { text, location, page, kind, vacant, former } = entry;
    if (!page) return undefined;
    const isActual = kind === "actual-text";
    if (!isActual && (NAMES_A_SHAPE.test(text) || SHAPE_ID.test(text))) return undefined;
    const fitting = this.#gaps.get(page)?.filter((gap) => fits(text, gap)) ?? [];
    const isNameOfGap = fitting.length > 0 && looksLikeAName(text) && NAME_OR_NUMBER.test(text);
    if (!vacant && !(isActual && isNameOfGap)) return undefined;
    if (!isSubstantial(text) || (await this.#release.shows(foldText(text), page))) return undefined;
    const isRedacted = await this.#hasRoomFor(text, page);
    // Alt text is a description, which stays behind whenever a program drops the tags. So it takes a gap in a line.
    const isLost = isActual
      ? isRedacted || (await this.#hasHoleFor(text, page))
      : isNameOfGap && fitting.some(isBarInLine);
    const isTelling = NAME_OR_NUMBER.test(text) || text.trim().split(/\s+/).length >= SHORTEST_DESCRIPTION;
    const lesser = isActual || (isRedacted && isTelling) ? "alt-text-of-removed-content" : "alt-text-unused";
    const rule = RULES[isLost ? "alt-text-of-redaction" : lesser];
    const bbox = fitting.length === 1 ? fitting[0].bbox : undefined;
    return { ...graded(rule, { text, location, former, page, bbox }), check: "alt-text" };
  }

  /** Whether the page has a redaction that could have held the words. A banner or a shadow in a photograph is none. */
  async #hasRoomFor(text: string, number: number): Promise<boolean> {
    const { pages, document } = this.#release;
    const page = pages.get(number);
    if (!page) return false;
    if (page.markers.length > 0 || page.gaps.some(isBarInLine)) return true;
    const area = this.#blackedOut.get(number) ?? (await document.withPage(number, blackedOutArea));
    this.#blackedOut.set(number, area);
    return area >= Math.min(text.length, LONGEST_NAME) * SMALLEST_LETTER;
  }

  /** Whether a sentence of the page has a hole that the words fit, as a redaction with no bar leaves. */
  async #hasHoleFor(text: string, number: number): Promise<boolean> {
    const holesOf = (page: Page): Gap[] => {
      const blanks = blankGaps(page).map(({ bbox }) => bbox);
      return gapsOf(page, blanks);
    };
    const holes = this.#holes.get(number) ?? (await this.#release.document.withPage(number, holesOf));
    this.#holes.set(number, holes);
    return holes.some((hole) => fits(text, hole));
  }
}
