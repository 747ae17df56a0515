import { defineDetector } from "@redact-audit/analysis/plugin";
import { defineRules, graded } from "../grading/rules.ts";
import { findPeekingLetters } from "./peeking-letters.ts";
import { findSmearedWords } from "./smeared-words.ts";

const RULES = defineRules({
  "blurred-text": [
    "warning",
    "Text in this picture appears to be blurred. Blurred text can often be read or restored.",
  ],
  "pixelated-text": [
    "warning",
    "Text in this picture appears to be pixelated. Pixelated text can often be restored.",
  ],
  "letters-outside-bar": [
    "warning",
    "This bar does not cover its line. Part of each letter is still visible.",
  ],
});

export const weakRedaction = defineDetector({
  meta: {
    id: "weak-redaction",
    title: "Weak redaction",
    description:
      "Finds text that was only blurred or pixelated, and letters that stick out from a bar on a scan.",
    severity: "warning",
    codes: RULES,
    advice: "Replace the whole area with a solid bar, using a tool that erases the pixels under it.",
    needs: ["content", "render"],
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      const found = [
        ...(await findSmearedWords(page)).map(({ kind, bbox }) => ({
          bbox,
          rule: RULES[kind === "blur" ? "blurred-text" : "pixelated-text"],
        })),
        ...(await findPeekingLetters(page)).map((bbox) => ({ bbox, rule: RULES["letters-outside-bar"] })),
      ];
      for (const { rule, bbox } of found)
        if (!context.isReported(bbox)) context.report(graded(rule, { bbox }));
    },
  }),
});
