import type { OcrEngine } from "@redact-audit/core/model/ocr";

export { missingLanguages } from "./languages.ts";

/** Tesseract takes half a second to start, so nothing of it is loaded until there is something to read. */
export const ocr: OcrEngine = async (pixels, options) =>
  (await import("./tesseract.ts")).read(pixels, options);
