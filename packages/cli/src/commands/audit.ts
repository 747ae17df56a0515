import type { Command } from "commander";
import { loadSetup } from "../config/setup.ts";
import { findInputs } from "../inputs/find.ts";
import { version } from "../installation.ts";
import { Pool } from "../pool/pool.ts";
import { needsText } from "../reporters/targets.ts";
import { EXIT } from "../run/gate.ts";
import { LocalRunner } from "../run/local-runner.ts";
import { auditResults } from "../run/run.ts";
import { openVerdict } from "../run/verdict.ts";
import { showProgress } from "../terminal/progress.ts";
import { exitOnSignals, warn, writeStdout } from "../terminal/streams.ts";
import { COMMANDS } from "./commands.ts";
import { ALL_FLAGS, addFlags, choicesOf, type Flags } from "./flags.ts";
import { inputNames } from "./input-names.ts";

const EXIT_CODES = `
Exit codes:
  0  every file was checked, and nothing fails the gate
  1  a finding fails the gate
  2  wrong usage or config, a missing file, or no file matched
  3  nothing fails the gate, but something could not be checked`;

export function define(command: Command): void {
  command
    .description("Finds what can still be got out of redacted PDFs and scans.")
    .argument(
      "[inputs...]",
      "files, folders, globs, https URLs, or - for stdin (default: the config's include)",
    );
  addFlags(command, ALL_FLAGS);
  const commands = [...COMMANDS].map(([name, { summary }]) => `  audit ${name.padEnd(10)}${summary}`);
  command
    .option("--print-config <file>", "print the config that holds for this file")
    .version(version())
    .addHelpText("after", `\nCommands:\n${commands.join("\n")}\n${EXIT_CODES}`);
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const flags = command.opts<Flags & { printConfig?: string }>();
  const { filesFrom } = flags;
  const reveal = flags.reveal || needsText(flags.reports);
  const setup = await loadSetup({ ...choicesOf(flags), reveal });
  if (flags.printConfig !== undefined) {
    const { printConfig } = await import("../config/print-config.ts");
    await writeStdout(await printConfig(setup, flags.printConfig));
    return EXIT.passed;
  }
  const names = await inputNames(command.args, filesFrom, setup);
  const inputs = findInputs(names, setup);
  const verdict = await openVerdict(flags, setup, [...(names ?? []), filesFrom ?? ""]);
  const cache =
    flags.cache === undefined ? undefined : new (await import("../run/cache.ts")).Cache(flags.cache);
  const pool = new Pool(flags.jobs);
  process.once("exit", () => pool.close());
  const runner = new LocalRunner(pool, cache);
  const progress = showProgress(
    () => findInputs(names, setup),
    () => runner.partlyDone,
  );
  const results = auditResults({ setup, inputs, runner, onNotice: warn });
  const code = await verdict(results, progress).finally(progress.stop);
  await pool.close();
  return code;
}
