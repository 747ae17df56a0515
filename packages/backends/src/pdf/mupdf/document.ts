import type { BackendDocument, OpenOptions } from "@redact-audit/core/model/backend";
import type { Problem } from "@redact-audit/core/model/finding";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { PDFDocument, PDFObject } from "mupdf";
import { storesOf } from "../objects/index.ts";
import { readingWith } from "../objects/object-model.ts";
import { DAMAGED_FILE, MISSING_PAGE, PAGE_TREE_LOOP } from "../syntax/reasons.ts";
import { mupdf } from "./internals/engine.ts";
import { objects } from "./internals/object-model.ts";
import { layersOff } from "./layers.ts";
import { Nesting } from "./nesting.ts";
import { openPdf } from "./open-pdf.ts";
import { MupdfPage } from "./page.ts";
import { MupdfVersions } from "./versions.ts";

function countPages(document: PDFDocument): number {
  try {
    return document.countPages();
  } catch {
    return 0;
  }
}

function findPage(document: PDFDocument, number: number): PDFObject {
  try {
    return document.findPage(number - 1);
  } catch (error) {
    throw new UnreadableError(/cycle/.test(String(error)) ? PAGE_TREE_LOOP : MISSING_PAGE);
  }
}

export function openDocument(bytes: Uint8Array, options: OpenOptions): BackendDocument {
  const document = openPdf({ parts: [bytes] }, options.password);
  try {
    return documentOf(document, bytes, options);
  } catch (error) {
    document.destroy();
    throw error;
  }
}

function documentOf(document: PDFDocument, bytes: Uint8Array, options: OpenOptions): BackendDocument {
  const pageCount = countPages(document);
  if (pageCount === 0) throw new UnreadableError(DAMAGED_FILE);
  // A tool that clears a field often leaves its old appearance, which mupdf would silently replace.
  const form = document.getTrailer().get("Root", "AcroForm");
  if (form.isDictionary()) form.delete("NeedAppearances");
  const layers = layersOff(document);
  const nesting = new Nesting(options.limits);
  const problems: Problem[] = [];
  const versions = new MupdfVersions(bytes, options);
  const reading = async <T>(work: () => T): Promise<T> => readingWith(objects, work);
  return {
    ...storesOf({ document, versions, reading }, options, problems),
    pageCount,
    problems,
    async page(number) {
      nesting.check(findPage(document, number));
      return new MupdfPage(document, number, layers, options.limits);
    },
    async close() {
      versions.close();
      document.destroy();
      // Decoded images and fonts would otherwise stay in mupdf's cache, whose memory never shrinks.
      mupdf.emptyStore();
    },
  };
}
