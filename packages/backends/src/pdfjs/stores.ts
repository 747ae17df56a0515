import type { DocumentStores } from "@redact-audit/core/model/stores";
import { parser } from "./engine.ts";
import type { PdfDocument } from "./parser-types.ts";

function infoOf(document: PdfDocument): [string, string][] {
  const info = document.xref.trailer.get("Info");
  if (!(info instanceof parser.Dict)) return [];
  return [...info.getKeys()].flatMap((key) => {
    const value = info.get(key);
    return typeof value === "string" ? [[key, parser.stringToPDFString(value)]] : [];
  });
}

/** What the file holds beyond its pages. The caller runs each of these in a turn. */
export function storesOf(document: PdfDocument): DocumentStores {
  return {
    metadata: async () => Object.fromEntries(infoOf(document)),
    texts: async () =>
      infoOf(document).map(([label, text], index) => ({ location: `Info entry ${index + 1}`, label, text })),
  };
}
