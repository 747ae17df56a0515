import { type Dirent, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { isFolder } from "../files/stat.ts";
import { isTempFile } from "../files/temp-files.ts";

/** Folders that tools keep for themselves. They are audited only when named. */
const TOOL_FOLDERS = [".git", "node_modules"];

/** A file, or a folder that could not be listed, with the error. */
export interface Entry {
  file: string;
  error?: unknown;
}

/** Every file under a folder, in the same order on every machine. Links are followed. */
export function* walk(folder: string, above: readonly string[] = []): Generator<Entry> {
  let entries: Dirent[];
  let real: string;
  try {
    real = realpathSync.native(folder);
    if (above.includes(real)) return;
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    yield { file: folder, error };
    return;
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (isTempFile(entry.name)) continue;
    const file = path.join(folder, entry.name);
    if (!entry.isDirectory() && !(entry.isSymbolicLink() && isFolder(file))) yield { file };
    else if (!TOOL_FOLDERS.includes(entry.name)) yield* walk(file, [...above, real]);
  }
}
