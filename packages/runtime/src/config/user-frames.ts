import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { DIST } from "../files/installation.ts";
import { realPathOf } from "../files/real-path.ts";
import { withSlashes } from "./globs.ts";

const FRAME = /^\s+at (?:async )?(?:.*? \()?(?<file>(?:file:|\/|[A-Za-z]:\\).*):(?<line>\d+):\d+\)?$/gm;

/** The folder of each plugin and config that was loaded. */
const folders = new Set<string>();

function pathOf(name: string): string {
  try {
    return fileURLToPath(name);
  } catch {
    return name;
  }
}

export function addUserFile(file: string): void {
  for (const name of [file, realPathOf(file)]) folders.add(path.join(path.dirname(name), path.sep));
}

/**
 * The innermost line of the user's own code in an error's stack, such as "acme.ts, line 12". A stack starts with
 * the message, which may quote the document, so only a file that exists is named.
 */
export function placeInUserCode({ stack }: Error): string | undefined {
  for (const { groups = {} } of String(stack).matchAll(FRAME)) {
    const file = pathOf(groups.file);
    if (file.startsWith(DIST) || !existsSync(file)) continue;
    const name = [...folders]
      .flatMap((folder) => (file.startsWith(folder) ? withSlashes(file.slice(folder.length)) : []))
      .find((within) => !within.split("/").includes("node_modules"));
    if (name) return `${name}, line ${groups.line}`;
  }
  return undefined;
}
