import { type Context, z } from "@redact-audit/core/plugin";

/** The options of a detector that reads pictures. The host checks that each language is installed. */
export const languagesOnly = z.strictObject({
  languages: z
    .array(z.string())
    .min(1)
    .default(["eng"])
    .describe("The languages that OCR reads, as Tesseract's codes."),
});

export type OcrContext = Context<z.infer<typeof languagesOnly>>;
