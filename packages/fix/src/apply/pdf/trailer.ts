// LibreOffice's hybrid PDF has the whole editable document in a stream that only its trailer refers to.
import type { PDFDocument, PDFObject } from "mupdf";
import { entriesOf, valuesOf } from "./objects.ts";

const WRITTEN = new Set<string | number>(["Root", "Info", "ID", "Encrypt", "Size"]);

export const SOURCE_KEY = "AdditionalStreams";

export const sourceDocuments = (document: PDFDocument): PDFObject[] =>
  valuesOf(document.getTrailer().get(SOURCE_KEY)).filter((value) => value.isStream());

/** mupdf writes no other entries, but would keep the objects that they lead to. */
export function removeTrailerExtras(document: PDFDocument): void {
  const trailer = document.getTrailer();
  for (const [key] of entriesOf(trailer)) {
    if (WRITTEN.has(key)) continue;
    // On the first change to a file, mupdf starts a new revision with its own copy of the trailer.
    trailer.delete(key);
    document.getTrailer().delete(key);
  }
}
