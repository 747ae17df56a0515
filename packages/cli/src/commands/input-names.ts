import path from "node:path";
import { buffer } from "node:stream/consumers";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Setup } from "../config/setup.ts";
import { readNamedFile } from "../config/user-file.ts";
import { decodePaths } from "../text/decode.ts";

/**
 * The inputs that the arguments and `--files-from` name, or nothing where the config's `include` holds.
 * Without any of these it is `fallback`.
 */
export async function inputNames(
  args: readonly string[],
  filesFrom: string | undefined,
  setup: Setup,
  fallback?: string,
): Promise<readonly string[] | undefined> {
  if (args.includes("")) throw new UsageError("One of the inputs is an empty name.");
  if (args.includes("-") && filesFrom === "-") {
    throw new UsageError("Standard input cannot hold both a document and the list of --files-from.");
  }
  if (filesFrom !== undefined) {
    const place = { source: "--files-from", keys: [] };
    const list =
      filesFrom === "-" ? await buffer(process.stdin) : readNamedFile(path.resolve(filesFrom), place);
    // Taken for a list, a document would be quoted in the error for its first line.
    if (list.subarray(0, 5).toString() === "%PDF-")
      throw new UsageError("--files-from takes a list of paths, not a PDF.");
    return [...args, ...decodePaths(list)];
  }
  if (args.length > 0) return args;
  if (setup.include.names.length > 0) return undefined;
  if (fallback) return [fallback];
  throw new UsageError(
    "Nothing to audit. Name files or folders, or list them under `include` in .redactrc.\nSee audit --help.",
  );
}
