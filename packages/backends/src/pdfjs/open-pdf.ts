import { readFile } from "node:fs/promises";
import path from "node:path";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { DAMAGED, lockedReason } from "../reasons.ts";
import { plainCmyk } from "./cmyk.ts";
import { PACKAGE, parser } from "./engine.ts";
import type { PdfDocument } from "./parser-types.ts";
import { guardStreams } from "./streams.ts";

guardStreams();
plainCmyk();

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

async function parse(bytes: Uint8Array, password: string | undefined, repair: boolean): Promise<PdfDocument> {
  const { pdfDocument } = new parser.LocalPdfManager({
    // pdf.js takes the whole of an array's buffer for the file.
    source: new Uint8Array(bytes),
    password,
    docId: "d",
    handler: packagedFiles,
    evaluatorOptions: { ...OPTIONS },
  });
  pdfDocument.checkHeader();
  pdfDocument.parseStartXRef();
  pdfDocument.parse(repair);
  await pdfDocument.checkFirstPage(repair);
  await pdfDocument.checkLastPage(repair);
  if (!(pdfDocument.numPages > 0)) throw new Error("No pages.");
  return pdfDocument;
}

/** Opens and unlocks a PDF. With `repair`, its cross-reference table is rebuilt and not trusted. */
export async function openPdf(
  bytes: Uint8Array,
  password: string | undefined,
  repair = false,
): Promise<PdfDocument> {
  try {
    return await parse(bytes, password, repair);
  } catch (error) {
    if ((error as Error).name === "PasswordException") throw new UnreadableError(lockedReason(password));
    if (repair) throw new UnreadableError(DAMAGED);
    return openPdf(bytes, password, true);
  }
}
