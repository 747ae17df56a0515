import { type Cause, defineDetector, GRADING_CODES } from "@redact-audit/analysis/plugin";
import { graded, withAdvice } from "../grading/rules.ts";
import { ocrOptions } from "../ocr/languages.ts";
import { CROPPED_CODES, checkCroppedImages } from "./cropped-images.ts";

const MESSAGES: Partial<Record<Cause, string>> = {
  background: "Text is the same color as its background.",
  invisible: "Text is formatted to be invisible.",
  transparent: "Text is fully transparent.",
  clipped: "Text is cut off by the edge of its frame.",
  "off-page": "Text is outside the visible area of the page.",
  tiny: "Text is too small to see.",
  layer: "Text is in a layer that is turned off.",
};

const BLURRED = "Text is blurred on the page, but it can still be copied.";

export const hiddenText = defineDetector({
  meta: {
    id: "hidden-text",
    title: "Hidden text",
    concealed: "hidden",
    infoWhenOff: true,
    description: "Finds text that cannot be seen even though nothing covers it.",
    severity: "error",
    codes: withAdvice({ ...CROPPED_CODES, ...GRADING_CODES }, [
      [
        "Cropping a picture in a document keeps all of it. Crop it in an image editor, then insert the cropped copy.",
        "cropped-identifier",
        "cropped-text",
      ],
      [
        "Cropping a page keeps what was cut off. Undo the crop, and remove that part with a redaction tool.",
        "cropped-body",
      ],
      ["Replace the blurred words in the source document, and export it again.", "blurred-text"],
    ]),
    advice:
      "Text that cannot be seen can still be copied. Delete it in the source document, or remove it with a redaction tool.",
    needs: ["content", "render"],
    options: ocrOptions,
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      for (const run of await page.concealed()) {
        const message = run.verdict.code === "blurred-text" ? BLURRED : MESSAGES[run.cause];
        if (message) context.report(graded(run.verdict, run, message));
      }
      await checkCroppedImages(context, page);
    },
  }),
});
