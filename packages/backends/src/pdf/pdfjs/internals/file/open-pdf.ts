import { readFile } from "node:fs/promises";
import path from "node:path";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { DAMAGED_FILE, locked } from "../../../syntax/reasons.ts";
import { PACKAGE, parser } from "../engine/engine.ts";
import { BROKEN_TABLE, WarningLog } from "../engine/engine-warnings.ts";
import { currentLimits, withLog } from "../engine/mutex.ts";
import type { PdfDocument } from "../engine/parser-types.ts";
import { plainCmyk } from "./cmyk.ts";
import { repairCrossReferences } from "./cross-references.ts";
import { readJbig2Files } from "./jbig2.ts";
import { guardStreams } from "./streams.ts";

guardStreams();
repairCrossReferences();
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
  const warnings = new WarningLog(currentLimits());
  withLog(warnings, () => {
    pdfDocument.checkHeader();
    pdfDocument.parseStartXRef();
    pdfDocument.parse(repair);
  });
  // The objects in the rest of the table would look like references to missing objects.
  if (!repair && warnings.hasSeen(BROKEN_TABLE)) throw new Error("Part of a table was not read.");
  return pdfDocument;
}

const isLocked = (error: unknown): boolean => (error as Error).name === "PasswordException";

/** A text's bytes in PDFDocEncoding, if that has all its characters. It has €, Š and Œ, which Latin-1 lacks. */
function inPdfDocEncoding(text: string): string | undefined {
  const bytes = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
  const byteOf = new Map(bytes.map((byte) => [parser.stringToPDFString(byte), byte]));
  const encoded = [...text].map((character) => byteOf.get(character));
  return encoded.includes(undefined) ? undefined : encoded.join("");
}

/**
 * Up to revision 4 a password is in PDFDocEncoding, though some producers use UTF-8. pdf.js takes each character
 * for a byte there, and does not try the empty password once it is given one.
 */
function unlock(bytes: Uint8Array, password: string | undefined, repair: boolean): PdfDocument {
  for (const attempt of new Set([
    password,
    password && inPdfDocEncoding(password),
    password && Buffer.from(password).toString("latin1"),
    undefined,
  ])) {
    try {
      return parse(bytes, attempt, repair);
    } catch (error) {
      if (!isLocked(error)) throw error;
    }
  }
  throw new UnreadableError(locked(password));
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
    if (repair) throw new UnreadableError(DAMAGED_FILE);
    return openPdf(bytes, password, true);
  }
}
