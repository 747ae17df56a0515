import { defineDetector } from "@redact-audit/analysis/plugin";
import { ocrOptions } from "../ocr/languages.ts";
import { RULES } from "./rules.ts";

export const hiddenData = defineDetector({
  meta: {
    id: "hidden-data",
    title: "Hidden data",
    description: "Finds what a reader does not see in Word files, spreadsheets, slides and email.",
    severity: "error",
    codes: RULES,
    // It has no `advice`: each message ends with the steps for its own kind of content.
    options: ocrOptions,
    stateless: true,
  },
  create: (context) => ({
    async document(document) {
      // What a file with pages conceals is for the detectors that see its pages.
      if (document.pageCount > 0) return;
      const { checkDocument } = await import("./check-document.ts");
      await checkDocument(context, document);
    },
  }),
});
