import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { hasConfigFile } from "@redact-audit/runtime/config/config-file";
import { NAME } from "@redact-audit/runtime/config/plugin-guard";
import { DIST } from "@redact-audit/runtime/files/installation";
import { causeOf } from "@redact-audit/runtime/files/system-error";
import type { Command } from "commander";
import { EXIT } from "../terminal/exit-codes.ts";
import { writeStdout } from "../terminal/streams.ts";
import { pluginSource, testSource } from "./scaffold.ts";

const starter = (
  plugins: string,
): string => `# What \`audit\` checks, and how. Paths are relative to this file.
# \`audit explain\` lists the detectors and presets.
extends: recommended
${plugins}
# What to audit when the command names nothing: files, folders and globs.
include: [.]
# exclude: [drafts/**]

# Each detector is error, warning, info or off, alone or with its options.
# detectors:
#   cross-hatch: [error, { threshold: 128 }]

# Lists of words that must not appear in any file, one per line.
# terms: [./sealed-names.txt]

# Findings to accept, each with a reason.
# allow:
#   - { detector: solid-box, files: [samples/**], reason: training material }

# What makes the command exit 1: error, warning or never.
gate: { failOn: error }
`;

function writeNew(files: Record<string, string>): void {
  const existing = Object.keys(files).find(existsSync);
  if (existing) throw new UsageError(`${existing} already exists, and was not changed.`);
  for (const [name, content] of Object.entries(files)) {
    try {
      mkdirSync(path.dirname(name), { recursive: true });
      writeFileSync(name, content, { flag: "wx" });
    } catch (error) {
      throw new UsageError(`${name} cannot be written: ${causeOf(error)}.`);
    }
  }
}

function initConfig(): string[] {
  const existing = readdirSync(".").find((name) => /^(\.redactrc(\.\w+)?|redact\.config\.\w+)$/.test(name));
  writeNew({ [existing ?? ".redactrc"]: starter("") });
  return ["Wrote .redactrc. Run `audit` to check every document in this folder."];
}

/** The command supplies a plugin's imports, but a test is run by Node, which looks in node_modules. */
function stepsToInstall(): string[] {
  const folders = createRequire(path.resolve("_")).resolve.paths("redact-audit") ?? [];
  const isAbove = (folder: string): boolean => path.resolve("_").startsWith(path.dirname(folder));
  if (folders.filter(isAbove).some((folder) => existsSync(path.join(folder, "redact-audit")))) return [];
  const root = path.resolve(DIST, "..");
  const quoted = process.platform === "win32" ? `"${root}"` : `'${root.replaceAll("'", "'\\''")}'`;
  return [`npm install --save-dev ${/^[\w./@+-]+$/.test(root) ? root : quoted}`];
}

async function initPlugin(name: string): Promise<string[]> {
  if (!NAME.test(name))
    throw new UsageError("--plugin: use lowercase letters, digits and hyphens, such as my-firm.");
  const [plugin, test] = [`plugins/${name}.ts`, `plugins/${name}.test.mjs`];
  // A new config would hide one in a parent folder.
  const hasConfig = await hasConfigFile().catch(() => true);
  const files = {
    [plugin]: pluginSource(name),
    [test]: testSource(name),
    ...(!hasConfig && { ".redactrc": starter(`plugins: [./${plugin}]\n`) }),
  };
  writeNew(files);
  return [
    `Wrote ${Object.keys(files).join(", ")}.`,
    hasConfig
      ? `Your config was not changed. List ./${plugin} under its \`plugins\`, and \`audit\` runs ${name}/sealed.`
      : `\`audit\` now runs ${name}/sealed along with the built-in detectors.`,
    "",
    "To test it:",
    ...[...stepsToInstall(), `node --test ${test}`].map((step) => `  ${step}`),
  ];
}

export function define(command: Command): void {
  command
    .description("Creates a starter .redactrc in the working directory.")
    .option("--plugin <name>", "write a working plugin and its test, in plugins/");
}

export async function run(command: Command): Promise<number> {
  const { plugin } = command.opts<{ plugin?: string }>();
  const lines = plugin === undefined ? initConfig() : await initPlugin(plugin);
  await writeStdout(`${lines.join("\n")}\n`);
  return EXIT.passed;
}
