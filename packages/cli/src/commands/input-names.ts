import { createReadStream } from "node:fs";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Setup } from "../config/setup.ts";
import { shownPath } from "../config/user-file.ts";
import { joined, readPathList } from "../inputs/path-list.ts";
import { causeOf } from "../text/system-error.ts";

async function* chunksOf(list: string): AsyncGenerator<Buffer> {
  const file = path.resolve(list);
  let isFirst = true;
  try {
    for await (const chunk of list === "-" ? process.stdin : createReadStream(file)) {
      // Taken for a list, a document would be quoted in the error for its first line.
      if (isFirst && chunk.subarray(0, 5).toString() === "%PDF-")
        throw new UsageError("--files-from takes a list of paths, not a PDF.");
      isFirst = false;
      yield chunk;
    }
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`--files-from: ${shownPath(file)} cannot be read: ${causeOf(error)}.`);
  }
}

/**
 * The inputs that the arguments and `--files-from` name, or nothing where the config's `include` holds.
 * Without any of these it is `fallback`.
 */
export async function inputNames(
  args: readonly string[],
  filesFrom: string | undefined,
  setup: Setup,
  fallback?: string,
): Promise<Iterable<string> | undefined> {
  if (args.includes("")) throw new UsageError("One of the inputs is an empty name.");
  if (args.includes("-") && filesFrom === "-") {
    throw new UsageError("Standard input cannot hold both a document and the list of --files-from.");
  }
  if (filesFrom !== undefined) return joined(args, await readPathList(chunksOf(filesFrom)));
  if (args.length > 0) return args;
  if (setup.include.names.length > 0) return undefined;
  if (fallback) return [fallback];
  throw new UsageError(
    "Nothing to audit. Name files or folders, or list them under `include` in .redactrc.\nSee audit --help.",
  );
}
