import {
  type Box,
  type Context,
  defineDetector,
  type Handlers,
  type Learned,
} from "@redact-audit/analysis/plugin";
import { codesOf } from "../grading/rules.ts";
import { type OcrContext, ocrOptions } from "../ocr/languages.ts";
import type { Matcher } from "../search/matcher.ts";
import { isUnder } from "../search/redactions.ts";
import { searchFile } from "../search/search-file.ts";
import { Mentions, RULES } from "./mentions.ts";
import type { Secret } from "./secrets.ts";
import { searchWithinFile } from "./within-file.ts";

const indexes = new WeakMap<readonly Learned[], Mentions>();

/** Every file of a run shares one index. */
function mentionsOf(learned: readonly Learned<Secret[]>[]): Mentions | undefined {
  if (learned.length === 0) return undefined;
  const mentions = indexes.get(learned) ?? new Mentions(learned);
  indexes.set(learned, mentions);
  return mentions;
}

/** Searches everywhere but under the failed redactions that other detectors have reported. */
function searchRelease(context: OcrContext, mentions: Mentions): Handlers {
  let failed: Box[] = [];
  const match: Matcher = ({ text, layout }) =>
    mentions
      .find(text, context.path)
      .filter(({ start, end }) => !layout?.span(start, end).boxes.every((box) => isUnder(box, failed)));
  const search = searchFile(context, { match, ocr: context.options.languages });
  return {
    ...search,
    page(page) {
      failed = context
        .recovered()
        .flatMap(({ bbox, concealed }) => (bbox && concealed === "covered" ? [bbox] : []));
      return search.page?.(page);
    },
  };
}

function searchName({ path, fileName, report }: Context, mentions: Mentions | undefined): boolean {
  const name = fileName?.replace(/\.\w{1,5}$/, "") ?? "";
  const matches = mentions?.find(name, path, true) ?? [];
  for (const { start, end, code, severity, subject } of matches) {
    const message = `${subject} is in the file's name.`;
    report({
      code,
      severity,
      message,
      text: name.slice(start, end),
      location: "the file's name",
      inName: true,
    });
  }
  return matches.length > 0;
}

export const missedRedaction = defineDetector({
  meta: {
    id: "missed-redaction",
    title: "Missed redaction",
    description: "Finds a name, number or phrase that is redacted in one place and left in another.",
    severity: "error",
    codes: {
      ...codesOf(RULES),
      "original-mismatch": {
        severity: "incomplete",
        reason: "The file and its original have too little text in common.",
      },
      "original-unreadable": { severity: "incomplete", reason: "An original could not be read." },
      "no-original": { severity: "note", reason: "No original was found for the file." },
      "unused-original": { severity: "note", reason: "An original pairs with no file." },
      "pages-withheld": { severity: "note", reason: "Some pages of the original are not in the copy." },
      "redactions-not-matched": {
        severity: "note",
        reason: "A redacted page has too little of the original's text.",
      },
    },
    advice: "Redact this mention too, or rename the file if it is in the name. Then audit the release again.",
    options: ocrOptions,
    needsOriginals: true,
    stateless: true,
  },
  learn: async (context) => (await import("./learn.ts")).learn(context),
  create(context) {
    const known = mentionsOf(context.learned);
    const search = known && searchRelease(context, known);
    return {
      page: search?.page,
      async document(document) {
        await search?.document?.(document);
        const own = await searchWithinFile(context, document, known);
        if (!searchName(context, known)) searchName(context, own);
      },
    };
  },
});
