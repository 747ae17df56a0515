import type { FileResult, Report, Totals } from "@redact-audit/core/model/report";
import type { Corpus } from "@redact-audit/runtime/config/corpus";
import { withNameChecked } from "@redact-audit/runtime/run/check-name";
import { checkedWith } from "@redact-audit/runtime/run/checked-with";
import { FileAudit } from "@redact-audit/runtime/run/file-audit";
import { tally } from "@redact-audit/runtime/run/tally";
import { inFieldTerms } from "../http/http-error.ts";
import { type Accepted, withoutAccepted } from "./accepted.ts";
import type { RouteRequest } from "./route.ts";

export type Checks = Pick<Totals, "skipped" | "checkedWith">;

/** What `--format json` would print for these results. */
export async function reportOf(files: FileResult[], checks: Checks): Promise<Report> {
  const coverage = () => ({ ...checks, leftOut: { otherFiles: 0, files: [], excludedFiles: 0 } });
  return { schemaVersion: 1, files, ...(await tally({ files, coverage }, () => {})) };
}

/** An audit that has started. */
export interface UploadAudit {
  report: Promise<Report>;
  progress(): FileAudit["pages"];
}

export function auditUpload(
  { audits, setup, upload, signal }: RouteRequest<unknown>,
  corpus: Corpus,
  accepted?: Accepted,
): UploadAudit {
  const audit = new FileAudit(audits, upload.bytes, corpus.settings);
  const checks = { skipped: corpus.skipped, checkedWith: [checkedWith(corpus)] };
  const report = audit.run(upload.name, signal).then(async (audited) => {
    const file = await withNameChecked(audited, corpus.settings, setup.catalog);
    const incomplete = file.incomplete.map((entry) => ({ ...entry, reason: inFieldTerms(entry.reason) }));
    return reportOf([withoutAccepted({ ...file, incomplete }, accepted)], checks);
  });
  return { report, progress: () => audit.pages };
}
