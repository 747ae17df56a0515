import { viewDocument } from "@redact-audit/core/audit/document-view";
import type { Plan } from "@redact-audit/core/audit/plan";
import { type BackendDocument, type Page, UnreadableError } from "@redact-audit/core/plugin";
import { counted } from "../text/printable.ts";

/** Lends `use` one page as detectors see it. The number may have come from a client. */
export async function withPage<T>(
  source: BackendDocument,
  { engines }: Plan,
  number: number,
  use: (page: Page) => Promise<T>,
): Promise<T> {
  if (number > source.pageCount)
    throw new UnreadableError(
      `There is no page ${number}: the file has ${counted(source.pageCount, "page")}.`,
    );
  return viewDocument(source, engines, []).withPage(number, use);
}
