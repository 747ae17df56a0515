import { type Box, type Document, foldText } from "@redact-audit/analysis/plugin";
import { vocabularyOf } from "../search/disclosures.ts";
import { drawnBarsOf, textOutside } from "../search/redactions.ts";
import { allGapsOf, type Gap } from "./gaps.ts";
import { type RedactedPage, readRedactedPage } from "./redacted-page.ts";
import { readGap } from "./scanned-gap.ts";

/** What was kept of the pages as they were audited, by their numbers. */
export interface SeenPages {
  redacted: Map<number, RedactedPage>;
  texts: Map<number, string>;
}

async function cached<K, V>(known: Map<K, V>, key: K, make: () => Promise<V>): Promise<V> {
  const value = known.get(key) ?? (await make());
  known.set(key, value);
  return value;
}

/** A document as it is meant to be released: what its pages show, and where they are redacted. */
export class Release {
  readonly document: Document;
  readonly pages: ReadonlyMap<number, RedactedPage>;
  readonly #texts: Map<number, string>;
  readonly #folded = new Map<number, string>();
  readonly #vocabularies = new Map<number | undefined, Set<string>>();
  readonly #gaps = new Map<number | Box, Gap[]>();

  constructor(document: Document, { redacted, texts }: SeenPages) {
    this.document = document;
    this.pages = redacted;
    this.#texts = texts;
  }

  /** Reads the redacted pages that are not among those `seen`. */
  static async of(document: Document, seen: SeenPages): Promise<Release> {
    const redacted = new Map<number, RedactedPage>();
    for (const number of document.redactedPages) {
      const page = seen.redacted.get(number) ?? (await document.withPage(number, readRedactedPage));
      if (page) redacted.set(number, page);
    }
    return new Release(document, { ...seen, redacted });
  }

  get isRedacted(): boolean {
    return [...this.pages.values()].some((page) => !page.isDecorated);
  }

  /** The one page given, or else all. */
  pageNumbers(only?: number): number[] {
    return only ? [only] : Array.from({ length: this.document.pageCount }, (_, index) => index + 1);
  }

  /** A page's text, without the words under its bars. */
  textOf(number: number): Promise<string> {
    return cached(this.#texts, number, () =>
      this.document.withPage(number, (page) =>
        textOutside(page, this.pages.get(number)?.bars ?? drawnBarsOf(page)),
      ),
    );
  }

  /** Whether a page shows the folded phrase, or any page if none is given. */
  async shows(phrase: string, only?: number): Promise<boolean> {
    for (const number of this.pageNumbers(only)) {
      const text = await cached(this.#folded, number, async () => foldText(await this.textOf(number)));
      if (text.includes(phrase)) return true;
    }
    return false;
  }

  /** The words of a page, or of all if none is given. */
  vocabulary(only?: number): Promise<Set<string>> {
    return cached(this.#vocabularies, only, async () => {
      const words = new Set<string>();
      for (const number of this.pageNumbers(only))
        for (const word of vocabularyOf(await this.textOf(number))) words.add(word);
      return words;
    });
  }

  /** The gaps that start at a bar, block or marker. On a scan with no text, this runs OCR. */
  async gapsAt(number: number, bar: Box): Promise<Gap[]> {
    const { bars = [], markers = [], needsOcr } = this.pages.get(number) ?? {};
    const gaps = await cached(this.#gaps, needsOcr ? bar : number, () =>
      this.document.withPage(number, (page) =>
        needsOcr ? readGap(page, bar, bars) : allGapsOf(page, bars, markers),
      ),
    );
    return gaps.filter(({ bbox }) => bbox === bar);
  }
}
