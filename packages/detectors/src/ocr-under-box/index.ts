import { defineDetector } from "@redact-audit/core/plugin";
import { languagesOnly } from "../ocr-languages.ts";
import { checkLayer } from "./layer.ts";
import { checkMarker } from "./marker.ts";
import { checkCovers } from "./under-covers.ts";

export const ocrUnderBox = defineDetector({
  meta: {
    id: "ocr-under-box",
    description: "Finds what a scan still holds under a cover, a burnt-in bar or marker.",
    severity: "error",
    advice:
      "Replace the pixels with one solid colour, make the text layer again from the redacted picture, then audit the new file.",
    needs: ["content", "render"],
    options: languagesOnly,
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      // A layer's words are exact, so they go first, and OCR leaves alone what is already reported.
      await checkLayer(context, page);
      await checkCovers(context, page);
      await checkMarker(context, page);
    },
  }),
});
