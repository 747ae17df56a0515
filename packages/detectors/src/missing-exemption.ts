import { defineDetector } from "@redact-audit/analysis/plugin";
import { codesOf, defineRules, graded } from "./grading/rules.ts";

const RULES = defineRules({
  "no-exemption": ["warning", "No exemption is cited on or beside this redaction."],
});

export const EXEMPTION_CODES = Object.keys(RULES);

export const missingExemption = defineDetector({
  meta: {
    id: "missing-exemption",
    title: "No exemption cited",
    optIn: true,
    description:
      "Finds redactions that have no exemption code on or beside them. The preset foia turns it on.",
    severity: "warning",
    codes: codesOf(RULES),
    advice:
      "Print the exemption, such as (b)(6), on the redaction or beside it. If a cover letter or an index cites it, accept the warning.",
    needs: ["content", "render"],
    removal: "none",
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      // A photograph or a logo within a document has dark shapes that are no redactions.
      if (context.picture) return;
      await page.bars();
      for (const { bbox, label } of await page.redactions({ ocr: true }))
        if (!label) context.report(graded(RULES["no-exemption"], { bbox }));
    },
  }),
});
