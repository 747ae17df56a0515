import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Buffer as MupdfBuffer, PDFDocument, PDFObject } from "mupdf";
import { DAMAGED, lockedReason } from "../reasons.ts";
import { type Address, get, nameOf, numberOf, pagesOf, readingWith } from "../stores/objects.ts";
import { mupdf } from "./engine.ts";
import { objects } from "./stores/objects.ts";

/** Copies a file into mupdf's memory. The caller destroys the copy. */
export function loadFile(bytes: Uint8Array): MupdfBuffer {
  // On its way there mupdf makes a further copy of a view, and none of a whole buffer.
  const { buffer } = bytes;
  return new mupdf.Buffer(
    buffer instanceof ArrayBuffer && buffer.byteLength === bytes.length ? buffer : bytes,
  );
}

/** mupdf believes `/Count`. Where that is too low, the page tree is made a flat list of all its pages. */
function listEveryPage(document: PDFDocument): void {
  const isPage = (node: Address): boolean =>
    nameOf(get(node, "Type")) === "Page" || get(node, "Contents") !== 0;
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
export function openPdf(file: Uint8Array | MupdfBuffer, password: string | undefined): PDFDocument {
  let document: PDFDocument | null;
  try {
    document = mupdf.Document.openDocument(file, "application/pdf").asPDF();
  } catch {
    throw new UnreadableError(DAMAGED);
  }
  if (!document) throw new UnreadableError(DAMAGED);
  if (document.needsPassword() && !document.authenticatePassword(password ?? "")) {
    document.destroy();
    throw new UnreadableError(lockedReason(password));
  }
  listEveryPage(document);
  markClearMetadata(document);
  return document;
}
