import { boxes, type DocumentText, type Loss, type Observation } from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import { isSubstantial } from "./context-match.ts";
import { type Leftover, RULES } from "./rules.ts";

/** Fewer words than this on no page are a page number, a running head or a stamp. */
const MIN_WORDS = 12;
const MAX_WARNINGS = 5;

function codeOf({ fate, text }: Loss, isRedacted: boolean): keyof typeof RULES {
  if (text !== "" && !isSubstantial(text)) return "old-content-trivial";
  const isLong = text.split(/\s+/, MIN_WORDS).length >= MIN_WORDS;
  const byFate = {
    covered: "old-content-under-bar",
    marked: "old-content-at-marker",
    gap: "old-content-in-gap",
    transparent: "old-content-transparent",
    cropped: "old-content-cropped",
    erased: "old-content-erased",
    font: "old-content-in-font",
    replaced: isRedacted && text !== "" ? "old-content-replaced" : "old-content-edited",
    unplaced: isLong ? "old-content-off-page" : "old-content-trivial",
  } as const;
  return byFate[fate];
}

/** Merges the warnings for one location into one, when there are so many that the page was heavily edited. */
function merged(warnings: Observation[]): Observation[] {
  if (warnings.length <= MAX_WARNINGS) return warnings;
  const text = warnings.flatMap((warning) => warning.text ?? []).join(" ");
  const bbox = boxes.enclose(warnings.flatMap(({ bbox }) => (bbox ? [bbox] : [])));
  return [{ ...warnings[0], ...(text && { text }), bbox }];
}

/** Grades old content by what is now in its place. `isRedacted` says whether the file has any redaction. */
export function gradeLosses(losses: readonly Loss[], isRedacted: boolean): Leftover[] {
  const others: Leftover[] = [];
  const warnings = new Map<string, Observation[]>();
  for (const loss of losses) {
    const evidence = { ...loss, text: loss.text || undefined };
    const observation = { ...graded(RULES[codeOf(loss, isRedacted)], evidence), check: loss.fate };
    if (observation.severity !== "warning") others.push(observation);
    else if (!warnings.get(loss.location)?.push(observation)) warnings.set(loss.location, [observation]);
  }
  return [...others, ...[...warnings.values()].flatMap(merged)];
}

/** The metadata fields that people fill in, as opposed to programs. */
const WRITTEN_BY_PEOPLE = /^(?:[Tt]itle|Author|creator|[Ss]ubject|Keywords|description)$/;
/** A title such as "FOIA-D17" only numbers the file. */
const REFERENCE_CODE = /^(?:\p{L}{1,4}[-_ ]?){1,3}\d{1,3}$/u;

/** Grades a deleted comment, value, bookmark or title. Returns undefined for any other text. */
export function gradeDeleted(entry: DocumentText, isRedacted: boolean): Observation | undefined {
  const { kind, label = "", location, text, former } = entry;
  const isWritten =
    kind === "metadata"
      ? WRITTEN_BY_PEOPLE.test(label)
      : kind === "comment" || kind === "value" || kind === "bookmark";
  if (kind === "metadata" && REFERENCE_CODE.test(text.trim())) return undefined;
  if (!former || !isWritten || !isSubstantial(text)) return undefined;
  return graded(RULES[isRedacted ? "deleted-text-redacted-file" : "deleted-text"], {
    text,
    location,
    former,
  });
}
