import type { ReportContext, ReportWriter } from "@redact-audit/core/api/reporter";
import { describeFailure, mask, scrub } from "@redact-audit/core/audit/mask";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult, Totals } from "@redact-audit/core/model/report";
import { isFromPlugin } from "../config/catalogue.ts";
import type { Setup } from "../config/setup.ts";
import { joined } from "../inputs/path-list.ts";
import { warn } from "../terminal/streams.ts";
import { findReporter, writerOf } from "./formats.ts";
import { openOutput } from "./output.ts";
import type { Target } from "./targets.ts";

/** One format on its way to one output. */
export interface Delivery {
  file(file: FileResult): Promise<void>;
  end(totals: Totals): Promise<void>;
}

export interface DeliveryRequest extends Target {
  /** Paths that the output must not overwrite. */
  inputs: Iterable<string>;
  /** Gives the last lines of the report for people. */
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
export async function openDelivery(request: DeliveryRequest, setup: Setup): Promise<Delivery> {
  const { format, reveal, source } = request;
  const reporter = await findReporter(format, setup, request.inputs, source);
  const output = openOutput(request.output, joined(request.inputs, setup.sources), source);
  const detectors = new Map([...setup.catalogue.detectors].map(([id, { meta }]) => [id, meta]));
  const { colour, columns } = output;
  const context: ReportContext = { reveal, colour, columns, failOn: setup.failOn, detectors, warn };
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
      throw new UsageError(`The format ${format} must give text.`);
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
