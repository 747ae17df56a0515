import { viewDocument } from "../audit/document-view.ts";
import { describeFailure } from "../audit/mask.ts";
import { type PageRange, selectPages } from "../config/page-ranges.ts";
import type { BackendDocument } from "../model/backend.ts";
import type { Incomplete } from "../model/finding.ts";
import { pastLimit } from "../model/limits.ts";
import type { Attachment } from "../model/stores.ts";
import { oneLine, rangesIn, type SearchMatch } from "./match.ts";
import { type ReadingPlan, readPage } from "./read-page.ts";
import { searchPage } from "./search-page.ts";

export interface Query {
  /** With the flag `g`. */
  pattern: RegExp;
  /** Reads by OCR the pages that have no text. Without it, they are not searched. */
  ocr: boolean;
  pages?: readonly PageRange[];
}

/** What the search of a page, or of a file, came to. */
export interface SearchResult {
  matches: SearchMatch[];
  /** What could not be searched. */
  incomplete: Incomplete[];
}

const NEEDS_OCR = "It may show words that it has no text for, and OCR is off.";
const UNDECODED = "It conceals words whose font maps them to no characters, so they cannot be searched.";
const failed = (reason: string): SearchResult => ({ matches: [], incomplete: [{ reason }] });

async function* inAttachment(file: Attachment, query: Query, plan: ReadingPlan, depth: number) {
  const { location, kind } = file;
  if (kind === "other") yield failed(`The content of ${location} is no PDF, image or plain text.`);
  if (kind !== "document") return;
  if (depth >= plan.limits.attachmentDepth) {
    yield failed(pastLimit("attachmentDepth", plan.limits, `The nesting of ${location}`));
    return;
  }
  const within = (page?: number, rest?: string): string =>
    [location, page && `page ${page}`, rest].filter(Boolean).join(", ");
  let source: BackendDocument | undefined;
  try {
    source = await plan.engines.open(await file.read());
    for await (const { matches, incomplete } of inFile(
      source,
      { ...query, pages: undefined },
      plan,
      depth + 1,
    )) {
      yield {
        matches: matches.map(
          ({ page, location: rest, text }): SearchMatch => ({
            state: "residue",
            location: within(page, rest),
            text,
          }),
        ),
        incomplete: incomplete.map(({ page, reason }) => ({ reason: `In ${within(page)}: ${reason}` })),
      };
    }
  } catch (error) {
    yield failed(`In ${location}: ${describeFailure(error, plan.reveal)}`);
  } finally {
    await source?.close();
  }
}

async function* inFile(
  source: BackendDocument,
  query: Query,
  plan: ReadingPlan,
  depth: number,
): AsyncGenerator<SearchResult> {
  const { pattern, ocr } = query;
  const numbers = selectPages(query.pages, source.pageCount);
  if (numbers.length === 0)
    yield failed(query.pages ? "--pages names none of its pages." : "It has no pages.");
  const redacted: number[] = [];
  for (const page of numbers) {
    const { value, incomplete } = await readPage(source, page, plan, { ocr }, async (reading) => {
      if (await reading.page.isRedacted()) redacted.push(page);
      return {
        matches: searchPage(reading, pattern),
        unread: [reading.needsOcr ? NEEDS_OCR : [], reading.concealsUndecoded ? UNDECODED : []].flat(),
      };
    });
    const reasons = [...incomplete, ...(value?.unread ?? [])];
    yield { matches: value?.matches ?? [], incomplete: reasons.map((reason) => ({ page, reason })) };
  }
  const document = viewDocument(source, plan.engines, redacted);
  const matches = (await document.texts()).flatMap(({ text, location, page }) =>
    rangesIn(text, pattern).map(
      (range): SearchMatch => ({
        state: "residue",
        ...(page && { page }),
        location,
        text: oneLine(text.slice(...range)),
      }),
    ),
  );
  yield { matches, incomplete: [] };
  for (const file of await document.attachments()) yield* inAttachment(file, query, plan, depth);
  yield { matches: [], incomplete: [...new Set(source.problems)].map((reason) => ({ reason })) };
}

/** Searches each page, then the residue. Only a visible match keeps its text, unless the plan reveals. */
export async function* searchDocument(
  source: BackendDocument,
  query: Query,
  plan: ReadingPlan,
): AsyncGenerator<SearchResult> {
  const mask = ({ text, ...match }: SearchMatch): SearchMatch =>
    plan.reveal || match.state === "visible" ? { ...match, text } : match;
  for await (const { matches, incomplete } of inFile(source, query, plan, 0))
    yield { matches: matches.map(mask), incomplete };
}
