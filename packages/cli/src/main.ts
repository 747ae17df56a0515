// The entry of the command. It imports little, so that the first worker starts before anything else loads.

import { startWorkerEarly } from "@redact-audit/runtime/pool/pool";
import { COMMANDS } from "./commands/commands.ts";

const args = process.argv.slice(2);
const hasFlag = (...flags: string[]): boolean => args.some((arg) => flags.includes(arg.split("=")[0]));

/** With another backend mupdf must never load, so it is preloaded only if nothing could choose one. */
async function usesDefaultBackend(): Promise<boolean> {
  if (hasFlag("--backend", "--config", "--preset")) return false;
  if (hasFlag("--no-config")) return true;
  const { hasConfigFile } = await import("@redact-audit/runtime/config/config-file");
  return !(await hasConfigFile().catch(() => true));
}

const usesWorkers = ["fix", "extract", "search"].includes(args[0]) || !COMMANDS.has(args[0]);

if (
  usesWorkers &&
  !hasFlag("-h", "--help", "-V", "--version", "--cache", "--index", "--queue", "--print-config")
) {
  const worker = startWorkerEarly(args[0] === "fix");
  if (args[0] === "fix" || (await usesDefaultBackend())) worker.preload();
}

const { runProgram } = await import("./commands/program.ts");
await runProgram(args);
