import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { causeOf, firstLine } from "../text/system-error.ts";
import { upwardsFrom } from "./local-file.ts";

/** Whether a file, found under the input `root`, is known not to have changed. Both are absolute. */
export type IsUnchanged = (file: string, root: string) => boolean;

/** `failure` words what it means that git refused. */
function git(args: readonly string[], cwd?: string, failure = "git failed."): string {
  const { error, status, stdout, stderr } = spawnSync("git", args, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw new UsageError(`--changed needs git, which could not be run: ${causeOf(error)}.`);
  if (status !== 0) throw new UsageError(`--changed: ${failure} ${firstLine(stderr)}`.trim());
  return stdout;
}

/** A link is one thing to git, and what it leads to is another. */
function placesOf(file: string): string[] {
  try {
    const link = path.join(realpathSync.native(path.dirname(file)), path.basename(file));
    return [link, realpathSync.native(file)];
  } catch {
    return [file];
  }
}

/** A submodule or an ignored folder is listed in place of what it holds. */
const isAmong = (file: string, listed: ReadonlySet<string>): boolean =>
  [...upwardsFrom(file)].some((place) => listed.has(place));

/**
 * Compares the working tree with `ref`. It asks git what has *not* changed, so whatever git cannot
 * vouch for is audited: a new file, one outside the repository, an ignored one that the user named.
 */
export function unchangedSince(ref: string): IsUnchanged {
  const outside = "it works only within a git repository.";
  const top = realpathSync.native(
    git(["rev-parse", "--show-toplevel"], undefined, outside).replace(/\n$/, ""),
  );
  const tree = git(
    ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{tree}`],
    top,
    `git knows no ref "${ref}". Check its name. A shallow clone, as CI makes, may have to fetch it first.`,
  ).trim();
  const list = (command: string, ...args: string[]): string[] =>
    git([command, "-z", ...args], top)
      .split("\0")
      .filter(Boolean)
      .map((name) => path.resolve(top, name));
  const same = new Set(list("ls-files"));
  for (const file of list("diff", "--name-only", "--no-renames", "--ignore-submodules=none", tree, "--"))
    same.delete(file);
  const ignored = new Set(list("ls-files", "--others", "--ignored", "--exclude-standard", "--directory"));
  return (file, root) => {
    const places = placesOf(file);
    if (isAmong(places[0], ignored)) return !placesOf(root).some((place) => isAmong(place, ignored));
    return places.every((place) => isAmong(place, same));
  };
}
