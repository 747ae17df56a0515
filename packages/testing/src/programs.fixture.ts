import { existsSync } from "node:fs";
import path from "node:path";

/**
 * The path of a program that a test needs, for `describe.skipIf(!path)`. Without the program it says
 * so, and under .ci/run, where nothing may be skipped, it throws.
 */
export function outsideProgram(...names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
  if (found) return found;
  if (process.env.REDACT_AUDIT_NO_SKIPS) throw new Error(`${names[0]} is not on the PATH.`);
  console.warn(`Skipping the tests that need ${names[0]}: it is not on the PATH.`);
}
