import type { PartResult } from "@redact-audit/analysis/extract/extract-parts";
import type { ExtractedPage, ExtractedPart, ExtractOptions } from "@redact-audit/analysis/extract/extracted";
import type { SearchMatch } from "@redact-audit/analysis/extract/match";
import { writePart } from "@redact-audit/analysis/extract/write-line";
import { parsePageRanges, selectPages } from "@redact-audit/core/config/page-ranges";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { type Incomplete, prefixed } from "@redact-audit/core/model/finding";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { counted } from "@redact-audit/core/text/printable";
import type { Choices } from "../config/settings.ts";
import { loadSetup } from "../config/setup.ts";
import { checkOptions } from "../extract/options.ts";
import { PageStream } from "../extract/page-stream.ts";
import { oneInput, settingsFor, sourceOf } from "../extract/source.ts";
import type { PageResult } from "../jobs/extract.ts";
import { literalPattern, type PatternOptions, withOptions } from "../query/pattern.ts";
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
  /** Whether to use OCR on pages that have no text. If false, they are incomplete. The default is true. */
  ocr?: boolean;
  /** How many words to give on each side of a match. The default is none. */
  context?: number;
}

/** A file to read. It holds no worker between calls, so there is nothing to close. */
export interface OpenedDocument {
  readonly pageCount: number;
  /** The problems found so far with the file as a whole. Each page lists its own. */
  readonly incomplete: string[];
  /** `number` counts from 1. */
  page(number: number, options?: ExtractOptions): Promise<ExtractedPage>;
  /** Reads the pages as they are taken. */
  pages(options?: ExtractOptions & PageChoice): AsyncIterable<ExtractedPage>;
  /** The texts of a file that has no pages, such as a workbook or a message, and of the files within it. */
  texts(options?: ExtractOptions): AsyncIterable<ExtractedPart>;
  /** The pages' text with a form feed after each, or all the `texts`. It rejects if anything could not be read. */
  text(options?: ExtractOptions & PageChoice): Promise<string>;
  /** A string is matched as plain text. `notices` say what the backend leaves out. */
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
  await stream.read([], {}).next();
  const { pageCount } = stream;
  const noSuchPage = (pages: unknown): UsageError =>
    new UsageError(`There is no page ${pages}. The file has ${counted(pageCount, "page")}, numbered from 1.`);

  async function* read({
    pages: list,
    ...rest
  }: ExtractOptions & PageChoice = {}): AsyncGenerator<PageResult | PartResult> {
    const ranges = rangesOf(list);
    if (ranges && selectPages(ranges, pageCount).length === 0) throw noSuchPage(list);
    yield* stream.read(ranges, await checkOptions(rest));
  }
  return {
    pageCount,
    get incomplete() {
      return stream.problems.map(({ reason }) => reason);
    },
    async *pages(options) {
      if (pageCount === 0) return;
      for await (const result of read(options)) if ("page" in result) yield result.page;
    },
    async *texts(options) {
      if (pageCount > 0) return;
      for await (const result of read(options)) if ("part" in result && result.part) yield result.part;
    },
    async page(number, rest) {
      if (!Number.isInteger(number) || number < 1) throw noSuchPage(number);
      const found: ExtractedPage[] = [];
      for await (const result of read({ ...rest, pages: String(number) }))
        if ("page" in result) found.push(result.page);
      return found[0];
    },
    async text(rest) {
      let text = "";
      for await (const result of read({ ...rest, level: "blocks" })) {
        if (!("page" in result)) {
          if (result.part) text += writePart(result.part);
          continue;
        }
        const { page, problems } = result;
        if (problems.length > 0) throw new UnreadableError(prefixed(`Page ${page.number}: `, problems[0]));
        text += `${page.text}\f`;
      }
      for (const problem of stream.problems) throw new UnreadableError(problem);
      return text;
    },
    async search(given, choices = {}) {
      const { pages: list, ocr = true, context = 0, ...rest } = await checkSearch(choices);
      const pattern = withOptions(typeof given === "string" ? literalPattern(given) : given, rest);
      const found = await searchFile(pool, source, settings, {
        target: pattern,
        ocr,
        context,
        pages: rangesOf(list),
      });
      return { ...found, notices: [noticeOf(settings, setup) ?? []].flat() };
    },
  };
}
