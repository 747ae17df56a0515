import { failureOf } from "@redact-audit/core/audit/mask";
import { within } from "@redact-audit/core/audit/places";
import { type PageRange, selectPages } from "@redact-audit/core/config/page-ranges";
import { distinctProblems, type Problem, prefixed } from "@redact-audit/core/model/finding";
import type { OpenFile } from "@redact-audit/core/model/format";
import { pastLimit } from "@redact-audit/core/model/limits";
import type { Attachment, DocumentText } from "@redact-audit/core/model/stores";
import { viewDocument } from "../views/document-view.ts";
import type { ExtractOptions } from "./extracted.ts";
import { type Reading, type ReadingPlan, readPage } from "./read-page.ts";

/** The embedded file that a part is in. */
export interface Container {
  location: string;
  /** Whether a reader of the outer file is meant to open it, as with a ZIP's entry or a message's attachment. */
  visible: boolean;
}

export type Part<Value> =
  | { type: "page"; number: number; value: Value; container?: Container }
  | { type: "text"; text: DocumentText; container?: Container }
  /** An embedded file that `visibleOnly` left unopened. */
  | { type: "withheld" }
  | { type: "problem"; problem: Problem };

export interface PartsRequest<Value> {
  plan: ReadingPlan;
  options: ExtractOptions;
  /** Of the outermost file. */
  pages?: readonly PageRange[];
  /** Saves the work of recovering earlier revisions and of opening hidden files. Hidden texts still come. */
  visibleOnly: boolean;
  /** Gives a page's value, and what more it lacks. */
  read(reading: Reading): { value: Value; problems?: Problem[] };
}

export const isVisible = ({ visible, hidden, former }: DocumentText): boolean =>
  visible === true && !hidden && !former;

export const noPages = (pages: readonly PageRange[] | undefined): Problem => ({
  code: "no-pages",
  reason: pages ? "None of the pages given with --pages is in this file." : "It has no pages.",
});

function failed(problem: Problem, container?: Container): Part<never> {
  if (!container) return { type: "problem", problem };
  const { page, ...rest } = problem;
  return { type: "problem", problem: prefixed(`In ${within(container.location, page)}: `, rest) };
}

async function* inAttachment<Value>(
  file: Attachment,
  container: Container,
  request: PartsRequest<Value>,
  depth: number,
): AsyncGenerator<Part<Value>> {
  const { plan } = request;
  const { location } = container;
  if (file.kind === "text") return;
  if (request.visibleOnly && !container.visible) return yield { type: "withheld" };
  if (file.kind === "other") {
    const reason = `The content of ${location} is in a format that cannot be read.`;
    return yield failed({ code: "unread-attachment", reason });
  }
  if (depth >= plan.limits.attachmentDepth)
    return yield failed(pastLimit("attachmentDepth", plan.limits, `The nesting of ${location}`));
  let source: OpenFile | undefined;
  try {
    source = await plan.engines.open(await file.read());
    yield* partsOf(source, { ...request, pages: undefined }, container, depth + 1);
  } catch (error) {
    yield failed(failureOf(error, plan.reveal), container);
  } finally {
    await source?.close();
  }
}

/** A file's pages, then its other texts, then the files within it. The caller must mask what is not visible. */
export async function* partsOf<Value>(
  source: OpenFile,
  request: PartsRequest<Value>,
  container?: Container,
  depth = 0,
): AsyncGenerator<Part<Value>> {
  const { plan, options, pages, visibleOnly } = request;
  const numbers = selectPages(pages, source.pageCount);
  if (numbers.length === 0 && source.paged) yield failed(noPages(pages), container);
  const redacted: number[] = [];
  for (const number of numbers) {
    const { value: page, incomplete } = await readPage(source, number, plan, options, async (reading) => {
      if (!visibleOnly && (await reading.page.isRedacted())) redacted.push(number);
      return request.read(reading);
    });
    if (page) yield { type: "page", number, value: page.value, container };
    for (const problem of [...incomplete, ...(page?.problems ?? [])])
      yield failed({ page: number, ...problem }, container);
  }
  const document = viewDocument(source, plan.engines, redacted);
  for (const text of await (visibleOnly ? source : document).texts()) yield { type: "text", text, container };
  for (const file of await document.attachments()) {
    // No reader sees a thumbnail in the document, and only OCR can find words in one.
    if (file.thumbnail && (visibleOnly || !options.ocr)) continue;
    const isHidden = file.former || file.thumbnail || !!file.hidden?.length;
    const inner = {
      location: container ? within(container.location, undefined, file.location) : file.location,
      visible: container?.visible !== false && !source.paged && !isHidden,
    };
    yield* inAttachment(file, inner, request, depth);
  }
  for (const { code, location } of visibleOnly || source.paged ? [] : ((await source.unread?.()) ?? []))
    yield failed({ code, reason: `A part that could hold text was not read: ${location}.` }, container);
  for (const problem of distinctProblems(source.problems)) yield failed(problem, container);
}
