import type { Report } from "@redact-audit/core/model/report";
import { loadReporter, writerOf } from "@redact-audit/reporters/formats";
import type { ReportHost } from "@redact-audit/reporters/host";
import type { Settings } from "@redact-audit/runtime/config/settings";
import { build } from "@redact-audit/runtime/files/build";
import { reportPictures } from "@redact-audit/runtime/pictures/report-pictures";
import type { RouteRequest } from "./route.ts";

/** How each format is sent. */
export const DOWNLOADS = {
  html: { type: "text/html", filename: "report.html" },
  json: { type: "application/json", filename: "report.json" },
  csv: { type: "text/csv", filename: "findings.csv" },
  log: { type: "text/csv", filename: "redaction-log.csv" },
  certificate: { type: "text/html", filename: "certificate.html" },
};

/** The documents that a report may have pictures of, by their SHA-256. */
export type Sources = ReadonlyMap<string | undefined, { source: Uint8Array; settings: Settings }>;

/** What `--format` would write for this report. */
export async function writeReport(
  { audits, detectors, setup, signal }: RouteRequest<unknown>,
  format: string,
  { files, ...totals }: Report,
  { keepsText: reveal = false, verbose }: Settings,
  sources: Sources,
): Promise<string> {
  const host: ReportHost = {
    ...build,
    pictures: reportPictures(async ({ sha256 }) => {
      const file = sources.get(sha256);
      return file && { ...file, pool: audits, signal };
    }),
    repositoryPath: (path) => path,
    appendJobSummary() {},
  };
  const reporter = await loadReporter(format, host);
  if (!reporter) throw new RangeError(`There is no format ${format}.`);
  const { failOn } = setup;
  const writer = writerOf(reporter, {
    reveal,
    verbose,
    detectors,
    failOn,
    colour: false,
    columns: Infinity,
    warn() {},
  });
  const pieces = [await writer.start?.()];
  for (const file of files) pieces.push(await writer.file?.(file));
  pieces.push(await writer.end?.(totals));
  return pieces.join("");
}
