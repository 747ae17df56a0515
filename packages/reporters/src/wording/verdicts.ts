// The four verdicts that people see. JSON has them as `status` and `review`.
import type { FileResult, Summary } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";

/** From the worst to the best. */
export const VERDICTS = ["leak", "incomplete", "review", "clean"] as const;
export type Verdict = (typeof VERDICTS)[number];

export const VERDICT_WORDS: Record<Verdict, string> = {
  leak: "Do not release",
  incomplete: "Not fully checked",
  review: "Needs review",
  clean: "No leak found",
};

export const verdictOf = ({ status, review }: Pick<FileResult, "status" | "review">): Verdict =>
  status === "clean" && review ? "review" : status;

/** How many files have each verdict. These add up to `files`, since a file that needs review is counted once. */
export const verdictCounts = ({ leak, incomplete, clean, review = 0 }: Summary): Record<Verdict, number> => ({
  leak,
  incomplete,
  review,
  clean: clean - review,
});

/** Such as "3 files: 1 error, 0 warnings. Do not release: 1. No leak found: 2." `paint` may color each part. */
export function describeSummary(
  summary: Summary,
  paint = (_style: Verdict | "bold", text: string): string => text,
): string {
  const { files, errors, warnings, heldBack } = summary;
  if (files === 0) return paint("clean", "No document to audit.");
  const counts = verdictCounts(summary);
  const verdicts = VERDICTS.filter((verdict) => counts[verdict] > 0).map((verdict) =>
    paint(
      verdict,
      `${VERDICT_WORDS[verdict]}${files > 1 ? `: ${counts[verdict].toLocaleString("en")}` : ""}.`,
    ),
  );
  const findings = `${counted(errors, "error")}, ${counted(warnings, "warning")}${heldBack ? `, ${heldBack} held back` : ""}`;
  return `${paint("bold", counted(files, "file"))}: ${findings}. ${verdicts.join(" ")}`;
}

/** Such as "12 redactions, 3 failed". It is undefined for a file that was not opened, or is from an old report. */
export function describeRedactions(file: FileResult): string | undefined {
  const { redactions, failedRedactions, findings, incomplete } = file;
  // A finding may be about a redaction that left no mark, and a part that could not be read may have some.
  const hasNone = redactions === 0 && findings.length + incomplete.length === 0;
  if (!redactions) return hasNone ? "no redactions found" : undefined;
  return `${counted(redactions, "redaction")}${failedRedactions ? `, ${failedRedactions.toLocaleString("en")} failed` : ""}`;
}
