// Rewrites a PDF without what a `FileEdit` names.

import type { FileEdit, Mended } from "@redact-audit/core/mend/edits";
import { sha256Of } from "@redact-audit/core/model/sha256";
import type { PDFDocument } from "mupdf";
import { mupdf } from "../engine.ts";
import { loadFile, openPdf } from "../open-pdf.ts";
import { replaceAttachments, sortNames } from "./attachments.ts";
import type { Held } from "./held.ts";
import { bytesOf, takeBytes } from "./objects.ts";
import { PageMender } from "./pages.ts";
import { reach } from "./reach.ts";
import { removeSignatures, signedFields } from "./signatures.ts";
import { strikeTexts, textsOf } from "./texts.ts";

/** Only what the trailer leads to is written, under the encryption that the file had. */
const WHOLE = "garbage=compact,compress,encrypt=keep";

async function withPdf<T>(
  bytes: Uint8Array,
  password: string | undefined,
  use: (document: PDFDocument) => T | Promise<T>,
): Promise<T> {
  const file = loadFile(bytes);
  let document: PDFDocument | undefined;
  try {
    document = openPdf(file, password);
    return await use(document);
  } finally {
    document?.destroy();
    file.destroy();
    mupdf.emptyStore();
  }
}

/** A signature covers a range of bytes, so it is never in a compressed object and its key can be searched for. */
export async function isSigned(bytes: Uint8Array, password: string | undefined): Promise<boolean> {
  if (!Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes("/ByteRange")) return false;
  return withPdf(bytes, password, (document) => signedFields(reach(document)).length > 0);
}

/** `onPage` is a sign of progress. */
export function mendPdf(
  bytes: Uint8Array,
  password: string | undefined,
  edit: FileEdit,
  onPage: () => void,
): Promise<Mended> {
  return withPdf(bytes, password, (document) => {
    const mender = new PageMender(document);
    for (const page of edit.pages) {
      mender.mend(page);
      onPage();
    }
    const aftermath = mender.finish(onPage);
    const all = reach(document);
    removeSignatures(document, all);
    if (edit.attachments.size > 0) replaceAttachments(all, edit.attachments);
    const strikes = edit.struck.size + edit.stubborn.length;
    if (strikes + edit.buried.size > 0) strikeTexts(document, all, edit);
    if (strikes + edit.attachments.size > 0) sortNames(document);
    return { ...aftermath, bytes: takeBytes(document.saveToBuffer(WHOLE)) };
  });
}

/** Hands `visit` every string of a file and the text of every stream. `digest` gives that stream's SHA-256. */
export function readTexts(
  bytes: Uint8Array,
  password: string | undefined,
  visit: (held: Held, digest: () => string) => void,
): Promise<void> {
  return withPdf(bytes, password, (document) => {
    for (const held of textsOf(document, reach(document)))
      visit(held, () => sha256Of(bytesOf(document.newIndirect(held.stream ?? 0))));
  });
}
