import { accessSync, constants, existsSync, lstatSync, statSync } from "node:fs";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { isGlob, splitGlob } from "../config/globs.ts";
import { isFolder, statOf } from "../files/stat.ts";
import { causeOf } from "../files/system-error.ts";
import type { Input } from "../inputs/input.ts";

const isWithin = (folder: string, file: string): boolean => file.startsWith(path.join(folder, path.sep));

function identityOf(file: string): string | undefined {
  const stats = existsSync(file) ? statSync(file, { bigint: true }) : undefined;
  return stats && `${stats.dev} ${stats.ino}`;
}

/** The folders that these names search: a folder itself, and the fixed part of a glob. */
function searchedFolders(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    if (existsSync(name)) return isFolder(name) ? path.resolve(name) : [];
    return !URL.canParse(name) && isGlob(name) ? path.resolve(splitGlob(name).base) : [];
  });
}

/** The deepest folder that contains all of these absolute paths. */
export function sharedFolder(files: readonly string[]): string {
  let folder = path.dirname(files[0]);
  while (!files.every((file) => isWithin(folder, file)) && folder !== path.dirname(folder))
    folder = path.dirname(folder);
  return folder;
}

/** A copy keeps its path inside the named folder, or more of its path if two copies would have the same name. */
function namesInFolder(inputs: readonly Input[], folders: readonly string[]): string[] {
  const nameOf = ({ file, path: shown }: Input, root?: string): string => {
    if (file === undefined) return path.basename(shown).replace(/^(?:-|\.*|\(bytes\))$/, "input.pdf");
    return path.relative(
      root ?? folders.find((folder) => isWithin(folder, file)) ?? path.dirname(file),
      file,
    );
  };
  const isDistinct = (names: string[]): boolean =>
    new Set(names.map((name) => name.toLowerCase())).size === names.length;
  const short = inputs.map((input) => nameOf(input));
  if (isDistinct(short)) return short;
  const files = inputs.flatMap(({ file }) => file ?? []);
  const long = files.length > 0 ? inputs.map((input) => nameOf(input, sharedFolder(files))) : short;
  if (new Set(long).size === long.length) return long;
  throw new UsageError("--output: two inputs have the same name. Fix them one at a time.");
}

function checkWritable(output: string, inputs: ReadonlySet<string | undefined>, force: boolean): void {
  const refuse = (problem: string): never => {
    throw new UsageError(`--output: ${output} ${problem}`);
  };
  const identity = identityOf(output);
  if (identity && inputs.has(identity))
    refuse("is an input, and an input is never changed. Choose another path.");
  if (identity && !statOf(output)?.isFile()) refuse("is not a file. Choose another path.");
  let folder = path.dirname(path.resolve(output));
  while (!existsSync(folder)) folder = path.dirname(folder);
  if (!isFolder(folder)) refuse("cannot be written: part of its path is a file.");
  try {
    accessSync(folder, constants.W_OK);
  } catch (error) {
    refuse(`cannot be written: ${causeOf(error)}.`);
  }
  if (!force && lstatSync(output, { throwIfNoEntry: false }))
    refuse("exists. Choose another path, or replace it with --force.");
}

/**
 * Pairs each input with the path of its copy, and rejects a path that may not be written before any work starts.
 * `names` are what the user named, and `sources` the other files that the run reads.
 */
export function destinationsOf(
  found: readonly Input[],
  names: readonly string[],
  { output, force = false, sources }: { output: string; force?: boolean; sources: readonly string[] },
): { input: Input; output: string }[] {
  if (output === "" || output === "-")
    throw new UsageError("--output: name a file or a folder for the copy.");
  const folders = searchedFolders(names);
  const target = path.resolve(output);
  // The copies of an earlier run may be inside the folder being searched.
  const isNested = folders.some((folder) => isWithin(folder, target));
  const inputs = found.filter(({ file }) => !(isNested && file && isWithin(target, file)));
  const isMany = folders.length > 0 || inputs.length > 1;
  if (isMany && existsSync(output) && !isFolder(output))
    throw new UsageError(`--output: ${output} is a file, and these inputs need a folder.`);
  const toFolder = isMany || isFolder(output) || /[\\/]$/.test(output);
  const outputs = toFolder ? namesInFolder(inputs, folders).map((name) => path.join(output, name)) : [output];
  const read = new Set([...inputs.flatMap(({ file }) => file ?? []), ...sources].map(identityOf));
  for (const each of outputs) checkWritable(each, read, force);
  return inputs.map((input, index) => ({ input, output: outputs[index] }));
}
