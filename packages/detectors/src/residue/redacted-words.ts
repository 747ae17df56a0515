import {
  boxes,
  type Document,
  type DocumentText,
  foldText,
  type Observation,
  type Page,
} from "@redact-audit/core/plugin";
import { type Echo, echoOf, fits, isSubstantial } from "./echo.ts";
import { barsOf, type Gap, gapsOf, tokensOf } from "./gaps.ts";

const MOSTLY = 0.5;
/** A file's name is often its title, and the title often a file's name. */
const FILE_ENDING = /\.(?:pdf|docx?|odt|rtf|txt|wpd|xlsx?|pptx?|html?|msg|eml|png|jpe?g|tiff?)$/i;

/** What has a capital or a digit at the start of its first and last words, or is in a script with no case. */
const looksLikeAName = (text: string): boolean => /^[^\p{Ll}]/u.test(text) && !/\s\p{Ll}\S*$/u.test(text);

/** The page's text, folded, less what lies under its bars. */
function clearTextOf(page: Page): string {
  const bars = barsOf(page);
  if (bars.length === 0) return foldText(page.text());
  const words = page.words().filter((word) => !bars.some((bar) => boxes.shareIn(word.bbox, bar) >= MOSTLY));
  return foldText(words.map((word) => word.text).join(""));
}

function commentsOf(page: Page): DocumentText[] {
  return page.annotations.flatMap(({ contents, field }) => {
    const text = field?.value || contents;
    const location = `${field ? "a form field" : "a comment"} on page ${page.number}`;
    return text ? [{ location, text, page: page.number, kind: field ? "value" : "comment" } as const] : [];
  });
}

/** Holds the document's texts against the bars on its pages. */
export class RedactedWords {
  readonly #document: Document;
  readonly #gaps = new Map<number, Gap[]>();
  /** Gaps by the words next to them, as a text that has neither cannot fill them. */
  readonly #gapsBeside = new Map<string, Gap[]>();
  readonly #clearTexts = new Map<number, string>();

  constructor(document: Document) {
    this.#document = document;
  }

  async *find(texts: readonly DocumentText[]): AsyncGenerator<Observation> {
    const comments: DocumentText[] = [];
    for (const number of this.#document.redactedPages) {
      await this.#document.withPage(number, async (page) => {
        this.#addGaps(number, gapsOf(page, [...barsOf(page), ...(await page.bars()).map((bar) => bar.bbox)]));
        for (const comment of commentsOf(page)) comments.push(comment);
      });
    }
    for (const entry of [...comments, ...texts]) {
      const echoes = await this.#echoesIn(entry);
      for (const echo of echoes) yield this.#describe(entry, echo);
      const vacancy = echoes.length === 0 && entry.vacant && (await this.#judgeVacancy(entry));
      if (vacancy) yield vacancy;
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
    const text = entry.text.replace(FILE_ENDING, "");
    const tokens = tokensOf(text);
    const words = new Set(tokens.map(({ word }) => word));
    const echoes = new Map<string, Echo>();
    for (const gap of new Set([...words].flatMap((word) => this.#gapsBeside.get(word) ?? []))) {
      const isElsewhere = entry.page !== undefined && entry.page !== gap.page;
      const echo = echoOf(text, tokens, gap);
      if (!echo || echoes.has(echo.text) || (isElsewhere && !echo.isEnclosed)) continue;
      // "Declaration of Ann Lee" may be the heading of another page, with nothing to hide.
      if (!(await this.#isInTheClear(echo.phrase, entry.page === gap.page ? gap.page : undefined)))
        echoes.set(echo.text, echo);
    }
    return [...echoes.values()];
  }

  #describe({ location, confidence }: DocumentText, { text, gap, isEnclosed }: Echo): Observation {
    const place = { text, location, confidence, page: gap.page, bbox: gap.bbox };
    return isEnclosed || looksLikeAName(text)
      ? { ...place, message: "Words that were redacted from the page are kept outside it." }
      : {
          ...place,
          message: "Words outside the page may be those that were redacted from it.",
          severity: "warning",
        };
  }

  /** Judges `/ActualText` or `/Alt` that stands for content with nothing left in it. */
  async #judgeVacancy({ text, location, page, kind }: DocumentText): Promise<Observation | undefined> {
    if (!page || !isSubstantial(text) || (await this.#isInTheClear(foldText(text), page))) return undefined;
    const gaps = this.#gaps.get(page);
    const message = "Content was removed from the page, and the text that stood for it is kept.";
    const fitting = gaps?.filter((gap) => fits(text, gap)) ?? [];
    // Alt text describes, so it is there for a rule or a plain box too.
    const isEvident =
      kind === "actual-text"
        ? gaps !== undefined
        : fitting.length > 0 && looksLikeAName(text) && /\s|\d/.test(text);
    const severity = isEvident ? "error" : kind === "actual-text" || gaps ? "warning" : "info";
    return {
      message,
      text,
      location,
      page,
      severity,
      ...(fitting.length === 1 && { bbox: fitting[0].bbox }),
    };
  }

  /** Whether a page shows the phrase, or any page if none is given. */
  async #isInTheClear(phrase: string, only?: number): Promise<boolean> {
    for (let number = only ?? 1; number <= (only ?? this.#document.pageCount); number++) {
      const text = this.#clearTexts.get(number) ?? (await this.#document.withPage(number, clearTextOf));
      this.#clearTexts.set(number, text);
      if (text.includes(phrase)) return true;
    }
    return false;
  }
}
