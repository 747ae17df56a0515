import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";
import { FORMATS } from "@redact-audit/reporters/formats";
import { Omissions } from "@redact-audit/reporters/wording/omissions";
import { describeReview, reviewNotes } from "@redact-audit/reporters/wording/review";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { type Results, tally } from "@redact-audit/runtime/run/tally";
import { EXIT, exitCodeOf } from "../terminal/exit-codes.ts";
import type { Progress } from "../terminal/progress.ts";
import { warn } from "../terminal/streams.ts";
import { warnOfUnusedBaseline } from "./baseline-advice.ts";
import { warnOfWrongExtension } from "./extension-warning.ts";
import { type AdviceFlags, FixAdvice } from "./fix-advice.ts";
import { openReportOutput, type ReportOutput } from "./report-output.ts";
import { type ReportFlag, targetsOf } from "./targets.ts";

export interface ReportFlags extends AdviceFlags {
  reports?: readonly ReportFlag[];
  reveal?: boolean;
  prune?: boolean;
  baseline?: string | false;
  quiet?: boolean;
  maxWarnings?: number;
}

/** Writes the results to every report, and returns the exit code. */
export type WriteReports = (results: Results, progress?: Progress) => Promise<number>;

/** The verdict stays, and so does what was not checked. */
const errorsOnly = (file: FileResult): FileResult => ({
  ...file,
  findings: file.findings.filter(({ severity }) => severity === "error"),
});

async function openBaseline({ prune, baseline: flag }: ReportFlags, setup: Setup, inputs: Iterable<string>) {
  if (setup.baseline === undefined) {
    if (prune) throw new UsageError("--prune needs a baseline. Name one with --baseline, or in the config.");
    if (flag !== false) warnOfUnusedBaseline(setup);
    return {};
  }
  const { Baseline } = await import("@redact-audit/runtime/baseline/baseline");
  const baseline = await Baseline.read(setup.baseline, setup);
  const save =
    prune && (await import("./baseline-writer.ts")).openBaselineWriter(setup.baseline, setup, inputs);
  return { baseline, save };
}

/**
 * Reads the baseline and opens the outputs, so that one that is damaged, cannot be written, or is among
 * `inputs`, is rejected before any work.
 */
export async function openReports(
  flags: ReportFlags,
  setup: Setup,
  inputs: Iterable<string>,
): Promise<WriteReports> {
  const { baseline, save } = await openBaseline(flags, setup, inputs);
  const targets = targetsOf(flags, setup);
  const omissions = targets.every(({ format }) => FORMATS.get(format)?.findingsOnly)
    ? new Omissions()
    : undefined;
  const hasVerdicts = targets.some(({ format }) => !FORMATS.get(format)?.lacksVerdicts);
  const advice = new FixAdvice(flags, setup);
  const closing = (): string => advice.describe();
  const outputs: ReportOutput[] = [];
  for (const target of targets) outputs.push(await openReportOutput({ ...target, inputs, closing }, setup));
  for (const { format, output, source } of targets)
    if (!source && FORMATS.has(format)) warnOfWrongExtension(format, output);
  // The config's reports are a record, so they stay whole.
  const isQuiet = targets.map(({ source }) => flags.quiet && !source && setup.failOn !== "warning");
  return async (results, progress) => {
    let anyIncomplete = false;
    const totals = await tally(baseline?.apply(results, flags.prune) ?? results, async (file) => {
      anyIncomplete ||= file.incomplete.length > 0;
      omissions?.add(file);
      if (!hasVerdicts) for (const note of reviewNotes(file)) warn(`${file.path}: ${describeReview(note)}`);
      advice.add(file);
      for (const [index, output] of outputs.entries())
        await output.file(isQuiet[index] ? errorsOnly(file) : file);
    });
    progress?.stop();
    if (baseline && save) await save({ before: baseline.entries, after: baseline.kept(totals.skipped) });
    for (const line of omissions?.describe(totals) ?? []) warn(line);
    // Computed first, so that no reporter can change the verdict.
    const { warnings } = totals.summary;
    const isOverLimit = warnings > (flags.maxWarnings ?? Infinity);
    const code = isOverLimit ? EXIT.failed : exitCodeOf(totals.summary, anyIncomplete, setup.failOn);
    for (const output of outputs) await output.end(totals);
    if (isOverLimit)
      warn(`Found ${counted(warnings, "warning")}, and --max-warnings allows ${flags.maxWarnings}.`);
    return code;
  };
}
