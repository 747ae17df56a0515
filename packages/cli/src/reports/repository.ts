import { existsSync } from "node:fs";
import path from "node:path";
import { withSlashes } from "@redact-audit/runtime/config/globs";
import { realPathOf } from "@redact-audit/runtime/files/real-path";
import { localFileOf, upwardsFrom } from "@redact-audit/runtime/inputs/local-file";

const repositoryOf = (folder: string): string | undefined =>
  [...upwardsFrom(folder)].find((above) => existsSync(path.join(above, ".git")));

/**
 * A report's path as a code host knows it: from the top of the repository, wherever in it the command
 * ran. With no repository it is from the working directory, and a file outside that stays absolute.
 */
export function repositoryPath(shown: string): string {
  const file = localFileOf(shown);
  if (!file) return shown;
  const cwd = process.cwd();
  // The working directory is always a real path, and an absolute input may go through a link.
  const real = path.join(realPathOf(path.dirname(file)), path.basename(file));
  const roots = [repositoryOf(cwd), repositoryOf(path.dirname(real)), process.env.GITHUB_WORKSPACE, cwd];
  for (const root of roots) {
    const within = [file, real].find((name) => root && [...upwardsFrom(name)].includes(root));
    if (root && within) return withSlashes(path.relative(root, within));
  }
  return file;
}
