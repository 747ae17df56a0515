import {
  accessSync,
  closeSync,
  constants,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { matcherOf, splitGlob } from "@redact-audit/runtime/config/globs";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { hasDocumentHeader, isTextNamedBy } from "@redact-audit/runtime/files/file-kind";
import { statOf } from "@redact-audit/runtime/files/stat";
import { causeOf } from "@redact-audit/runtime/files/system-error";
import { PERMISSION_BITS, tempFileBeside } from "@redact-audit/runtime/files/temp-files";
import { joined } from "@redact-audit/runtime/inputs/path-list";
import { supportsColor, writeStdout } from "./streams.ts";

/** Where a report goes. A file appears complete on `commit`, or not at all. */
export interface Output {
  readonly color: boolean;
  readonly columns: number;
  write(text: string): void | Promise<void>;
  commit(): void;
}

/** The files of a run that no output may overwrite, besides its inputs. */
type Protected = Pick<Setup, "sources" | "isDocument" | "isAuditedText">;

const tempFiles: string[] = [];

function removeTempFiles(): void {
  for (const tempFile of tempFiles.splice(0)) rmSync(tempFile, { force: true });
}

/** Reports are text files too, so one is only refused if a folder or glob among the inputs would pick it up. */
function findsAsText(input: string, file: string, setup: Protected): boolean {
  const { base, glob } = statOf(input)?.isDirectory() ? { base: input, glob: "**" } : splitGlob(input);
  const isWanted = setup.isAuditedText(file) || isTextNamedBy(glob, file);
  const root = path.resolve(base);
  return isWanted && glob !== "" && file.startsWith(root + path.sep) && matcherOf([glob], root, true)(file);
}

/** Any document is refused, even if it was not named, because a folder or glob may include it. */
function isInput(file: string, stats: Stats, setup: Protected, inputs: Iterable<string>): boolean {
  const isSame = (other?: Stats): boolean => other?.ino === stats.ino && other.dev === stats.dev;
  for (const input of joined(inputs, setup.sources))
    if (isSame(statOf(input)) || findsAsText(input, path.resolve(file), setup)) return true;
  return setup.isDocument(file) || hasDocumentHeader(file);
}

function openFile(name: string, setup: Protected, inputs: Iterable<string>, source: string): Output {
  const attempt = <T>(step: () => T): T => {
    try {
      return step();
    } catch (error) {
      throw new UsageError(`${source}: ${name} cannot be written: ${causeOf(error)}.`);
    }
  };
  if (name === "") throw new UsageError(`${source}: the name is empty.`);
  const stats = statOf(name);
  if (stats?.isFile() && isInput(name, stats, setup, inputs)) {
    throw new UsageError(
      `${source}: ${name} is an input or a document, and would be overwritten. Choose another path.`,
    );
  }
  if (stats) attempt(() => accessSync(name, constants.W_OK));
  // A device or a pipe cannot be replaced, so it is written in place.
  const inPlace = stats !== undefined && !stats.isFile();
  const target = stats?.isFile() ? realpathSync(name) : name;
  if (/[\\/]$/.test(name)) throw new UsageError(`${source}: ${name} is a folder. Name a file.`);
  const tempFile = inPlace ? name : tempFileBeside(target);
  const descriptor = attempt(() =>
    openSync(tempFile, inPlace ? "w" : "wx", stats && stats.mode & PERMISSION_BITS),
  );
  if (!inPlace && tempFiles.push(tempFile) === 1) process.once("exit", removeTempFiles);
  return {
    color: false,
    columns: Infinity,
    write: (text) => attempt(() => writeFileSync(descriptor, text)),
    commit: () =>
      attempt(() => {
        closeSync(descriptor);
        if (!inPlace) renameSync(tempFile, target);
      }),
  };
}

export const isStdout = (name: string): boolean => name === "-" || name === "/dev/stdout";

/** Opens a file, or stdout. It refuses, before any work, what cannot be written or is among `inputs`. */
export function openOutput(
  name: string | undefined,
  setup: Protected,
  inputs: Iterable<string>,
  source = "--output",
): Output {
  if (name !== undefined && !isStdout(name)) return openFile(name, setup, inputs, source);
  return {
    color: supportsColor(),
    columns: process.stdout.columns || Infinity,
    write: writeStdout,
    commit() {},
  };
}
