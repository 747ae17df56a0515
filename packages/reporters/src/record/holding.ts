// Whether a redaction holds, for the log and the certificate. "Yes" is said only of what was checked.

import type { ReportContext } from "@redact-audit/core/api/reporter";
import { isAt } from "@redact-audit/core/audit/redactions";
import { groupBy } from "@redact-audit/core/collections/group-by";
import type { Finding, Redaction } from "@redact-audit/core/model/finding";
import type { FileResult, Skipped } from "@redact-audit/core/model/report";

export interface Holding {
  redaction: Redaction;
  holds: "yes" | "no" | "unknown";
  /** Why not, or what was found there all the same. */
  note: string;
}

/** Why no redaction of a run can be said to hold, if a detector that looks under them did not run. */
export function doubtOfRun(
  skipped: readonly Skipped[],
  detectors: ReportContext["detectors"],
): string | undefined {
  const missing = skipped.filter(({ detector }) => detectors.get(detector)?.concealed);
  if (missing.length === 0) return undefined;
  return `Not checked by ${[...new Set(missing.map(({ detector }) => detector))].join(", ")}.`;
}

const isThere = (finding: Finding, redaction: Redaction): boolean =>
  redaction.bbox ? isAt(finding, redaction) : !redaction.holds && finding.location === redaction.location;

/** A file's redactions, each with what the audit can say of it. */
export function holdingsOf(
  { redactionLog = [], findings, incomplete }: Pick<FileResult, "redactionLog" | "findings" | "incomplete">,
  detectors: ReportContext["detectors"],
): Holding[] {
  const byPage = groupBy(
    findings.filter(({ severity }) => severity !== "info"),
    ({ page }) => page,
  );
  const unread = new Set(incomplete.map(({ page }) => page));
  // Such an error may give away the words of any redaction, as an attached original does.
  const hasUnplacedError = findings.some(({ severity, bbox }) => severity === "error" && !bbox);
  return redactionLog.map((redaction) => {
    const there = (byPage.get(redaction.page) ?? []).filter((finding) => isThere(finding, redaction));
    const note = [...new Set(there.map(({ message }) => message))].join(" ");
    if (!redaction.holds) {
      const isOpen = there.some(({ severity }) => severity === "error");
      return { redaction, holds: "no", note: isOpen ? note : "An error was found here, and was accepted." };
    }
    if (unread.has(redaction.page) || unread.has(undefined))
      return { redaction, holds: "unknown", note: "The file was not fully checked." };
    if (there.some(({ detector }) => detectors.get(detector)?.concealed))
      return { redaction, holds: "unknown", note };
    if (hasUnplacedError)
      return { redaction, holds: "unknown", note: "An error elsewhere in the file may give it away." };
    return { redaction, holds: "yes", note };
  });
}
