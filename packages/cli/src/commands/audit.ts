import { existsSync } from "node:fs";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { loadSetup } from "@redact-audit/runtime/config/setup";
import { version } from "@redact-audit/runtime/files/installation";
import type { Command } from "commander";
import { openReports } from "../reports/open-reports.ts";
import { needsText } from "../reports/targets.ts";
import { EXIT } from "../terminal/exit-codes.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { writeStdout } from "../terminal/streams.ts";
import { auditInputs } from "./audit-inputs.ts";
import { COMMANDS } from "./commands.ts";
import { ALL_FLAGS, addFlags, choicesOf, type Flags } from "./flags.ts";

const EXIT_CODES = `
Exit codes:
  0  every file was checked, and nothing fails the gate
  1  a finding fails the gate
  2  wrong usage or config, a missing file, or no file matched
  3  nothing fails the gate, but something could not be checked`;

export function define(command: Command): void {
  command
    .description("Finds content that can still be recovered from redacted documents.")
    .argument(
      "[inputs...]",
      "files, folders, globs, https URLs, or - for stdin (default: the config's include)",
    );
  addFlags(command, ALL_FLAGS);
  const commands = [...COMMANDS].map(([name, { summary }]) => `  audit ${name.padEnd(10)}${summary}`);
  command
    .option("--print-config <file>", "print the config that applies to this file")
    .version(version())
    .addHelpText("after", `\nCommands:\n${commands.join("\n")}\n${EXIT_CODES}`);
}

/** Read as an input, a command's name would give an unhelpful "no such file" error. */
function checkNotCommand([first]: readonly string[]): void {
  if (first === undefined || existsSync(first)) return;
  if (first === "help") throw new UsageError("help: there is no such file or folder. See audit --help.");
  if (COMMANDS.has(first)) throw new UsageError(`Put the command before its flags, as in: audit ${first} …`);
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  checkNotCommand(command.args);
  const flags = command.opts<Flags & { printConfig?: string }>();
  const reveal = flags.reveal || needsText(flags.reports);
  const setup = await loadSetup({ ...choicesOf(flags), reveal });
  if (flags.printConfig !== undefined) {
    const { printConfig } = await import("@redact-audit/runtime/config/print-config");
    await writeStdout(await printConfig(setup, flags.printConfig));
    return EXIT.passed;
  }
  return auditInputs(command.args, flags, setup, (inputs) =>
    openReports({ ...flags, inputs: command.args }, setup, inputs),
  );
}
