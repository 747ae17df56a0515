import type { ReportContext, Reporter } from "@redact-audit/core/api/reporter";
import type { FileResult } from "@redact-audit/core/model/report";
import { doubtOfRun, holdingsOf } from "./record/holding.ts";
import { formatLog, type LogRow } from "./record/log-rows.ts";
import { describeIncomplete } from "./wording/results.ts";
import { VERDICT_WORDS, verdictOf } from "./wording/verdicts.ts";

const NOT_LISTED =
  "Its redactions are not listed, because an earlier version made its report. Audit it again.";

/** A file's redactions, and then each part of it that may have more. */
function rowsOf(file: FileResult, detectors: ReportContext["detectors"]): LogRow[] {
  const isOld = file.redactions === undefined ? file.incomplete.length === 0 : file.redactions > 0;
  const gaps = [
    ...file.incomplete.map((entry) => ({ page: entry.page, note: describeIncomplete(entry) })),
    ...(isOld && !file.redactionLog ? [{ note: NOT_LISTED }] : []),
  ];
  const rows = [
    ...holdingsOf(file, detectors),
    ...gaps.map((gap) => ({ ...gap, holds: "unknown" as const })),
  ];
  return rows.map((row) => ({ ...row, file: file.path, verdict: VERDICT_WORDS[verdictOf(file)] }));
}

/** A row for each redaction, properly applied or not. */
export const reporter: Reporter = {
  stream({ detectors }) {
    const rows: LogRow[] = [];
    return {
      file(file) {
        for (const row of rowsOf(file, detectors)) rows.push(row);
        return "";
      },
      end({ skipped }) {
        const doubt = doubtOfRun(skipped, detectors);
        return formatLog(
          rows.map((row) => (doubt && row.holds === "yes" ? { ...row, holds: "unknown", note: doubt } : row)),
        );
      },
    };
  },
};
