import { type Context, z } from "@redact-audit/analysis/plugin";

/** The runtime checks that each language is installed. */
export const languagesOption = z
  .array(z.string())
  .min(1)
  .default(["eng"])
  .describe("The languages that OCR reads, as Tesseract language codes.");

export const ocrOptions = z.strictObject({ languages: languagesOption });

export type OcrContext = Context<z.infer<typeof ocrOptions>>;
