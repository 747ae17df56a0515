import {
  type Document,
  type DocumentText,
  foldText,
  type Observation,
  type Page,
} from "@redact-audit/core/plugin";
import { bareGaps } from "../width-leak/bare-gaps.ts";
import { type BarredPage, clearTextOf } from "./barred-page.ts";
import { type Echo, echoOf, fits, isSubstantial } from "./echo.ts";
import { type Gap, gapsOf, tokensOf } from "./gaps.ts";
import { judgeOnBar } from "./on-bar.ts";

/** A file's name is often its title, and the title often a file's name. */
const FILE_ENDING = /\.(?:pdf|docx?|odt|rtf|txt|wpd|xlsx?|pptx?|html?|msg|eml|png|jpe?g|tiff?)$/i;

/** What has a capital or a digit at the start of its first and last words, or is in a script with no case. */
const looksLikeAName = (text: string): boolean => /^[^\p{Ll}]/u.test(text) && !/\s\p{Ll}\S*$/u.test(text);

/** Two words with capitals, or a number of some length. */
const NAME_OR_NUMBER = /\p{Lu}\S+ .*\p{Lu}\S|\d{3}/u;
/** Alt text that describes the bar, or that Word gave a shape: "Straight Connector 12". */
const NAMES_A_SHAPE = /\b(?:bar|box|rectangle|line|shape|connector|border|decorative|freeform|group)\b/i;
/** After these a line cannot end, so a marker there stands for words, and does not label the document. */
const LEADS_ON = /^(?:of|to|for|by|from|with|against|and|re|vs?|mrs?|ms|dr)$/;

function isEvident({ text, gap, isEnclosed }: Echo): boolean {
  const mayBeLabel = gap.ems === undefined && !LEADS_ON.test(gap.before.words[0] ?? "");
  return isEnclosed || (looksLikeAName(text) && !mayBeLabel);
}

/** Holds the document's texts against the bars on its pages. */
export class RedactedWords {
  readonly #document: Document;
  readonly #gaps = new Map<number, Gap[]>();
  /** Gaps by the words next to them, as a text that has neither cannot fill them. */
  readonly #gapsBeside = new Map<string, Gap[]>();
  readonly #holes = new Map<number, Gap[]>();
  readonly #clearTexts = new Map<number, string>();

  constructor(document: Document) {
    this.#document = document;
  }

  async *find(
    texts: readonly DocumentText[],
    pages: ReadonlyMap<number, BarredPage>,
  ): AsyncGenerator<Observation> {
    for (const [number, { gaps }] of pages) this.#addGaps(number, gaps);
    for (const entry of [...[...pages.values()].flatMap((page) => page.comments), ...texts]) {
      const echoes = await this.#echoesIn(entry);
      for (const echo of echoes) yield this.#describe(entry, echo);
      if (echoes.length > 0) continue;
      const other = judgeOnBar(entry, this.#gaps) ?? (await this.#judgeStandIn(entry));
      if (other) yield other;
    }
  }

  #addGaps(page: number, gaps: Gap[]): void {
    this.#gaps.set(page, gaps);
    for (const gap of gaps) {
      for (const word of [gap.before.words[0], gap.after.words[0]].filter(Boolean)) {
        this.#gapsBeside.set(word, this.#gapsBeside.get(word) ?? []);
        this.#gapsBeside.get(word)?.push(gap);
      }
    }
  }

  async #echoesIn(entry: DocumentText): Promise<Echo[]> {
    if (this.#gapsBeside.size === 0) return [];
    const text = entry.text.replace(FILE_ENDING, "");
    const tokens = tokensOf(text);
    const words = new Set(tokens.map(({ word }) => word));
    const echoes = new Map<string, Echo>();
    for (const gap of new Set([...words].flatMap((word) => this.#gapsBeside.get(word) ?? []))) {
      const isElsewhere = entry.page !== undefined && entry.page !== gap.page;
      const echo = echoOf(text, tokens, gap);
      if (!echo || echoes.has(echo.text) || (isElsewhere && !echo.isEnclosed)) continue;
      // "Declaration of Ann Lee" may be the heading of another page, with nothing to hide.
      if (!(await this.isInTheClear(echo.phrase, entry.page === gap.page ? gap.page : undefined)))
        echoes.set(echo.text, echo);
    }
    return [...echoes.values()];
  }

  #describe({ location, confidence }: DocumentText, echo: Echo): Observation {
    const place = { text: echo.text, location, confidence, page: echo.gap.page, bbox: echo.gap.bbox };
    return isEvident(echo)
      ? { ...place, message: "Words that were redacted from the page are kept outside it." }
      : {
          ...place,
          message: "Words outside the page may be those that were redacted from it.",
          severity: "warning",
        };
  }

  /** Judges `/ActualText` or `/Alt` that stands for content with nothing left in it, or for other words. */
  async #judgeStandIn({
    text,
    location,
    page,
    kind,
    vacant,
  }: DocumentText): Promise<Observation | undefined> {
    if (!page) return undefined;
    const isActual = kind === "actual-text";
    if (!isActual && NAMES_A_SHAPE.test(text)) return undefined;
    const gaps = this.#gaps.get(page);
    const fitting = gaps?.filter((gap) => fits(text, gap)) ?? [];
    const isNameOfGap = fitting.length > 0 && looksLikeAName(text) && NAME_OR_NUMBER.test(text);
    if (!vacant && !(isActual && isNameOfGap)) return undefined;
    if (!isSubstantial(text) || (await this.isInTheClear(foldText(text), page))) return undefined;
    // Alt text describes, so it is there for a rule or a plain box too.
    const isLost = isActual ? gaps !== undefined || (await this.#hasHoleFor(text, page)) : isNameOfGap;
    return {
      message: "Content was removed from the page, and the text that stood for it is kept.",
      text,
      location,
      page,
      severity: isLost ? "error" : isActual || gaps ? "warning" : "info",
      ...(fitting.length === 1 && { bbox: fitting[0].bbox }),
    };
  }

  /** Whether a sentence of the page has a hole that the words fit, as a redaction with no bar leaves. */
  async #hasHoleFor(text: string, number: number): Promise<boolean> {
    const holesOf = (page: Page): Gap[] =>
      gapsOf(
        page,
        bareGaps(page).map(({ bbox }) => bbox),
      );
    const holes = this.#holes.get(number) ?? (await this.#document.withPage(number, holesOf));
    this.#holes.set(number, holes);
    return holes.some((hole) => fits(text, hole));
  }

  /** Whether a page shows the phrase, or any page if none is given. */
  async isInTheClear(phrase: string, only?: number): Promise<boolean> {
    for (let number = only ?? 1; number <= (only ?? this.#document.pageCount); number++) {
      const text = this.#clearTexts.get(number) ?? (await this.#document.withPage(number, clearTextOf));
      this.#clearTexts.set(number, text);
      if (text.includes(phrase)) return true;
    }
    return false;
  }
}
