import { realpathSync } from "node:fs";
import path from "node:path";
import { Repository } from "./git.ts";
import { upwardsFrom } from "./local-file.ts";

/** Whether a file, found under the input `root`, is known not to have changed. Both are absolute. */
export type IsUnchanged = (file: string, root: string) => boolean;

/** Git tracks a symbolic link and its target separately. */
function placesOf(file: string): string[] {
  try {
    const link = path.join(realpathSync.native(path.dirname(file)), path.basename(file));
    return [link, realpathSync.native(file)];
  } catch {
    return [file];
  }
}

/** A submodule or an ignored folder is listed instead of its contents. */
const isAmong = (file: string, listed: ReadonlySet<string>): boolean =>
  [...upwardsFrom(file)].some((place) => listed.has(place));

/**
 * Compares the working tree with `ref`. It asks git what has *not* changed, so whatever git cannot
 * confirm is audited: a new file, one outside the repository, an ignored one that the user named.
 */
export function unchangedSince(ref: string): IsUnchanged {
  const repository = new Repository("--changed");
  const tree = repository
    .git(
      ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{tree}`],
      `git cannot find the ref "${ref}". Check its name. In a shallow clone, which is common in CI, fetch it first.`,
    )
    .trim();
  const list = (command: string, ...args: string[]): string[] =>
    repository.list(command, ...args).map((name) => path.resolve(repository.top, name));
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
