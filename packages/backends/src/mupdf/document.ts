import type { BackendDocument, OpenOptions } from "@redact-audit/core/model/backend";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Buffer as MupdfBuffer, PDFDocument, PDFObject } from "mupdf";
import { DAMAGED, LOST_PAGE, TREE_LOOPS } from "../reasons.ts";
import { mupdf } from "./engine.ts";
import { layersOff } from "./layers.ts";
import { Nesting } from "./nesting.ts";
import { loadFile, openPdf } from "./open-pdf.ts";
import { MupdfPage } from "./page.ts";
import { openStores } from "./stores/index.ts";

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
    throw new UnreadableError(/cycle/.test(String(error)) ? TREE_LOOPS : LOST_PAGE);
  }
}

export function openDocument(bytes: Uint8Array, options: OpenOptions): BackendDocument {
  const file = loadFile(bytes);
  let document: PDFDocument | undefined;
  try {
    document = openPdf(file, options.password);
    return documentOf(document, file, options);
  } catch (error) {
    document?.destroy();
    file.destroy();
    throw error;
  }
}

function documentOf(document: PDFDocument, file: MupdfBuffer, options: OpenOptions): BackendDocument {
  const pageCount = countPages(document);
  if (pageCount === 0) throw new UnreadableError(DAMAGED);
  // A tool that clears a field often leaves its old appearance, which mupdf would replace unseen.
  const form = document.getTrailer().get("Root", "AcroForm");
  if (form.isDictionary()) form.delete("NeedAppearances");
  const layers = layersOff(document);
  const nesting = new Nesting(options.limits);
  const problems: string[] = [];
  const stores = openStores(document, file, options, problems);
  const habit = { renders: true };
  return {
    ...stores,
    pageCount,
    problems,
    async page(number) {
      nesting.check(findPage(document, number));
      return new MupdfPage(document, number, layers, options.limits, habit);
    },
    async close() {
      stores.close();
      document.destroy();
      file.destroy();
      // Decoded images and fonts would otherwise stay in mupdf's cache, whose memory never shrinks.
      mupdf.emptyStore();
    },
  };
}
