import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Buffer as MupdfBuffer, PDFDocument } from "mupdf";
import { DAMAGED, lockedReason } from "../reasons.ts";
import { mupdf } from "./engine.ts";

/** Copies a file into mupdf's memory. The caller destroys the copy. */
export function loadFile(bytes: Uint8Array): MupdfBuffer {
  // On its way there mupdf makes a further copy of a view, and none of a whole buffer.
  const { buffer } = bytes;
  return new mupdf.Buffer(
    buffer instanceof ArrayBuffer && buffer.byteLength === bytes.length ? buffer : bytes,
  );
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
  return document;
}
