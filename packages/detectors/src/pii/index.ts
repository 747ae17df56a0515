import { type Context, defineDetector, z } from "@redact-audit/core/plugin";
import type { Matcher } from "../search/matcher.ts";
import { languagesOption, searchFile } from "../search/search-file.ts";
import { findKinds } from "./find-kinds.ts";
import { formValuesOf } from "./form-boxes.ts";
import { DEFAULT_KINDS, KINDS, rulesOf } from "./kinds.ts";
import { patternSchema } from "./patterns.ts";

const options = z.object({
  kinds: z
    .array(z.enum([...KINDS, "license"]))
    .default(DEFAULT_KINDS)
    .describe("The kinds of identifier to find."),
  patterns: z
    .array(patternSchema)
    .default([])
    .describe("Your own patterns, each as { name, regex } or { name, literal }."),
  ocr: z.boolean().default(false).describe("Whether to read pages that have no text by OCR."),
  languages: languagesOption,
});

/** Loads what the options call for, and no more. */
async function matchersOf(context: Context<z.infer<typeof options>>): Promise<Matcher[]> {
  const { patterns } = context.options;
  const kinds = context.options.kinds.map((kind) => (kind === "license" ? "licence" : kind));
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
    description: "Finds Social Security, card and account numbers, other identifiers, and your own patterns.",
    severity: "error",
    advice:
      "Remove it with a redaction tool, or shorten it to its last four digits. If it is a sample or is meant to be public, list it under `allow`.",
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
      ocr: context.options.ocr ? context.options.languages : undefined,
      passagesOf: formValuesOf,
    });
  },
});
