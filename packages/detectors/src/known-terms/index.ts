import { defineDetector, type TermList, z } from "@redact-audit/core/plugin";
import { languagesOption, searchFile } from "../search/search-file.ts";
import { findTerms } from "./find-terms.ts";
import { TermIndex } from "./term-index.ts";

const indexes = new WeakMap<readonly TermList[], TermIndex>();

export const knownTerms = defineDetector({
  meta: {
    id: "known-terms",
    description: "Finds the names and words of your own lists (`terms`, --terms) anywhere in the file.",
    severity: "error",
    advice:
      "Remove each with a redaction tool, or from the comment, bookmark or property named. Then audit the new file.",
    options: z.object({ languages: languagesOption }),
    stateless: true,
  },
  create(context) {
    const { terms, options } = context;
    if (terms.length === 0) return {};
    const index = indexes.get(terms) ?? new TermIndex(terms);
    indexes.set(terms, index);
    return searchFile(context, { match: ({ text }) => findTerms(index, text), ocr: options.languages });
  },
});
