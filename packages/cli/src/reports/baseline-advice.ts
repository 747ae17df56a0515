// A baseline hides findings, so it applies only when it is named. These say how to name it.
import { existsSync } from "node:fs";
import path from "node:path";
import { withSlashes } from "@redact-audit/runtime/config/globs";
import { configuredBaseline, type Setup } from "@redact-audit/runtime/config/setup";
import { shownPath } from "@redact-audit/runtime/config/user-file";
import { warn } from "../terminal/streams.ts";

export const DEFAULT_BASELINE = ".redact-baseline.json";

const configFolderOf = ({ layers }: Setup): string =>
  layers.findLast((layer) => layer.file && !layer.preset)?.folder ?? process.cwd();

function howToUse(file: string, setup: Setup): string {
  const written = withSlashes(path.relative(configFolderOf(setup), file));
  return `To use it, add \`baseline: ${written}\` to the config, or pass --baseline ${shownPath(file)}.`;
}

/** For after a baseline is written. */
export function warnIfNotConfigured(file: string, setup: Setup): void {
  if (configuredBaseline(setup.layers) !== file)
    warn(`Audits do not use this baseline yet. ${howToUse(file, setup)}`);
}

/** For a run that names no baseline. */
export function warnOfUnusedBaseline(setup: Setup): void {
  const file = [process.cwd(), configFolderOf(setup)]
    .map((folder) => path.join(folder, DEFAULT_BASELINE))
    .find(existsSync);
  if (file) warn(`The baseline ${shownPath(file)} is not in use. ${howToUse(file, setup)}`);
}
