import { createReadStream } from "node:fs";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { shownPath } from "@redact-audit/runtime/config/user-file";
import { causeOf } from "@redact-audit/runtime/files/system-error";
import { joined, readPathList } from "@redact-audit/runtime/inputs/path-list";

async function* chunksOf(list: string): AsyncGenerator<Buffer> {
  const file = path.resolve(list);
  let isFirst = true;
  try {
    for await (const chunk of list === "-" ? process.stdin : createReadStream(file)) {
      // If a document were read as a list, the error would quote its first line.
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
 * The inputs that the arguments and `--files-from` name, or undefined if the config's `include` applies.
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
    throw new UsageError("Standard input cannot supply both a document and the list of --files-from.");
  }
  if (filesFrom !== undefined) return joined(args, await readPathList(chunksOf(filesFrom)));
  if (args.length > 0) return args;
  if (setup.include.names.length > 0) return undefined;
  if (fallback) return [fallback];
  throw new UsageError(
    "Nothing to audit. Name files or folders, or list them under `include` in .redactrc.\nSee audit --help.",
  );
}
