import { defineDetector } from "@redact-audit/analysis/plugin";
import { withAdvice } from "../grading/rules.ts";
import { ocrOptions } from "../ocr/languages.ts";
import { checkMarker } from "./marker.ts";
import { CODES } from "./rules.ts";
import { checkTextLayer } from "./text-layer.ts";
import { checkCovers } from "./under-covers.ts";

export const ocrUnderBox = defineDetector({
  meta: {
    id: "ocr-under-box",
    title: "Failed redaction on a scan",
    concealed: "covered",
    description:
      "Finds failed redactions on scans: under a box, in the searchable text, or through marker ink.",
    severity: "error",
    codes: withAdvice(CODES, [
      [
        "Run OCR again on the redacted image, replacing the old searchable text. Then audit the new file.",
        "text-layer-under-bar",
        "text-layer-not-erased",
        "text-layer-isolated-word",
      ],
      [
        "Highlighting in black does not remove words. Delete them in the source document, and export it again.",
        "drawn-text-on-cover",
      ],
    ]),
    advice:
      "Use a redaction tool that erases that part of the image. Run OCR again if the file is searchable, then audit the new file.",
    needs: ["content", "render"],
    options: ocrOptions,
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      // The text layer is exact, so it goes first, and what OCR reads is not reported again.
      await checkTextLayer(context, page);
      await checkCovers(context, page);
      await checkMarker(context, page);
    },
  }),
});

/** The languages that this detector is set to read. `extract` and `search` use them for OCR too. */
export const ocrLanguagesOf = (active: readonly { id: string; options: unknown }[]): string[] | undefined =>
  Object(active.find(({ id }) => id === ocrUnderBox.meta.id)?.options).languages;
