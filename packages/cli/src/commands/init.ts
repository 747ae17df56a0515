import { readdirSync, writeFileSync } from "node:fs";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Command } from "commander";
import { EXIT } from "../run/gate.ts";
import { writeStdout } from "../terminal/streams.ts";
import { causeOf } from "../text/system-error.ts";

const STARTER = `# What \`audit\` checks, and how. Paths are relative to this file.
# \`audit explain\` lists the detectors and presets.
extends: recommended

# What to audit when the command names nothing: files, folders and globs.
include: [.]
# exclude: [drafts/**]

# Each detector is error, warning, info or off, alone or with its options.
# detectors:
#   cross-hatch: [error, { threshold: 128 }]

# Lists of words that must be nowhere in a file, one to a line.
# terms: [./sealed-names.txt]

# Findings that may stand, each with its reason.
# allow:
#   - { detector: solid-box, files: [samples/**], reason: training material }

# What makes the command exit 1: error, warning or never.
gate: { failOn: error }
`;

export function define(command: Command): void {
  command.description("Writes a .redactrc to start from, in the working directory.");
}

export async function run(): Promise<number> {
  const existing = readdirSync(".").find((name) => /^(\.redactrc(\.\w+)?|redact\.config\.\w+)$/.test(name));
  if (existing) throw new UsageError(`${existing} is already here, and was left as it is.`);
  try {
    writeFileSync(".redactrc", STARTER, { flag: "wx" });
  } catch (error) {
    throw new UsageError(`.redactrc cannot be written: ${causeOf(error)}.`);
  }
  await writeStdout("Wrote .redactrc. Run `audit` to check every document in this folder.\n");
  return EXIT.passed;
}
