// Learns from the text under a file's own failed redactions. A file with none costs nothing.
import type { Context, Document, Observation } from "@redact-audit/analysis/plugin";
import { groupBy } from "@redact-audit/core/collections/group-by";
import type { Matcher } from "../search/matcher.ts";
import { isUnder } from "../search/redactions.ts";
import { searchFile } from "../search/search-file.ts";
import { Mentions } from "./mentions.ts";
import { type Removal, secretsIn } from "./secrets.ts";

/** Other hidden content, such as white text or a hidden sheet, was seldom hidden in order to redact it. */
async function failedRedactions(context: Context, document: Document): Promise<Removal[]> {
  if (document.pageCount > 0) {
    return context
      .recovered()
      .flatMap(({ concealed, text, page }) =>
        concealed === "covered" && page ? { text, place: `page ${page}` } : [],
      );
  }
  return (await document.texts()).flatMap(({ hidden, text, location }) => {
    const isRedaction = hidden?.cause === "blacked-out" || hidden?.cause === "covered";
    return isRedaction && context.isReported(location) ? { text, place: location } : [];
  });
}

/** `known` finds what the originals taught, which has been reported already. */
export async function searchWithinFile(
  context: Context<{ languages: string[] }>,
  document: Document,
  known: Mentions | undefined,
): Promise<Mentions | undefined> {
  const value = (await failedRedactions(context, document))
    .flatMap(secretsIn)
    .filter(({ isIncidental }) => !isIncidental);
  if (value.length === 0) return undefined;
  const path = context.path ?? "";
  const mentions = new Mentions([{ path, value }]);
  const match: Matcher = ({ text }) => {
    const found = mentions.find(text, path);
    const reported = found.length > 0 ? (known?.find(text, path) ?? []) : [];
    return found.filter(
      ({ start, end }) => !reported.some((other) => other.start < end && start < other.end),
    );
  };
  const recovered = groupBy(context.recovered(), ({ page }) => page);
  let number: number | undefined;
  const report = (observation: Observation): void => {
    const { bbox, boxes = bbox ? [bbox] : [], location, text, page = number } = observation;
    const hidden = (recovered.get(page) ?? []).flatMap((each) => (each.bbox ? [each.bbox] : []));
    if (location ? context.isReported(location, text) : boxes.some((box) => isUnder(box, hidden))) return;
    context.report({ ...observation, page });
  };
  // The detectors that search every file have already noted the pictures that were not read.
  const ocr = context.ocr ? context.options.languages : undefined;
  const search = searchFile({ ...context, report, note() {}, isReported: () => false }, { match, ocr });
  for (number = 1; number <= document.pageCount; number++)
    if (context.isAudited(number)) await document.withPage(number, (page) => search.page?.(page));
  number = undefined;
  await search.document?.(document);
  return mentions;
}
