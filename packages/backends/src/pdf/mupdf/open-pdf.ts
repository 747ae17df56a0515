import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { PDFDocument, PDFObject } from "mupdf";
import { isPage, numberOf, pagesOf, readingWith } from "../objects/object-model.ts";
import { DAMAGED_FILE, locked } from "../syntax/reasons.ts";
import { mupdf } from "./internals/engine.ts";
import { type FileSource, streamOf } from "./internals/file-stream.ts";
import { objects } from "./internals/object-model.ts";

/** mupdf trusts `/Count`. Where that is too low, the page tree is made a flat list of all its pages. */
function listEveryPage(document: PDFDocument): void {
  const numbers = readingWith(objects, () => pagesOf(document).filter(isPage).map(numberOf));
  if (numbers.length === 0) return;
  const root = document.getTrailer().get("Root");
  if (numbers.length <= root.get("Pages").get("Count").asNumber()) return;
  // Each page keeps its `/Parent`, and so what it inherits.
  const Kids = numbers.filter(Boolean).map((number) => document.newIndirect(number));
  root.put("Pages", document.addObject({ Type: "Pages", Kids, Count: Kids.length }));
}

/** mupdf decrypts XMP that an encrypted file keeps in the clear, unless the stream itself says that it is. */
function markClearMetadata(document: PDFDocument): void {
  const trailer = document.getTrailer();
  const flag = trailer.get("Encrypt", "EncryptMetadata");
  if (!flag.isBoolean() || flag.asBoolean()) return;
  const metadata = trailer.get("Root", "Metadata");
  if (!metadata.isStream()) return;
  const filter = metadata.get("Filter");
  const filters: PDFObject[] = filter.isName() ? [filter] : [];
  if (filter.isArray()) filter.forEach((each) => void filters.push(each));
  if (!filters.some((each) => each.asName() === "Crypt")) metadata.put("Filter", ["Crypt", ...filters]);
}

/** Opens and unlocks a PDF. The caller destroys it. */
export function openPdf(file: FileSource, password: string | undefined): PDFDocument {
  const stream = streamOf(file);
  let document: PDFDocument | null;
  try {
    document = mupdf.Document.openDocument(stream, "application/pdf").asPDF();
  } catch {
    throw new UnreadableError(DAMAGED_FILE);
  } finally {
    stream.destroy();
  }
  if (!document) throw new UnreadableError(DAMAGED_FILE);
  if (document.needsPassword() && !document.authenticatePassword(password ?? "")) {
    document.destroy();
    throw new UnreadableError(locked(password));
  }
  listEveryPage(document);
  markClearMetadata(document);
  return document;
}
