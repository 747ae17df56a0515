// Rewrites a PDF with a `FileEdit` applied.

import { asBuffer } from "@redact-audit/backends/bytes/buffer";
import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { openPdf } from "@redact-audit/backends/pdf/mupdf/open-pdf";
import { OUT_OF_MEMORY } from "@redact-audit/backends/pdf/syntax/reasons";
import type { Box } from "@redact-audit/core/geometry/box";
import { transformBox } from "@redact-audit/core/geometry/matrix";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { PDFDocument } from "mupdf";
import type { AppliedEdit, FileEdit } from "../../model/edits.ts";
import type { FixSetup } from "../../model/fix-context.ts";
import { rectOf } from "./annotations.ts";
import { replaceAttachments, sortNames } from "./attachments.ts";
import { emptyDeletedPages } from "./deleted-pages.ts";
import { withoutWriterComment } from "./header.ts";
import { bytesOf, isOutOfMemory, valuesOf } from "./objects.ts";
import { PageEditor } from "./page-editor.ts";
import { removeImageMetadata, removePreviews } from "./picture-metadata.ts";
import { type Reachable, reachableObjects } from "./reachable.ts";
import { sanitize, type Tally } from "./sanitize.ts";
import { save } from "./save.ts";
import { removeSignatures, signedFields } from "./signatures.ts";
import type { StoredText } from "./stored-text.ts";
import { pruneFonts } from "./subset-fonts.ts";
import { redactTexts, textsOf } from "./texts.ts";
import { removeTrailerExtras, SOURCE_KEY, sourceDocuments } from "./trailer.ts";
import { eraseTransparentPixels } from "./transparent-pixels.ts";

/** What opening a file needs. Reading from it counts as progress: saving a large file is one long call to mupdf. */
type Opening = Pick<FixSetup, "password"> & Partial<Pick<FixSetup, "onStep">>;

const FONT_KEPT = {
  code: "font-not-editable",
  reason: "A font on this page could not be rebuilt, so it would keep the letters of the removed text.",
};

async function withPdf<T>(
  bytes: Uint8Array,
  { password, onStep }: Opening,
  use: (document: PDFDocument) => T | Promise<T>,
): Promise<T> {
  const document = openPdf({ parts: [bytes], onRead: onStep }, password);
  try {
    return await use(document);
  } catch (error) {
    throw isOutOfMemory(error) ? new UnreadableError(OUT_OF_MEMORY) : error;
  } finally {
    document.destroy();
    mupdf.emptyStore();
  }
}

/** A signature covers a range of bytes, so it is never in a compressed object and its key can be searched for. */
export async function isSigned(bytes: Uint8Array, password: string | undefined): Promise<boolean> {
  if (!asBuffer(bytes).includes("/ByteRange")) return false;
  return withPdf(bytes, { password }, (document) => signedFields(reachableObjects(document)).length > 0);
}

/** The SHA-256 of each editable document that a hybrid PDF holds. No copy has them. */
export async function sourceDigests(bytes: Uint8Array, password: string | undefined): Promise<string[]> {
  if (!asBuffer(bytes).includes(`/${SOURCE_KEY}`)) return [];
  return withPdf(bytes, { password }, (document) =>
    sourceDocuments(document).map((stream) => sha256Of(bytesOf(stream))),
  );
}

/** Removes what pictures store besides the pixels that a reader sees, wherever that may hold a secret. */
function removeUnshownPixels(
  document: PDFDocument,
  all: readonly Reachable[],
  edit: FileEdit,
  setup: FixSetup,
): void {
  removePreviews(all);
  const stored = edit.findings.filter(({ location, former }) => location && !former);
  if (stored.some(({ confidence }) => confidence !== undefined))
    eraseTransparentPixels(document, all, setup.onStep);
  if (stored.length + edit.redacted.size === 0) return;
  const isSecret = ({ text }: { text: string }): boolean =>
    edit.redacted.find(text).length > 0 || edit.substrings.some((part) => text.includes(part));
  removeImageMetadata(document, all, { limits: setup.plan.limits }, ({ texts, previews, files }) => {
    setup.onStep();
    return previews.length + files.length > 0 || texts.some(isSecret);
  });
}

export function applyToPdf(bytes: Uint8Array, edit: FileEdit, setup: FixSetup): Promise<AppliedEdit> {
  const { onStep: onPage } = setup;
  return withPdf(bytes, setup, (document) => {
    removeTrailerExtras(document);
    const editor = new PageEditor(document, edit.sanitize);
    for (const page of edit.pages) {
      editor.apply(page);
      onPage();
    }
    const sideEffects = editor.finish(onPage);
    if (edit.sanitize) sanitize(document, setup.plan.limits);
    let all = reachableObjects(document);
    const hadDeletedPages = emptyDeletedPages(document, all);
    if (hadDeletedPages) all = reachableObjects(document);
    removeSignatures(document, all);
    if (edit.attachments.size > 0) replaceAttachments(all, edit.attachments);
    const redactions = edit.redacted.size + edit.substrings.length;
    if (redactions + edit.undrawn.size > 0) redactTexts(document, all, edit);
    if (redactions + edit.attachments.size > 0) sortNames(document);
    if (hadDeletedPages || edit.findings.length + edit.pages.length + redactions + edit.undrawn.size > 0) {
      removeUnshownPixels(document, all, edit, setup);
      const { pages, isWholesale } = editor.fontLosses;
      for (const page of pruneFonts(
        document,
        all,
        { pages, isWholesale: isWholesale || hadDeletedPages || edit.undrawn.size > 0 },
        onPage,
      ))
        sideEffects.editFailures.set(page, FONT_KEPT);
    }
    setup.onStage?.("saving the copy");
    return { ...sideEffects, bytes: withoutWriterComment(save(document, bytes)) };
  });
}

/** What sanitizing a file would remove. Nothing is saved. */
export const tallyStored = (bytes: Uint8Array, setup: FixSetup): Promise<Tally> =>
  withPdf(bytes, setup, (document) => sanitize(document, setup.plan.limits));

/** The boxes of the links on these pages. The page model leaves out those that draw nothing. */
export function linksOn(bytes: Uint8Array, pages: readonly number[], opening: Opening): Promise<Box[][]> {
  return withPdf(bytes, opening, (document) =>
    pages.map((number) => {
      const page = document.loadPage(number - 1);
      const boxes = valuesOf(page.getObject().get("Annots"))
        .filter((annotation) => annotation.get("Subtype").asName() === "Link")
        .map((link) => transformBox(rectOf(link.get("Rect")), page.getTransform()));
      page.destroy();
      return boxes;
    }),
  );
}

/** Calls `visit` with every string of a file and the text of every stream. `digest` hashes that stream. */
export function readTexts(
  bytes: Uint8Array,
  password: string | undefined,
  visit: (stored: StoredText, digest: () => string) => void,
): Promise<void> {
  return withPdf(bytes, { password }, (document) => {
    for (const stored of textsOf(document, reachableObjects(document)))
      visit(stored, () => sha256Of(bytesOf(document.newIndirect(stored.stream ?? 0))));
  });
}
