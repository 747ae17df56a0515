import { createReadStream, existsSync, type Stats, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Limits } from "@redact-audit/analysis/plugin";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Shard } from "@redact-audit/core/model/report";
import { MOST_PASSED_OVER } from "@redact-audit/core/text/passed-over";
import { type Matcher, matcherOf, splitGlob } from "../config/globs.ts";
import type { Setup } from "../config/setup.ts";
import { resolveWritten, shownPath } from "../config/user-file.ts";
import { isTextNamedBy } from "../files/file-kind.ts";
import { causeOf } from "../files/system-error.ts";
import type { IsUnchanged } from "./changes.ts";
import type { Input } from "./input.ts";
import { readStream, unreadable } from "./read.ts";
import { Seen } from "./seen.ts";
import type { GitIndex } from "./staged.ts";
import { type Entry, walk } from "./walk.ts";

/** What a run audits. The counts are final once it has been iterated. */
export interface Inputs extends Iterable<Input> {
  readonly leftOut: {
    otherFiles: number;
    files: string[];
    originals?: number;
    excludedFiles: number;
    unchangedFiles?: number;
    staged?: true;
  };
  /** Whether having no inputs is acceptable, as when no document changed. */
  readonly mayBeEmpty?: boolean;
  /** The folders and globs that matched no document. */
  readonly unmatched: string[];
  /** Set if they are one part of a corpus. */
  readonly shard?: Shard;
}

/** What else keeps a file out of a run. */
export interface InputFilters {
  isUnchanged?: IsUnchanged;
  /** The config's `exclude` applies to named files too, as when a hook names them. */
  forceExclude?: boolean;
  /** Files are listed and read from here instead of the disk, and only those that are staged are audited. */
  index?: GitIndex;
}

/** A folder or glob. */
interface Search {
  name: string;
  /** The folder in which it starts. */
  root: string;
  glob?: string;
  entries(): Iterable<Entry>;
  show(file: string): string;
}

function urlInput(name: string): Input {
  const url = URL.canParse(name) ? new URL(name) : undefined;
  if (!url) throw new UsageError("One of the inputs is not a valid URL.");
  // Credentials and signed query strings must not reach a report.
  const shown = `${url.protocol}//${url.host}${url.pathname}`;
  if (url.protocol !== "https:") throw new UsageError(`${shown}: only https URLs can be audited.`);
  return {
    path: shown,
    url: url.href,
    read: async (limits) => (await import("./download.ts")).download(url, limits),
  };
}

const readInput = (stream: AsyncIterable<Uint8Array>, limits: Limits): Promise<Uint8Array> =>
  readStream(stream, limits).catch((error) => Promise.reject(unreadable("The input", error)));

let stdin: Promise<Uint8Array> | undefined;

/** Stdin can be read only once, and the HTML report needs its bytes again. */
const stdinInput: Input = {
  path: "-",
  read: (limits) => (stdin ??= readInput(process.stdin, limits)),
};

export function* globEntries(root: string, glob: string): Generator<Entry> {
  if (!existsSync(root)) return;
  const matches = matcherOf([glob], root, true);
  for (const entry of walk(root)) if (entry.error || matches(entry.file)) yield entry;
}

const isUrl = (name: string): boolean => /^(?!file:)[a-z][a-z0-9+]+:\/\//i.test(name);

const fileOf = (name: string, folder: string): string =>
  name.startsWith("file://") ? fileURLToPath(name) : resolveWritten(folder, name);

/** A path that exists is not a glob, even with brackets in its name. `show` formats paths for reports. */
function resolveName(name: string, folder: string, show: (file: string) => string): Input | Search {
  if (name === "-") return stdinInput;
  if (isUrl(name)) return urlInput(name);
  const file = fileOf(name, folder);
  let stats: Stats;
  try {
    stats = statSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EACCES") return { path: show(file), file };
    if (!/[*?{[]/.test(name)) throw new UsageError(`${show(file)}: ${causeOf(error)}.`);
    const { base, glob } = splitGlob(name);
    const root = path.resolve(folder, base);
    return { name, root, glob, show, entries: () => globEntries(root, glob) };
  }
  if (stats.isDirectory()) return { name, root: file, show, entries: () => walk(file) };
  if (stats.isFile()) return { path: show(file), file };
  return { path: name, read: (limits) => readInput(createReadStream(file), limits) };
}

/** As `resolveName`, among the files of git's index. What is only on the disk is simply not staged. */
function resolveInIndex(index: GitIndex, name: string, folder: string, show: Search["show"]): Input | Search {
  if (name === "-" || isUrl(name))
    throw new UsageError("--staged audits files in git, so it takes no URL or stdin.");
  const file = fileOf(name, folder);
  if (!index.covers(file)) throw new UsageError(`--staged: ${show(file)} is outside the git repository.`);
  if (index.has(file)) return { path: show(file), file };
  const below = index.under(file);
  if (below.length > 0) return { name, root: file, show, entries: () => below };
  const onDisk = resolveName(name, folder, show);
  if (!("entries" in onDisk)) return { path: show(file), file };
  const matches = matcherOf([onDisk.glob ?? "**"], onDisk.root, true);
  return { ...onDisk, entries: () => index.under(onDisk.root).filter((entry) => matches(entry.file)) };
}

function* documentsOf(
  search: Search,
  { isDocument, isAuditedText }: Pick<Setup, "isDocument" | "isAuditedText">,
  isExcluded: Matcher,
  { leftOut, unmatched }: Inputs,
): Generator<Input> {
  let found = false;
  for (const { file, error } of search.entries()) {
    const isWanted =
      error || isDocument(file) || isAuditedText(file) || isTextNamedBy(search.glob ?? "", file);
    if (!isWanted) {
      if (++leftOut.otherFiles <= MOST_PASSED_OVER) leftOut.files.push(search.show(file));
    } else if (isExcluded(file)) leftOut.excludedFiles++;
    else {
      found = true;
      const shown = search.show(file);
      yield error
        ? { path: shown, read: () => Promise.reject(unreadable("The folder", error)) }
        : { path: shown, file };
    }
  }
  if (!found) unmatched.push(search.name);
}

/**
 * The inputs that files, folders, globs, URLs and `-` name, or with no `names` the config's `include`.
 * A missing one is a `UsageError` at once. Folders are walked only as the inputs are taken.
 */
export function findInputs(
  names: Iterable<string | Input> | undefined,
  setup: Setup,
  { index, isUnchanged = index && ((file) => !index.isStaged(file)), forceExclude }: InputFilters = {},
): Inputs {
  const kinds = {
    isAuditedText: setup.isAuditedText,
    isDocument: (file: string): boolean =>
      setup.isDocument(file, index?.isStaged(file) ? () => index.headOf(file) : undefined),
  };
  const cwd = process.cwd();
  const folder = names ? cwd : setup.include.folder;
  const given = names ?? setup.include.names.filter((name) => !name.startsWith("!"));
  const negated = names ? [] : setup.include.names.filter((name) => name.startsWith("!"));
  const isNegated = matcherOf(
    negated.map((name) => name.slice(1)),
    folder,
  );
  const resolve = (name: string | Input): Input | Search => {
    if (typeof name !== "string") return name;
    const asNamed = (file: string): string =>
      path.isAbsolute(name) ? file : path.relative(cwd, file) || ".";
    const show = names && !name.startsWith("file://") ? asNamed : shownPath;
    return index ? resolveInIndex(index, name, folder, show) : resolveName(name, folder, show);
  };
  let count = 0;
  for (const name of given) {
    resolve(name);
    count++;
  }

  const leftOut: Inputs["leftOut"] = {
    otherFiles: 0,
    files: [],
    excludedFiles: 0,
    ...(isUnchanged && { unchangedFiles: 0 }),
    ...(index && { staged: true }),
  };
  const inputs: Inputs = {
    leftOut,
    mayBeEmpty: Boolean(isUnchanged || forceExclude),
    unmatched: [],
    *[Symbol.iterator]() {
      // One folder cannot give a file twice, so an archive's paths need not be kept.
      const seen = count > 1 ? new Seen() : undefined;
      const isExcluded: Matcher = (file) => setup.isExcluded(file) || isNegated(file);
      for (const name of given) {
        const named = resolve(name);
        const isFile = "file" in named;
        if (!isFile && typeof name === "string" && seen?.add(`name ${name}`) === false) continue;
        for (const input of "entries" in named ? documentsOf(named, kinds, isExcluded, inputs) : [named]) {
          const { file } = input;
          if (file && seen?.add(file) === false) continue;
          if (file && forceExclude && isExcluded(file)) leftOut.excludedFiles++;
          else if (file && isUnchanged?.(file, "root" in named ? named.root : file))
            leftOut.unchangedFiles = (leftOut.unchangedFiles ?? 0) + 1;
          else yield file && index?.has(file) ? index.inputOf(input.path, file) : input;
        }
      }
    },
  };
  return inputs;
}
