import type { ReportContext, Reporter, ReportWriter } from "@redact-audit/core/api/reporter";
import { unknownName } from "@redact-audit/core/config/nearest";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult } from "@redact-audit/core/model/report";
import type { Setup } from "../config/setup.ts";

interface Format {
  /** `inputs` are as the user named them. */
  load(setup: Setup, inputs: Iterable<string>): Promise<{ reporter: Reporter }>;
  /** Its shape holds the recovered text, so it reveals. No other output of the run does. */
  reveals?: boolean;
  /** It has no place for what the run left out or held back. */
  bare?: boolean;
  /** An `--output` with this extension and no `--format` gets this one. */
  extension?: string;
}

export const FORMATS = new Map<string, Format>([
  ["text", { load: () => import("./text.ts") }],
  ["json", { load: () => import("./json.ts"), extension: ".json" }],
  [
    "html",
    { load: async (...run) => (await import("../html/reporter.ts")).load(...run), extension: ".html" },
  ],
  ["ndjson", { load: () => import("./ndjson.ts"), extension: ".ndjson" }],
  ["sarif", { load: () => import("./sarif.ts"), extension: ".sarif" }],
  ["junit", { load: () => import("./junit.ts"), extension: ".xml" }],
  ["github", { load: () => import("./github.ts") }],
  ["csv", { load: () => import("./csv.ts"), extension: ".csv", bare: true }],
  ["xray", { load: () => import("./xray.ts"), reveals: true, bare: true }],
]);

export async function findReporter(
  name: string,
  setup: Setup,
  inputs: Iterable<string>,
  source = "--format",
): Promise<Reporter> {
  const { reporters } = setup.catalogue;
  const reporter = reporters.get(name) ?? (await FORMATS.get(name)?.load(setup, inputs))?.reporter;
  if (reporter) return reporter;
  throw new UsageError(`${source}: ${unknownName("format", name, [...FORMATS.keys(), ...reporters.keys()])}`);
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
