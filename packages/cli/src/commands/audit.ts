import { existsSync } from "node:fs";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Command } from "commander";
import { loadSetup } from "../config/setup.ts";
import { version } from "../installation.ts";
import { needsText } from "../reporters/targets.ts";
import { EXIT } from "../run/gate.ts";
import { openVerdict } from "../run/verdict.ts";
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

/** Taken for an input, a command's name would be a missing file, and the way out would go unsaid. */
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
    const { printConfig } = await import("../config/print-config.ts");
    await writeStdout(await printConfig(setup, flags.printConfig));
    return EXIT.passed;
  }
  return auditInputs(command.args, flags, setup, (inputs) => openVerdict(flags, setup, inputs));
}
