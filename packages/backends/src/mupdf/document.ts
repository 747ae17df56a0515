import type { BackendDocument, OpenOptions } from "@redact-audit/core/model/backend";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { PDFDocument } from "mupdf";
import { DAMAGED } from "../reasons.ts";
import { mupdf } from "./engine.ts";
import { layersOff } from "./layers.ts";
import { openPdf } from "./open-pdf.ts";
import { MupdfPage } from "./page.ts";
import { storesOf } from "./stores.ts";

function countPages(document: PDFDocument): number {
  try {
    return document.countPages();
  } catch {
    return 0;
  }
}

export function openDocument(bytes: Uint8Array, options: OpenOptions): BackendDocument {
  const document = openPdf(bytes, options.password);
  const pageCount = countPages(document);
  if (pageCount === 0) {
    document.destroy();
    throw new UnreadableError(DAMAGED);
  }
  const layers = layersOff(document);
  return {
    ...storesOf(document),
    pageCount,
    problems: [],
    page: async (number) => new MupdfPage(document, number, layers),
    async close() {
      document.destroy();
      // Decoded images and fonts would otherwise stay in mupdf's cache, whose memory never shrinks.
      mupdf.emptyStore();
    },
  };
}
