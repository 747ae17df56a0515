import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Command } from "commander";
import { isGlob, splitGlob } from "../config/globs.ts";
import { loadSetup } from "../config/setup.ts";
import { shownPath } from "../config/user-file.ts";
import { globEntries } from "../inputs/find.ts";
import { isFolder } from "../inputs/stat.ts";
import { walk } from "../inputs/walk.ts";
import { needsText } from "../reporters/targets.ts";
import { openVerdict } from "../run/verdict.ts";
import { mergeReports } from "../shard/merge.ts";
import { readReport } from "../shard/saved-report.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { warn } from "../terminal/streams.ts";
import { addFlags, choicesOf, type Flags } from "./flags.ts";

export function define(command: Command): void {
  command
    .description("Joins the JSON reports of a run's shards into one verdict. A missing shard is incomplete.")
    .argument("<reports...>", "reports of --format json, or folders or globs of them");
  addFlags(command, [
    "config",
    "noConfig",
    "format",
    "output",
    "reveal",
    "verbose",
    "failOn",
    "baseline",
    "noBaseline",
  ]);
}

/** No shell has expanded it on Windows, or in quotes. */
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
  if (found.length === 0) throw new UsageError(`${name} holds no .json report.`);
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
    const lack = `${masked.name} holds no recovered text. For that, run its audit with --reveal.`;
    // x-ray's shape would pass the file off as clean.
    if (needsText(flags.reports)) throw new UsageError(lack);
    if (flags.reveal) warn(lack);
  }
  const verdict = await openVerdict(flags, setup, names);
  return verdict(mergeReports(reports, { verbose: flags.verbose, onNotice: warn }));
}
