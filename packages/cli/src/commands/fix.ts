import { UsageError } from "@redact-audit/core/config/usage-error";
import { type Command, Option } from "commander";
import { loadSetup } from "../config/setup.ts";
import { describeFile, describeRun } from "../fix/report.ts";
import { type FixChoices, type FixedFile, runFix } from "../fix/run-fix.ts";
import { EXIT } from "../run/gate.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { writeStdout } from "../terminal/streams.ts";
import { printableJson } from "../text/printable.ts";
import { commandPool } from "./command-pool.ts";
import { addFlags, choicesOf, DETECTION_FLAGS, type Flags, repeatable } from "./flags.ts";
import { inputNames } from "./input-names.ts";

/** The gravest comes first. */
const FAILURES = [
  ["unproved", EXIT.failed],
  ["refused", EXIT.usage],
  ["incomplete", EXIT.incomplete],
] as const;

const EXIT_CODES = `
Exit codes:
  0  every copy was written and proved
  1  a copy failed its proof
  2  wrong usage or config, an output that exists, or a signed file
  3  an input could not all be checked`;

export function define(command: Command): void {
  command
    .description("Writes a copy in which every finding that fails the gate is really gone, and proves it.")
    .argument("[inputs...]", "as for audit (default: the config's include)")
    .option("--output <path>", "the copy, or a folder for the copies")
    .option("--pattern <regex>", "remove its matches too (repeatable)", repeatable)
    .option("--dry-run", "list what would go, and write nothing")
    .option("--force", "replace an existing output, and mend a signed file")
    .option("--rasterize", "replace a page that fails the proof with a picture of it")
    .addOption(new Option("--format <name>", "of the report (default: text)").choices(["text", "json"]));
  addFlags(command, [...DETECTION_FLAGS, "pages", "password", "filesFrom", "reveal", "failOn", "jobs"]);
  command.addHelpText("after", EXIT_CODES);
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const { pattern, output, dryRun, force, rasterize, ...flags } = command.opts<
    Flags & FixChoices & { pattern?: string[] }
  >();
  if (output === undefined && !dryRun)
    throw new UsageError("fix needs --output, the path of the copy. An input is never changed.");
  const setup = await loadSetup(choicesOf(flags));
  const names = await inputNames(command.args, flags.filesFrom, setup);
  const pool = commandPool(flags.jobs);
  const isJson = flags.format === "json";
  const look = { columns: process.stdout.columns || Infinity, rasterize };
  const onFile = isJson ? undefined : (file: FixedFile) => writeStdout(describeFile(file, look));
  const report = await runFix({
    setup,
    pool,
    names: names && [...names],
    patterns: pattern,
    output,
    dryRun,
    force,
    rasterize,
    onFile,
  });
  await writeStdout(isJson ? `${printableJson(report, 2)}\n` : describeRun(report, dryRun));
  await pool.close();
  return FAILURES.find(([status]) => report.files.some((file) => file.status === status))?.[1] ?? EXIT.passed;
}
