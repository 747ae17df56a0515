import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FixedFile } from "@redact-audit/core/model/fix-report";
import { printable, printableJson } from "@redact-audit/core/text/printable";
import { fixLog } from "@redact-audit/reporters/fix-log";
import { describeFile, describeRun } from "@redact-audit/reporters/fix-report";
import { loadSetup } from "@redact-audit/runtime/config/setup";
import { type FixChoices, runFix } from "@redact-audit/runtime/fix/run-fix";
import { type Command, Option } from "commander";
import { EXIT } from "../terminal/exit-codes.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { writeStdout } from "../terminal/streams.ts";
import { commandPool } from "./command-pool.ts";
import { addFlags, choicesOf, DETECTION_FLAGS, type Flags, repeatable } from "./flags.ts";
import { inputNames } from "./input-names.ts";

/** The most serious comes first. */
const FAILURES = [
  ["unproved", EXIT.failed],
  ["refused", EXIT.usage],
  ["incomplete", EXIT.incomplete],
] as const;

const EXIT_CODES = `
Exit codes:
  0  every copy was written and verified
  1  a copy failed verification
  2  wrong usage or config, an output that exists, a signed file, or a format that cannot be fixed
  3  an input could not be fully checked`;

export function define(command: Command): void {
  command
    .description("Writes a copy with every finding that fails the audit removed, and verifies it.")
    .argument("[inputs...]", "files, folders or globs (default: the config's include)")
    .option("--output <path>", "the copy, or a folder for the copies")
    .option("--pattern <regex>", "remove its matches too (repeatable)", repeatable)
    .option("--marks <file>", "redact the regions that this JSON file lists")
    .option("--label <text>", "print this on each bar, such as an exemption code")
    .option(
      "--sanitize",
      "also remove all metadata, comments, attachments, scripts, form data and hidden layers",
    )
    .option("--round-gaps", "move words so that a gap's width does not reveal what was removed")
    .option("--dry-run", "list what would be removed, and write nothing")
    .option("--force", "replace an existing output, and fix a signed file")
    .option("--rasterize", "replace a page that fails verification with an image of it")
    .addOption(
      new Option("--format <name>", "the report's format (default: text)").choices(["text", "json", "log"]),
    );
  addFlags(command, [
    ...DETECTION_FLAGS,
    "original",
    "pages",
    "password",
    "filesFrom",
    "reveal",
    "failOn",
    "jobs",
  ]);
  command.addHelpText("after", EXIT_CODES);
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const { pattern, marks, label, sanitize, roundGaps, output, dryRun, force, rasterize, ...flags } =
    command.opts<Flags & FixChoices & { pattern?: string[] }>();
  if (output === undefined && !dryRun)
    throw new UsageError("fix needs --output, the path of the copy. An input is never changed.");
  const setup = await loadSetup(choicesOf(flags));
  const names = await inputNames(command.args, flags.filesFrom, setup);
  const pool = commandPool(flags.jobs);
  const { format = "text" } = flags;
  const style = { columns: process.stdout.columns || Infinity, rasterize };
  const onFile = format !== "text" ? undefined : (file: FixedFile) => writeStdout(describeFile(file, style));
  const report = await runFix({
    setup,
    pool,
    names: names && [...names],
    patterns: pattern,
    marks,
    label,
    sanitize,
    roundGaps,
    output,
    dryRun,
    force,
    rasterize,
    onFile,
  });
  if (format === "log") {
    const detectors = new Map([...setup.catalog.detectors].map(([id, { meta }]) => [id, meta]));
    await writeStdout(fixLog(report, detectors));
    for (const notice of report.notices) process.stderr.write(`${printable(notice)}\n`);
  } else
    await writeStdout(
      format === "json" ? `${printableJson(report, 2)}\n` : describeRun(report, { dryRun, roundGaps }),
    );
  await pool.close();
  return FAILURES.find(([status]) => report.files.some((file) => file.status === status))?.[1] ?? EXIT.passed;
}
