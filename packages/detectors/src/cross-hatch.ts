import { BRIGHTNESS, defineDetector, GRADING_CODES, z } from "@redact-audit/analysis/plugin";
import { graded } from "./grading/rules.ts";

export const crossHatch = defineDetector({
  meta: {
    id: "cross-hatch",
    title: "Text under hatching or scribble",
    concealed: "covered",
    infoWhenOff: true,
    description: "Finds text under hatching or scribble.",
    severity: "error",
    codes: GRADING_CODES,
    advice:
      "Hatching covers text but does not remove it. Remove the text with a redaction tool, then audit the new file.",
    needs: ["content", "render"],
    options: z.strictObject({
      threshold: z
        .number()
        .min(0)
        .max(255)
        .default(BRIGHTNESS.midGray)
        .describe("The brightness below which ink counts as dark."),
    }),
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      for (const run of await page.concealed({ darkInk: context.options.threshold })) {
        if (run.cause === "hatch")
          context.report(graded(run.verdict, run, "Text is still present under hatching or scribble."));
      }
    },
  }),
});
