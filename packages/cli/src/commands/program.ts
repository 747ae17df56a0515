import { describeFailure } from "@redact-audit/core/audit/mask";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { Command, CommanderError } from "commander";
import { EXIT } from "../terminal/exit-codes.ts";
import { claimStreams, warn, writeStdout } from "../terminal/streams.ts";
import { COMMANDS } from "./commands.ts";

/** Commander repeats an unknown flag in full, and `--pasword=…` or `-p…` holds a secret. */
const describeFlagError = (text: string): string =>
  text
    .trim()
    .replace(/^error: /, "")
    .replace(/(unknown option '(?:--[^=' ]*|-[^-])).*'/, "$1'");

async function runCommand(args: readonly string[]): Promise<number> {
  const named = COMMANDS.get(args[0]);
  const { define, run } = await (named ? named.load() : import("./audit.ts"));
  let help = "";
  const command = new Command(named ? `audit ${args[0]}` : "audit").exitOverride().configureOutput({
    writeOut: (text) => {
      help += text;
    },
    outputError: (text) => warn(`${describeFlagError(text)}\nSee ${command.name()} --help.`),
  });
  define(command);
  try {
    command.parse(args.slice(named ? 1 : 0), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    await writeStdout(help);
    return error.exitCode === 0 ? EXIT.passed : EXIT.usage;
  }
  return run(command);
}

/** A bug here or in a plugin must not look like a verdict, or print what was being read. */
function exitCodeOfError(error: unknown, args: readonly string[]): number {
  const reveal = args.includes("--reveal");
  const isUsage = error instanceof UsageError;
  warn(isUsage ? error.message : `The run could not be finished. ${describeFailure(error, reveal)}`);
  return isUsage ? EXIT.usage : EXIT.incomplete;
}

/** Runs a command line. It never rejects. */
export const exitCodeOf = (args: readonly string[]): Promise<number> =>
  runCommand(args).catch((error) => exitCodeOfError(error, args));

/** Runs a command line, and ends the process: a plugin may have left a timer running. */
export async function runProgram(args: readonly string[]): Promise<void> {
  claimStreams();
  const fail = (error: unknown): number => exitCodeOfError(error, args);
  process.on("uncaughtException", (error) => process.exit(fail(error)));
  process.once("beforeExit", () =>
    process.exit(fail(new UsageError("A plugin or config is waiting on a promise that never settles."))),
  );
  let hasVerdict = false;
  process.once("exit", (code) => {
    if (hasVerdict || code !== EXIT.passed) return;
    process.exitCode = fail(new UsageError("A plugin or config ended the process before the run was over."));
  });
  const code = await exitCodeOf(args);
  hasVerdict = true;
  process.stderr.write("", () => process.exit(code));
}
