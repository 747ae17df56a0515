import { type BackendDocument, type Page, UnreadableError } from "@redact-audit/analysis/plugin";
import { viewDocument } from "@redact-audit/analysis/views/document-view";
import type { Plan } from "@redact-audit/core/audit/plan";
import { counted } from "@redact-audit/core/text/printable";

/** Calls `use` with one page as detectors see it. The number may have come from a client. */
export async function withPage<T>(
  source: BackendDocument,
  { engines }: Plan,
  number: number,
  use: (page: Page) => Promise<T>,
): Promise<T> {
  if (number > source.pageCount)
    throw new UnreadableError({
      code: "no-such-page",
      reason: `There is no page ${number}: the file has ${counted(source.pageCount, "page")}.`,
    });
  return viewDocument(source, engines, []).withPage(number, use);
}
