import { type Cause, defineDetector } from "@redact-audit/core/plugin";
import { checkCroppedImages } from "./cropped-images.ts";
import { languagesOnly } from "./ocr-languages.ts";
import { reportRun } from "./report-run.ts";

const MESSAGES: Partial<Record<Cause, string>> = {
  background: "Text has the colour of its background.",
  invisible: "Text is set in an invisible render mode.",
  transparent: "Text has no opacity.",
  clipped: "Text is clipped away.",
  "off-page": "Text lies outside the visible page.",
  tiny: "Text is too small to see.",
  layer: "Text is in a layer that is off.",
};

export const hiddenText = defineDetector({
  meta: {
    id: "hidden-text",
    description: "Finds text that is concealed with nothing on top of it.",
    severity: "error",
    advice:
      "Text that cannot be seen can still be copied. Delete it in the source document, or remove it with a redaction tool.",
    needs: ["content", "render"],
    options: languagesOnly,
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      for (const run of await page.concealed()) {
        const message = MESSAGES[run.cause];
        if (message) reportRun(context, run, message);
      }
      await checkCroppedImages(context, page);
    },
  }),
});
