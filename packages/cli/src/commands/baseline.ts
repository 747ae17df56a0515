import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Command } from "commander";
import { Baseline } from "../baseline/baseline.ts";
import { openDraft } from "../baseline/draft.ts";
import type { Entry } from "../baseline/format.ts";
import { loadSetup, type Setup } from "../config/setup.ts";
import { shownPath } from "../config/user-file.ts";
import { statOf } from "../inputs/stat.ts";
import { isStdout } from "../reporters/output.ts";
import { whyIncomplete } from "../reporters/xray.ts";
import { EXIT } from "../run/gate.ts";
import { tally } from "../run/tally.ts";
import type { Verdict } from "../run/verdict.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { warn, writeStdout } from "../terminal/streams.ts";
import { counted, printable } from "../text/printable.ts";
import { auditInputs } from "./audit-inputs.ts";
import { ALL_FLAGS, addFlags, choicesOf, type FlagName, type Flags } from "./flags.ts";

const DEFAULT_FILE = ".redact-baseline.json";
const FOR_REPORTS: readonly FlagName[] = ["format", "output", "verbose", "failOn", "noBaseline", "shard"];

interface BaselineFlags extends Flags {
  reason?: string;
}

export function define(command: Command): void {
  command
    .description("Records today's findings, so that only new ones fail. With --prune it adds none.")
    .argument("[inputs...]", "as for audit (default: the config's include)")
    .option("--output <file>", `the baseline to write (default: the config's, or ${DEFAULT_FILE})`)
    .option("--reason <text>", "why the new entries may stand");
  addFlags(
    command,
    ALL_FLAGS.filter((name) => !FOR_REPORTS.includes(name)),
  );
}

const holdsBaseline = (file: string): boolean => !isStdout(file) && statOf(file)?.isFile() === true;

async function openRecord(flags: BaselineFlags, setup: Setup, inputs: Iterable<string>): Promise<Verdict> {
  const file = setup.baseline ?? path.resolve(DEFAULT_FILE);
  const toStdout = isStdout(flags.output ?? "");
  const save = openDraft(toStdout ? "-" : file, setup, inputs);
  const baseline =
    flags.prune || holdsBaseline(file) ? await Baseline.read(file, setup) : new Baseline(file, [], setup);
  return async (results, progress) => {
    // Copies of a document have the same fingerprints.
    const added = new Map<string, Entry>();
    let anyIncomplete = false;
    const totals = await tally(baseline.apply(results), (result) => {
      progress?.fileDone();
      for (const entry of flags.prune ? [] : baseline.entriesFor(result, flags.reason ?? ""))
        if (!added.has(entry.fingerprint)) added.set(entry.fingerprint, entry);
      if (result.incomplete.length === 0) return;
      anyIncomplete = true;
      warn(whyIncomplete(result));
    });
    progress?.stop();
    const kept = baseline.kept(totals.skipped);
    await save([...kept, ...added.values()]);
    if (anyIncomplete) warn("A baseline cannot accept what was not checked: such a file stays incomplete.");
    const counts = `${added.size} new, ${kept.length} kept, ${totals.baseline?.stale.length} stale dropped`;
    const total = counted(kept.length + added.size, "finding");
    if (!toStdout) await writeStdout(`${printable(shownPath(file))} accepts ${total}: ${counts}.\n`);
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
  if (flags.reveal) warn("A baseline holds no recovered text, even with --reveal.");
  const setup = await loadSetup({ ...choicesOf(flags), baseline: file ?? flags.baseline, reveal: false });
  return auditInputs(command.args, flags, setup, (inputs) => openRecord(flags, setup, inputs));
}
