import type { PDFDocument } from "mupdf";
import { entriesOf } from "./objects.ts";
import type { Reachable } from "./reachable.ts";

/**
 * Empties the pages that were deleted, but that a tag, bookmark or link keeps in the file. Returns whether any
 * had content. Their objects stay, so that what refers to them is still valid.
 */
export function emptyDeletedPages(document: PDFDocument, all: readonly Reachable[]): boolean {
  const pages = all.flatMap(({ object }) =>
    object.isIndirect() && object.isDictionary() && object.get("Type").asName() === "Page" ? [object] : [],
  );
  const count = document.countPages();
  if (pages.length <= count) return false;
  const shown = new Set(Array.from({ length: count }, (_, at) => document.findPage(at).asIndirect()));
  const deleted = pages.filter((page) => !shown.has(page.asIndirect()) && !page.get("Contents").isNull());
  for (const page of deleted) for (const [key] of entriesOf(page)) if (key !== "Type") page.delete(key);
  return deleted.length > 0;
}
