import { realpathSync } from "node:fs";
import path from "node:path";

/** The same for two names of one file, whether or not the file exists yet. */
export function realPathOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    const folder = path.dirname(file);
    return folder === file ? path.resolve(file) : path.join(realPathOf(folder), path.basename(file));
  }
}
