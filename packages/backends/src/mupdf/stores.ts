import type { DocumentStores } from "@redact-audit/core/model/stores";
import type { PDFDocument } from "mupdf";

function infoOf(document: PDFDocument): [string, string][] {
  const entries: [string, string][] = [];
  document
    .getTrailer()
    .get("Info")
    .forEach((value, key) => {
      if (value.isString()) entries.push([String(key), value.asString()]);
    });
  return entries;
}

/** What the file holds beyond its pages. */
export function storesOf(document: PDFDocument): DocumentStores {
  return {
    metadata: async () => Object.fromEntries(infoOf(document)),
    texts: async () =>
      infoOf(document).map(([label, text], index) => ({ location: `Info entry ${index + 1}`, label, text })),
  };
}
