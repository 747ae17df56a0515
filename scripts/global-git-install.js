import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import path from "node:path";

/**
 * `npm install --global git+…` prepares its clone with a second npm, which inherits `--global`. That one
 * puts a link to the clone where the package is about to be unpacked, and the clone is then deleted
 * (https://github.com/npm/cli/issues/6984). This puts the folder back.
 *
 * Nothing else may be on its way into that folder meanwhile. npm unpacks a package before its
 * dependencies only if it has `bundleDependencies`, which is why package.json names one.
 */
export function undoGlobalLink(root) {
  const { _PACOTE_NO_PREPARE_: isGitInstall, npm_config_global_prefix: prefix } = process.env;
  if (!isGitInstall || !prefix) return;
  const folder = path.join(prefix, process.platform === "win32" ? "" : "lib", "node_modules/redact-audit");
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(root)) return;
  unlinkSync(folder);
  mkdirSync(folder);
}
