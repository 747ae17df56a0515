import {
  boxes,
  type DocumentText,
  type Fate,
  type Loss,
  type Observation,
  type Severity,
} from "@redact-audit/core/plugin";
import { isSubstantial } from "./echo.ts";

const MESSAGES: Record<Fate, string> = {
  covered: "What a bar now covers is still in the file.",
  marked: "Words that the page marks as removed are still in the file.",
  gap: "Words that were cut out of a line are still in the file.",
  erased: "What was erased from the page is still in the file.",
  replaced: "An earlier wording or picture is still in the file.",
  unplaced: "Content that is on no page is still in the file.",
};

/** Fewer words than this on no page are a page number, a running head or a stamp. */
const FEWEST_WORDS = 12;
const MOST_WARNINGS = 5;

function severityOf({ fate, text }: Loss, isRedacted: boolean): Severity {
  if (text !== "" && !isSubstantial(text)) return "info";
  if (fate === "covered" || fate === "marked" || fate === "gap") return "error";
  if (fate === "erased") return "warning";
  if (fate === "replaced") return isRedacted && text !== "" ? "warning" : "info";
  return text.split(/\s+/, FEWEST_WORDS).length >= FEWEST_WORDS ? "warning" : "info";
}

function judgeLoss(loss: Loss, isRedacted: boolean): Observation {
  const { fate, text, ...place } = loss;
  return { ...place, ...(text && { text }), message: MESSAGES[fate], severity: severityOf(loss, isRedacted) };
}

/** Makes one warning of those that share a location, where they are so many that the page was edited at large. */
function folded(warnings: Observation[]): Observation[] {
  if (warnings.length <= MOST_WARNINGS) return warnings;
  const text = warnings.flatMap((warning) => warning.text ?? []).join(" ");
  const bbox = boxes.enclose(warnings.flatMap(({ bbox }) => (bbox ? [bbox] : [])));
  return [{ ...warnings[0], ...(text && { text }), bbox }];
}

/** Grades what pages have lost by what stands in its place. `isRedacted` tells whether the file has any bar. */
export function judgeLosses(losses: readonly Loss[], isRedacted: boolean): Observation[] {
  const others: Observation[] = [];
  const warnings = new Map<string, Observation[]>();
  for (const loss of losses) {
    const observation = judgeLoss(loss, isRedacted);
    if (observation.severity !== "warning") others.push(observation);
    else if (!warnings.get(loss.location)?.push(observation)) warnings.set(loss.location, [observation]);
  }
  return [...others, ...[...warnings.values()].flatMap(folded)];
}

/** The metadata that people write, as against what programs do. */
const WRITTEN_BY_PEOPLE = /^(?:[Tt]itle|Author|creator|[Ss]ubject|Keywords|description)$/;

/** Grades a comment, a value, a bookmark or a title that was deleted. Nothing, for any other text. */
export function judgeDeleted(entry: DocumentText, isRedacted: boolean): Observation | undefined {
  const { kind, label = "", location, text } = entry;
  const isWritten =
    kind === "metadata"
      ? WRITTEN_BY_PEOPLE.test(label)
      : kind === "comment" || kind === "value" || kind === "bookmark";
  if (!entry.former || !isWritten || !isSubstantial(text)) return undefined;
  const message = "Text that was deleted or changed is still in the file.";
  return { message, text, location, severity: isRedacted ? "warning" : "info" };
}
