// The entry point of a thread inside a worker. It reads a fixed copy with pdf.js while mupdf audits it.
import { on } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import { type GlyphReader, openGlyphReader } from "@redact-audit/backends/pdf/pdfjs/glyph-reader";
import { describeFailure } from "@redact-audit/core/audit/mask";
import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { GlyphTable } from "@redact-audit/core/model/content";

export interface ReadRequest extends OpenOptions {
  file: ArrayBuffer;
  reveal: boolean;
  /** Sends page numbers until it is closed. It gets a `ReadResult` for each, or one that says why there are no more. */
  port: MessagePort;
  /** The last page, if the thread is for this file alone. */
  exitAfter?: number;
}

export type ReadResult = { page: number; glyphs: GlyphTable } | { reason: string };

async function read({ file, reveal, port, exitAfter, ...options }: ReadRequest): Promise<void> {
  const send = (result: ReadResult): void => port.postMessage(result);
  const requests = on(port, "message", { close: ["close"] });
  let reader: GlyphReader | undefined;
  try {
    reader = await openGlyphReader(file, options);
    for await (const [page] of requests) {
      send({ page, glyphs: await reader.glyphsOf(page) });
      if (page === exitAfter) break;
    }
  } catch (error) {
    send({ reason: describeFailure(error, reveal) });
  } finally {
    port.close();
    if (exitAfter) parentPort?.close();
    await reader?.close();
  }
}

parentPort?.on("message", read);
