import type { ReportContext, Reporter, ReportWriter } from "@redact-audit/core/api/reporter";
import type { FileResult } from "@redact-audit/core/model/report";
import type { HostedReporter, ReportHost } from "./host.ts";

interface ReportFormat {
  load(): Promise<{ reporter: Reporter | HostedReporter }>;
  /** It always includes the recovered text. The run's other outputs stay masked. */
  reveals?: boolean;
  /** It has no place to say what the run left out or held back. */
  findingsOnly?: boolean;
  /** It has no place to say that a file needs review. */
  lacksVerdicts?: boolean;
  /** An `--output` with this extension and no `--format` gets this format. */
  extension?: string;
}

/** The built-in reporters. Each is loaded only when a run asks for it. */
export const FORMATS = new Map<string, ReportFormat>([
  ["text", { load: () => import("./text.ts") }],
  ["json", { load: () => import("./json.ts"), extension: ".json" }],
  ["html", { load: () => import("./html.ts"), extension: ".html" }],
  ["ndjson", { load: () => import("./ndjson.ts"), extension: ".ndjson" }],
  ["sarif", { load: () => import("./sarif.ts"), extension: ".sarif" }],
  ["junit", { load: () => import("./junit.ts"), extension: ".xml" }],
  ["github", { load: () => import("./github.ts") }],
  ["csv", { load: () => import("./csv.ts"), extension: ".csv", findingsOnly: true }],
  ["log", { load: () => import("./log.ts"), findingsOnly: true, lacksVerdicts: true }],
  ["certificate", { load: () => import("./certificate.ts") }],
  ["xray", { load: () => import("./xray.ts"), reveals: true, findingsOnly: true, lacksVerdicts: true }],
]);

export async function loadReporter(name: string, host: ReportHost): Promise<Reporter | undefined> {
  const reporter = (await FORMATS.get(name)?.load())?.reporter;
  return typeof reporter === "object" ? { stream: (context) => reporter.stream(context, host) } : reporter;
}

/** A plain function gets the whole report at the end. */
export function writerOf(reporter: Reporter, context: ReportContext): ReportWriter {
  if (typeof reporter !== "function") return reporter.stream(context);
  const files: FileResult[] = [];
  return {
    file(file) {
      files.push(file);
      return "";
    },
    end: (totals) => reporter({ schemaVersion: 1, files, ...totals }, context),
  };
}
