import type { ReportContext, ReportWriter } from "@redact-audit/core/api/reporter";
import { describeFailure, mask, scrub } from "@redact-audit/core/audit/mask";
import { unknownName } from "@redact-audit/core/config/nearest";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult, Totals } from "@redact-audit/core/model/report";
import { FORMATS, loadReporter, writerOf } from "@redact-audit/reporters/formats";
import { isFromPlugin } from "@redact-audit/runtime/config/catalog";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { openOutput } from "../terminal/output.ts";
import { warn } from "../terminal/streams.ts";
import { reportHost } from "./host.ts";
import type { Target } from "./targets.ts";

/** Writes one format to one output. */
export interface ReportOutput {
  file(file: FileResult): Promise<void>;
  end(totals: Totals): Promise<void>;
}

export interface OutputRequest extends Target {
  /** Paths that the output must not overwrite. */
  inputs: Iterable<string>;
  /** Returns the last lines of the report for people. */
  closing?(): string;
}

/** The run keeps the text when any one of its outputs reveals, so each of the others is masked here. */
const masked = (file: FileResult): FileResult => ({
  ...file,
  findings: file.findings.map((finding) => {
    const { detector, message, location, text } = finding;
    if (!isFromPlugin(detector)) return mask(finding);
    return mask({
      ...finding,
      message: scrub(message, text),
      ...(location && { location: scrub(location, text) }),
    });
  }),
});

/** Nothing is written until there is a result, so a run that cannot start leaves stdout empty. */
export async function openReportOutput(request: OutputRequest, setup: Setup): Promise<ReportOutput> {
  const { format, reveal, source } = request;
  const plugins = setup.catalog.reporters;
  const reporter = plugins.get(format) ?? (await loadReporter(format, reportHost(setup, request.inputs)));
  if (!reporter) {
    const known = [...FORMATS.keys(), ...plugins.keys()];
    throw new UsageError(`${source ?? "--format"}: ${unknownName("format", format, known)}`);
  }
  const output = openOutput(request.output, setup, request.inputs, source);
  const detectors = new Map([...setup.catalog.detectors].map(([id, { meta }]) => [id, meta]));
  const { color, columns } = output;
  const context: ReportContext = {
    reveal,
    verbose: (await setup.corpusOf()).settings.verbose,
    color,
    colour: color,
    columns,
    failOn: setup.failOn,
    detectors,
    warn,
  };
  let writer: ReportWriter | undefined;
  const write = async (
    step: (writer: ReportWriter) => string | Promise<string> | undefined,
  ): Promise<void> => {
    const pieces: unknown[] = [];
    try {
      if (!writer) {
        writer = writerOf(reporter, context);
        pieces.push((await writer.start?.()) ?? "");
      }
      pieces.push((await step(writer)) ?? "");
    } catch (error) {
      throw new UsageError(`The format ${format} failed. ${describeFailure(error, reveal)}`);
    }
    if (pieces.some((piece) => typeof piece !== "string"))
      throw new UsageError(`The format ${format} must return a string.`);
    const text = pieces.join("");
    if (text) await output.write(text);
  };
  return {
    file: (file) => write((current) => current.file?.(reveal ? file : masked(file))),
    async end(totals) {
      await write((current) => current.end?.(totals));
      if (format === "text" && request.closing) await write(request.closing);
      output.commit();
    },
  };
}
