import { defineDetector, type TermList, z } from "@redact-audit/analysis/plugin";
import { languagesOption } from "../ocr/languages.ts";
import { searchFile } from "../search/search-file.ts";
import { type ListMatcher, matcherOfLists, VARIANT } from "./list-matcher.ts";
import { matchWithLookAlikes } from "./look-alikes.ts";

const matchers = new WeakMap<readonly TermList[], ListMatcher>();

/** Indexing long lists is slow, so every file of a run shares one matcher. */
export function termMatcherOf(terms: readonly TermList[]): ListMatcher {
  const match = matchers.get(terms) ?? matcherOfLists(terms);
  matchers.set(terms, match);
  return match;
}

const isEmpty = ({ lines, parts }: TermList): boolean =>
  !parts?.length && !lines.some((line) => /[\p{L}\p{N}]/u.test(line));

export const knownTerms = defineDetector({
  meta: {
    id: "known-terms",
    title: "Listed term",
    needsTerms: true,
    description: "Finds the names and words on your own lists (`terms`, --terms) anywhere in the file.",
    severity: "error",
    codes: {
      "listed-term": { severity: "error", reason: "A term on one of your lists is in the file." },
      "part-of-listed-term": {
        severity: "warning",
        reason: "One cell or part of a line of a list is in the file. It may be a term, or only a remark.",
      },
      [VARIANT]: {
        severity: "warning",
        reason: "A term is written another way, as with a title or an initial, or is in the file's name.",
        ownFingerprints: true,
      },
      "empty-term-list": { severity: "note", reason: "A list has no term." },
    },
    advice: "Redact or delete the term in each place that is listed. Then audit the new file.",
    options: z.object({
      variants: z
        .enum(["warning", "error", "off"])
        .default("warning")
        .describe("How to report a term that is written another way, or is in the file's name."),
      languages: languagesOption,
    }),
    stateless: true,
  },
  checkName(name, { terms, options: { variants } }) {
    const stem = name.replace(/\.\w{1,5}$/, "");
    const matches = variants === "off" ? [] : termMatcherOf(terms)(stem, { variants, isName: true });
    return matches.map(({ start, end, code, severity, subject }) => ({
      code,
      severity,
      message: `${subject} is in the file's name.`,
      text: stem.slice(start, end),
    }));
  },
  create(context) {
    const { terms, options } = context;
    if (terms.length === 0) return {};
    const match = termMatcherOf(terms);
    const find = (text: string) => match(text, options);
    const search = terms.every(isEmpty)
      ? {}
      : searchFile(context, {
          match: ({ text, confidence }) =>
            confidence === undefined ? find(text) : matchWithLookAlikes(text, find),
          ocr: options.languages,
        });
    return {
      ...search,
      document(document) {
        for (const { name } of terms.filter(isEmpty))
          context.note(
            `The term list ${name} is empty, so nothing from it was searched for.`,
            "empty-term-list",
          );
        return search.document?.(document);
      },
    };
  },
});
