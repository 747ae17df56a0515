import { type Context, defineDetector, z } from "@redact-audit/analysis/plugin";
import { languagesOption } from "../ocr/languages.ts";
import type { Matcher } from "../search/matcher.ts";
import { searchFile } from "../search/search-file.ts";
import { rereadNumbers } from "../search/second-reading.ts";
import { CODES } from "./codes.ts";
import { findKinds } from "./find-kinds.ts";
import { formValuesOf } from "./form-boxes.ts";
import { DEFAULT_KINDS, KINDS, rulesOf } from "./kinds.ts";
import { patternSchema } from "./patterns.ts";

const options = z.object({
  kinds: z
    .array(z.enum([...KINDS, "licence"]))
    .default(DEFAULT_KINDS)
    .describe("The kinds of identifier to find."),
  patterns: z
    .array(patternSchema)
    .default([])
    .describe("Your own patterns, each as { name, regex } or { name, literal }."),
  ocr: z.boolean().default(false).describe("Whether to run OCR on scanned pages and pictures."),
  languages: languagesOption,
});

/** Loads only the matchers that the options need. */
async function matchersOf(context: Context<z.infer<typeof options>>): Promise<Matcher[]> {
  const { patterns } = context.options;
  const kinds = context.options.kinds.map((kind) => (kind === "licence" ? "license" : kind));
  const rules = await rulesOf(kinds);
  const matchers: Matcher[] = [(passage) => findKinds(passage, rules)];
  if (kinds.includes("call-detail")) {
    const { findCallDetails } = await import("./call-details.ts");
    matchers.push(({ layout }) => (layout ? findCallDetails(layout) : []));
  }
  if (patterns.length > 0) {
    const { PatternRunner } = await import("./pattern-runner.ts");
    const runner = new PatternRunner(patterns, context.incomplete);
    matchers.push(({ text }) => runner.find(text));
  }
  return matchers;
}

export const pii = defineDetector({
  meta: {
    id: "pii",
    title: "Personal identifier",
    description: "Finds Social Security, card and account numbers, other identifiers, and your own patterns.",
    severity: "error",
    codes: CODES,
    advice:
      "Redact or delete it, or keep only the part that your rules permit, such as a number's last four digits. If it is a sample or is meant to be public, accept the finding.",
    options,
    stateless: true,
  },
  create(context) {
    let matchers: Matcher[] | undefined;
    return searchFile(context, {
      async match(passage) {
        matchers ??= await matchersOf(context);
        const matches = [];
        for (const matcher of matchers) matches.push(await matcher(passage));
        return matches.flat();
      },
      // With terms the pictures are read anyway, and one reading serves both detectors.
      ocr:
        context.ocr || context.options.ocr || context.terms.length > 0
          ? context.options.languages
          : undefined,
      reread: rereadNumbers,
      passagesOf: formValuesOf,
    });
  },
});
