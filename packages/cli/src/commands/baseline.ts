import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { counted, printable } from "@redact-audit/core/text/printable";
import { whyIncomplete } from "@redact-audit/reporters/xray";
import { Baseline } from "@redact-audit/runtime/baseline/baseline";
import type { Entry } from "@redact-audit/runtime/baseline/format";
import { loadSetup, type Setup } from "@redact-audit/runtime/config/setup";
import { shownPath } from "@redact-audit/runtime/config/user-file";
import { statOf } from "@redact-audit/runtime/files/stat";
import { tally } from "@redact-audit/runtime/run/tally";
import type { Command } from "commander";
import { DEFAULT_BASELINE, warnIfNotConfigured } from "../reports/baseline-advice.ts";
import { openBaselineWriter } from "../reports/baseline-writer.ts";
import type { WriteReports } from "../reports/open-reports.ts";
import { EXIT } from "../terminal/exit-codes.ts";
import { isStdout } from "../terminal/output.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { warn, writeStdout } from "../terminal/streams.ts";
import { auditInputs } from "./audit-inputs.ts";
import { ALL_FLAGS, addFlags, choicesOf, type FlagName, type Flags } from "./flags.ts";

const FOR_REPORTS: readonly FlagName[] = [
  "format",
  "output",
  "verbose",
  "quiet",
  "maxWarnings",
  "failOn",
  "noBaseline",
  "shard",
];

interface BaselineFlags extends Flags {
  reason?: string;
}

export function define(command: Command): void {
  command
    .description("Records today's findings, so that only new ones fail. With --prune it adds none.")
    .argument("[inputs...]", "the same as for audit (default: the config's include)")
    .option("--output <file>", `the baseline to write (default: the config's, or ${DEFAULT_BASELINE})`)
    .option("--reason <text>", "why the new findings are accepted");
  addFlags(
    command,
    ALL_FLAGS.filter((name) => !FOR_REPORTS.includes(name)),
  );
}

const isExistingFile = (file: string): boolean => !isStdout(file) && statOf(file)?.isFile() === true;

async function openRecord(
  flags: BaselineFlags,
  setup: Setup,
  inputs: Iterable<string>,
): Promise<WriteReports> {
  const file = setup.baseline ?? path.resolve(DEFAULT_BASELINE);
  const toStdout = isStdout(flags.output ?? "");
  const save = openBaselineWriter(toStdout ? "-" : file, setup, inputs);
  const baseline =
    flags.prune || isExistingFile(file) ? await Baseline.read(file, setup) : new Baseline(file, [], setup);
  return async (results, progress) => {
    // Copies of a document have the same fingerprints.
    const added = new Map<string, Entry>();
    let anyIncomplete = false;
    const totals = await tally(baseline.apply(results), (result) => {
      for (const entry of flags.prune ? [] : baseline.entriesFor(result, flags.reason ?? ""))
        if (!added.has(entry.fingerprint)) added.set(entry.fingerprint, entry);
      if (result.incomplete.length === 0) return;
      anyIncomplete = true;
      warn(whyIncomplete(result));
    });
    progress?.stop();
    const kept = baseline.kept(totals.skipped);
    const saved = await save({ before: baseline.entries, after: [...kept, ...added.values()] });
    if (anyIncomplete) warn("A baseline cannot accept what was not checked: such a file stays incomplete.");
    const counts = `${added.size} new, ${kept.length} kept, ${totals.baseline?.stale.length} stale removed`;
    const total = counted(saved.length, "finding");
    if (!toStdout) await writeStdout(`${printable(shownPath(file))} accepts ${total}: ${counts}.\n`);
    if (!toStdout) warnIfNotConfigured(file, setup);
    return anyIncomplete ? EXIT.incomplete : EXIT.passed;
  };
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const flags = command.opts<BaselineFlags>();
  const { output } = flags;
  const file = output === undefined || isStdout(output) ? undefined : output;
  if (file !== undefined && flags.baseline && path.resolve(file) !== path.resolve(flags.baseline))
    throw new UsageError("--output and --baseline name different files. Give one of them.");
  if (flags.reveal) warn("A baseline never contains recovered text, even with --reveal.");
  const setup = await loadSetup({ ...choicesOf(flags), baseline: file ?? flags.baseline, reveal: false });
  return auditInputs(command.args, flags, setup, (inputs) => openRecord(flags, setup, inputs));
}
