import type { OcrEngine } from "@redact-audit/core/model/ocr";

export const ocr: OcrEngine = () => Promise.reject(new Error("No OCR engine is installed."));

export const missingLanguages = (_languages: readonly string[]): string | undefined => undefined;
