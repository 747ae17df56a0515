import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { isGlob, splitGlob } from "@redact-audit/runtime/config/globs";
import { loadSetup } from "@redact-audit/runtime/config/setup";
import { shownPath } from "@redact-audit/runtime/config/user-file";
import { isFolder } from "@redact-audit/runtime/files/stat";
import { globEntries } from "@redact-audit/runtime/inputs/find";
import { walk } from "@redact-audit/runtime/inputs/walk";
import { mergeReports } from "@redact-audit/runtime/shard/merge";
import { readReport } from "@redact-audit/runtime/shard/saved-report";
import type { Command } from "commander";
import { openReports } from "../reports/open-reports.ts";
import { needsText } from "../reports/targets.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { warn } from "../terminal/streams.ts";
import { addFlags, choicesOf, type Flags } from "./flags.ts";

export function define(command: Command): void {
  command
    .description(
      "Combines the JSON reports of a run's shards into one. A missing shard counts as incomplete.",
    )
    .argument("<reports...>", "reports of --format json, or folders or globs of them");
  addFlags(command, [
    "config",
    "noConfig",
    "format",
    "output",
    "reveal",
    "verbose",
    "quiet",
    "maxWarnings",
    "failOn",
    "baseline",
    "noBaseline",
  ]);
}

/** The shell does not expand a glob on Windows, or in quotes. */
function reportsMatching(name: string): string[] {
  const { base, glob } = splitGlob(name);
  const found = [...globEntries(path.resolve(base), glob)].map(({ file }) => shownPath(file));
  if (found.length === 0) throw new UsageError(`No report matched ${name}.`);
  return found;
}

/** CI puts each job's artifact in a folder of its own. */
function reportsIn(name: string): string[] {
  if (isGlob(name)) return reportsMatching(name);
  if (!isFolder(name)) return [name];
  const found = [...walk(name)].filter(
    ({ file, error }) => error || path.extname(file).toLowerCase() === ".json",
  );
  if (found.length === 0) throw new UsageError(`${name} contains no .json report.`);
  return found.map(({ file }) => file);
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const flags = command.opts<Flags>();
  const setup = await loadSetup(choicesOf(flags));
  const names = command.args.flatMap(reportsIn);
  const reports = names.map(readReport);
  const masked = reports.find((report) => report.masked);
  if (masked) {
    const lack = `${masked.name} contains no recovered text. To get it, run its audit with --reveal.`;
    // x-ray's shape would make the file look clean.
    if (needsText(flags.reports)) throw new UsageError(lack);
    if (flags.reveal) warn(lack);
  }
  const hadOriginals = reports.some(({ checkedWith }) =>
    checkedWith?.some((checks) => checks.filesWithOriginals),
  );
  const writeReports = await openReports({ ...flags, hadOriginals }, setup, names);
  return writeReports(mergeReports(reports, { verbose: flags.verbose, onNotice: warn }));
}
