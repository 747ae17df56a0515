import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { PDFDocument } from "mupdf";
import { DAMAGED, lockedReason } from "../reasons.ts";
import { mupdf } from "./engine.ts";

/** Opens and unlocks a PDF. The caller destroys it. */
export function openPdf(bytes: Uint8Array, password: string | undefined): PDFDocument {
  let document: PDFDocument | null;
  try {
    // On its way into its own memory mupdf makes a further copy of a view, and none of a whole buffer.
    const { buffer } = bytes;
    const data = buffer instanceof ArrayBuffer && buffer.byteLength === bytes.length ? buffer : bytes;
    document = mupdf.Document.openDocument(data, "application/pdf").asPDF();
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
