import { readFile } from "node:fs/promises";
import path from "node:path";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { DAMAGED, lockedReason } from "../reasons.ts";
import { plainCmyk } from "./cmyk.ts";
import { BROKEN_TABLE, Complaints } from "./complaints.ts";
import { mendCrossReferences } from "./cross-references.ts";
import { PACKAGE, parser } from "./engine.ts";
import { readJbig2Files } from "./jbig2.ts";
import type { PdfDocument } from "./parser-types.ts";
import { guardStreams } from "./streams.ts";
import { currentLimits, hearing } from "./turns.ts";

guardStreams();
mendCrossReferences();
plainCmyk();
readJbig2Files();

const FOLDERS = { cMapUrl: "cmaps", standardFontDataUrl: "standard_fonts", wasmUrl: "wasm" };

/** Answers pdf.js's requests for a CMap, a standard font or an image decoder. */
export const packagedFiles = {
  async sendWithPromise(_: string, request: { kind: keyof typeof FOLDERS; filename: string }) {
    const file = path.join(PACKAGE, FOLDERS[request.kind], path.basename(request.filename));
    return new Uint8Array(await readFile(file));
  },
};

const OPTIONS = {
  // pdf.js would compile a PDF's PostScript functions to JavaScript.
  isEvalSupported: false,
  ignoreErrors: true,
  maxImageSize: -1,
  canvasMaxAreaInBytes: -1,
  disableFontFace: true,
  useSystemFonts: false,
  useWasm: true,
  useWorkerFetch: false,
  cMapPacked: true,
  isOffscreenCanvasSupported: false,
  isImageDecoderSupported: false,
};

function parse(bytes: Uint8Array, password: string | undefined, repair: boolean): PdfDocument {
  const { pdfDocument } = new parser.LocalPdfManager({
    source: bytes,
    password,
    docId: "d",
    handler: packagedFiles,
    evaluatorOptions: { ...OPTIONS },
  });
  const complaints = new Complaints(currentLimits());
  hearing(complaints, () => {
    pdfDocument.checkHeader();
    pdfDocument.parseStartXRef();
    pdfDocument.parse(repair);
  });
  // The objects in the rest of the table would pass for references to nothing.
  if (!repair && complaints.heard(BROKEN_TABLE)) throw new Error("Part of a table was not read.");
  return pdfDocument;
}

const isLocked = (error: unknown): boolean => (error as Error).name === "PasswordException";

/** pdf.js encodes a password as UTF-8 for the newest handler alone, and tries no other once it is given one. */
function unlock(bytes: Uint8Array, password: string | undefined, repair: boolean): PdfDocument {
  for (const attempt of new Set([
    password,
    password && Buffer.from(password).toString("latin1"),
    undefined,
  ])) {
    try {
      return parse(bytes, attempt, repair);
    } catch (error) {
      if (!isLocked(error)) throw error;
    }
  }
  throw new UnreadableError(lockedReason(password));
}

/**
 * Opens and unlocks a PDF. With `repair`, its cross-reference table is rebuilt and not trusted. pdf.js
 * takes the whole of an array's buffer for the file, so `bytes` must start where its buffer does.
 */
export function openPdf(bytes: Uint8Array, password: string | undefined, repair = false): PdfDocument {
  try {
    return unlock(bytes, password, repair);
  } catch (error) {
    if (error instanceof UnreadableError) throw error;
    if (repair) throw new UnreadableError(DAMAGED);
    return openPdf(bytes, password, true);
  }
}
