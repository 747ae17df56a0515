import { foldText, type LearningContext } from "@redact-audit/analysis/plugin";
import { compare } from "./removals.ts";
import { type Secret, secretsIn } from "./secrets.ts";
import { readSheets, type Sheet } from "./sheets.ts";

/** Two documents with less than this share of their words in common are not a copy and its original. */
const LEAST_LIKENESS = 0.4;
/** In words. A copy with fewer, such as a slip sheet for a withheld record, cannot be compared. */
const FEWEST_WORDS = 12;

const wordCount = (sheets: readonly Sheet[]): number =>
  sheets.reduce((sum, { words }) => sum + words.length, 0);

/** What was redacted from an original to make this copy. */
export async function learn(file: LearningContext<{ languages: string[] }>): Promise<Secret[] | undefined> {
  const { languages } = file.options;
  let original: Sheet[] = [];
  for (const { document } of file.originals)
    original = original.concat(await readSheets(document, { languages, isCopy: false }));
  const copy = await readSheets(file.document, { languages, isCopy: true });
  const { removals, likeness, droppedPages, unaligned } = compare(original, copy);
  if (likeness < LEAST_LIKENESS && wordCount(copy) >= FEWEST_WORDS) {
    file.incomplete({
      code: "original-mismatch",
      reason: `Too little of its text is in ${file.originals[0].path} to tell what was redacted. Check that this is its original.`,
    });
    return undefined;
  }
  if (droppedPages > 0)
    file.note(
      "Some pages of the original are not in the copy. Their text was not searched for.",
      "pages-withheld",
    );
  if (unaligned.length > 0 || (likeness < LEAST_LIKENESS && wordCount(original) > 0)) {
    const message =
      "Some redactions could not be matched to the original, so their text was not searched for.";
    file.note(message, "redactions-not-matched", { review: true });
  }
  const secrets = new Map<string, Secret>();
  const counts = new Map<string, number>();
  for (const { text } of removals) counts.set(foldText(text), (counts.get(foldText(text)) ?? 0) + 1);
  const isRepeated = (text: string): boolean => (counts.get(foldText(text)) ?? 0) > 1;
  for (const secret of removals.flatMap((each) =>
    secretsIn({ ...each, isRepeated: isRepeated(each.text) }),
  )) {
    const key = `${secret.isIncidental} ${secret.text}`;
    if (!secrets.has(key)) secrets.set(key, secret);
  }
  return secrets.size > 0 ? [...secrets.values()] : undefined;
}
