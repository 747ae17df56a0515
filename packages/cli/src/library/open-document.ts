import { parsePageRanges, selectPages } from "@redact-audit/core/config/page-ranges";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { ExtractedPage, ExtractOptions } from "@redact-audit/core/extract/extracted";
import type { SearchMatch } from "@redact-audit/core/extract/match";
import type { Incomplete } from "@redact-audit/core/model/finding";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Choices } from "../config/settings.ts";
import { loadSetup } from "../config/setup.ts";
import { checkOptions } from "../extract/options.ts";
import { PageStream } from "../extract/page-stream.ts";
import { oneInput, settingsFor, sourceOf } from "../extract/source.ts";
import { literalPattern, type PatternOptions, withOptions } from "../search/pattern.ts";
import { noticeOf } from "../search/search-corpus.ts";
import { searchFile } from "../search/search-file.ts";
import { type AuditInput, nameOf, withPool } from "./audit.ts";
import { checkCall, checkSearch } from "./options.ts";

export type OpenDocumentOptions = Pick<Choices, "config" | "backend" | "password" | "reveal">;

interface PageChoice {
  /** Such as `1,3,7-end`. The default is all of them. */
  pages?: string;
}

export interface SearchOptions extends PatternOptions, PageChoice {
  /** Whether to read by OCR the pages that have no text. If not, they are incomplete. The default is to. */
  ocr?: boolean;
}

/** A file to read. It holds no worker between calls, so there is nothing to close. */
export interface OpenedDocument {
  readonly pageCount: number;
  /** What of the file as a whole could not be read, so far. Each page tells of its own. */
  readonly incomplete: string[];
  /** `number` counts from 1. */
  page(number: number, options?: ExtractOptions): Promise<ExtractedPage>;
  /** Reads the pages as they are taken. */
  pages(options?: ExtractOptions & PageChoice): AsyncIterable<ExtractedPage>;
  /** The pages' text, with a form feed after each. It rejects if anything could not be read. */
  text(options?: ExtractOptions & PageChoice): Promise<string>;
  /** A string is matched as it stands. `notices` tell what the backend leaves out. */
  search(
    pattern: string | RegExp,
    options?: SearchOptions,
  ): Promise<{ matches: SearchMatch[]; incomplete: Incomplete[]; notices: string[] }>;
}

const rangesOf = (pages: string | undefined) =>
  pages === undefined ? undefined : parsePageRanges(String(pages));

/**
 * Opens one file to read or search, in the same workers as `audit`. Concealed text is left out, unless
 * `reveal` is set. It rejects with an `UnreadableError` for a file that is locked or beyond repair.
 */
export async function openDocument(
  input: AuditInput,
  options: OpenDocumentOptions = {},
): Promise<OpenedDocument> {
  const setup = await loadSetup(await checkCall(options));
  const file = oneInput(nameOf(input), setup);
  const settings = await settingsFor(file, setup);
  const source = await sourceOf(file, settings);
  const pool = await withPool(undefined, async (shared) => shared);
  const stream = new PageStream(pool, source, settings);
  await stream.pages([], {}).next();
  const { pageCount } = stream;
  const noSuchPage = (pages: unknown): UsageError =>
    new UsageError(`There is no page ${pages}: the file has ${pageCount}, counted from 1.`);

  async function* pages({
    pages: list,
    ...rest
  }: ExtractOptions & PageChoice = {}): AsyncGenerator<ExtractedPage> {
    const ranges = rangesOf(list);
    if (ranges && selectPages(ranges, pageCount).length === 0) throw noSuchPage(list);
    yield* stream.pages(ranges, await checkOptions(rest));
  }
  return {
    pageCount,
    get incomplete() {
      return [...stream.problems];
    },
    pages,
    async page(number, rest) {
      if (!Number.isInteger(number) || number < 1) throw noSuchPage(number);
      const found: ExtractedPage[] = [];
      for await (const page of pages({ ...rest, pages: String(number) })) found.push(page);
      return found[0];
    },
    async text(rest) {
      let text = "";
      for await (const page of pages({ ...rest, level: "blocks" })) {
        if (page.incomplete.length > 0)
          throw new UnreadableError(`Page ${page.number}: ${page.incomplete[0]}`);
        text += `${page.text}\f`;
      }
      for (const problem of stream.problems) throw new UnreadableError(problem);
      return text;
    },
    async search(given, choices = {}) {
      const { pages: list, ocr = true, ...rest } = await checkSearch(choices);
      const pattern = withOptions(typeof given === "string" ? literalPattern(given) : given, rest);
      const found = await searchFile(pool, source, settings, { pattern, ocr, pages: rangesOf(list) });
      return { ...found, notices: [noticeOf(settings, setup) ?? []].flat() };
    },
  };
}
