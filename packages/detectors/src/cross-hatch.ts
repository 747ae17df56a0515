import { defineDetector, z } from "@redact-audit/core/plugin";
import { reportRun } from "./report-run.ts";

export const crossHatch = defineDetector({
  meta: {
    id: "cross-hatch",
    description: "Finds text under hatching or scribble.",
    severity: "error",
    advice:
      "Hatching only hides text from the eye. Remove the text with a redaction tool, then audit the new file.",
    needs: ["content", "render"],
    options: z.strictObject({
      threshold: z
        .number()
        .min(0)
        .max(255)
        .default(128)
        .describe("The brightness below which ink counts as dark."),
    }),
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      for (const run of await page.concealed({ darkInk: context.options.threshold })) {
        if (run.cause === "hatch")
          reportRun(context, run, "Text is still present under hatching or scribble.");
      }
    },
  }),
});
