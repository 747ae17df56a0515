// The redaction log of `audit fix`: a row for each redaction in a copy, and for whatever else was removed.

import type { ReportContext } from "@redact-audit/core/api/reporter";
import { isAt } from "@redact-audit/core/audit/redactions";
import { groupBy } from "@redact-audit/core/collections/group-by";
import type { Finding, Redaction } from "@redact-audit/core/model/finding";
import type { FixedFile, FixReport } from "@redact-audit/core/model/fix-report";
import { describeSanitized } from "./fix-report.ts";
import { doubtOfRun, holdingsOf } from "./record/holding.ts";
import { formatLog, type LogRow } from "./record/log-rows.ts";
import { describeIncomplete } from "./wording/results.ts";

type Row = Omit<LogRow, "file">;

const VERDICTS = { mended: "Fixed and verified", planned: "Dry run" } as const;

const removed = (findings: readonly Finding[]): string[] =>
  [...new Set(findings.map(({ message }) => message))].map((message) => `Removed: ${message}`);

function rowsOfCopy(file: FixedFile, detectors: ReportContext["detectors"]): Row[] {
  const { redactionLog, gaps, warnings = [] } = file;
  const onPage = groupBy(file.findings, ({ page }) => page);
  const unplaced = new Set(file.findings);
  const findingsAt = (redaction: Redaction): Finding[] =>
    redaction.bbox ? (onPage.get(redaction.page) ?? []).filter((finding) => isAt(finding, redaction)) : [];
  const holdings = holdingsOf({ redactionLog, findings: [...gaps, ...warnings], incomplete: [] }, detectors);
  const rows: Row[] = holdings.map(({ redaction, holds, note }) => {
    const findings = findingsAt(redaction);
    for (const finding of findings) unplaced.delete(finding);
    // A label that did not fit on its bar, or that is in an image's pixels, is known only from its finding.
    const label = redaction.label ?? findings.find((finding) => finding.label)?.label;
    return { redaction: { ...redaction, label }, holds, note: [...removed(findings), note].join(" ").trim() };
  });
  for (const finding of unplaced)
    rows.push({ redaction: finding, holds: "yes", note: removed([finding])[0] });
  const sanitized = describeSanitized(file);
  if (sanitized) rows.push({ holds: "yes", note: sanitized });
  const pageOf = ({ redaction }: Row): number => redaction?.page ?? Number.MAX_SAFE_INTEGER;
  return rows.sort((a, b) => pageOf(a) - pageOf(b));
}

export function fixLog({ files, skipped }: FixReport, detectors: ReportContext["detectors"]): string {
  const doubt = doubtOfRun(skipped, detectors);
  const rowsOf = (file: FixedFile): LogRow[] => {
    const { path, output = path, status, problems } = file;
    if (status !== "mended" && status !== "planned")
      return problems.map((problem) => ({
        file: path,
        page: problem.page,
        holds: "unknown",
        note: describeIncomplete(problem),
        verdict: "Not written",
      }));
    const isSure = status === "mended" && !doubt;
    return rowsOfCopy(file, detectors).map((row) => ({
      ...row,
      ...(row.holds === "yes" && !isSure && { holds: "unknown", note: [row.note, doubt].join(" ").trim() }),
      file: output,
      verdict: VERDICTS[status],
    }));
  };
  return formatLog(files.flatMap(rowsOf));
}
