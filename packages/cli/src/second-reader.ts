// The entry of a thread within a worker. It reads a mended copy with pdf.js while mupdf audits it.
import { type MessagePort, parentPort } from "node:worker_threads";
import { openWith, pdfjs } from "@redact-audit/backends";
import { describeFailure } from "@redact-audit/core/audit/mask";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { withPage } from "@redact-audit/core/model/with-page";
import type { BackendDocument, GlyphTable, OpenOptions } from "@redact-audit/core/plugin";

export interface ReadingOrder extends OpenOptions {
  bytes: Uint8Array;
  pages: number[];
  reveal: boolean;
  /** Takes a `Reading` for each page in turn, or one that says why there are no more. */
  port: MessagePort;
}

export type Reading = { page: number; glyphs: GlyphTable } | { reason: string };

async function read({ bytes, pages, reveal, port, ...options }: ReadingOrder): Promise<void> {
  const tell = (reading: Reading): void => port.postMessage(reading);
  let document: BackendDocument | undefined;
  try {
    document = await openWith(pdfjs, bytes, options);
    for (const page of pages)
      await withPage(document, page, ({ content }) => tell({ page, glyphs: content.glyphs }));
  } catch (error) {
    tell({ reason: describeFailure(error, reveal) });
  } finally {
    port.close();
    await document?.close();
  }
}

parentPort?.on("message", read);
// A backend loads its engine when it first opens a file, be that no file at all.
await Promise.allSettled([pdfjs.open(new Uint8Array(), { limits: DEFAULT_LIMITS })]);
