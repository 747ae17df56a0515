import type { Stats } from "node:fs";
import type { Limits } from "@redact-audit/core/model/limits";
import { statOf } from "../files/stat.ts";
import { Hasher } from "../inputs/hasher.ts";

/** Some file systems keep times to two seconds, so a second write within that span leaves them the same. */
const COARSEST_CLOCK_MILLISECONDS = 2000;

let hasher: Hasher | undefined;

const versionOf = (stats?: Stats): string => [stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs].join();

/**
 * Call it before a file is read. The function that it returns tells whether the file still has the
 * content that was read, and reads the file again only if its size or times leave a doubt.
 */
export function watchFile(file: string, limits: Limits): (sha256: string) => Promise<boolean> {
  const before = statOf(file);
  const isRecent = Math.abs(Date.now() - (before?.mtimeMs ?? 0)) < COARSEST_CLOCK_MILLISECONDS;
  return async (sha256) => {
    if (!isRecent && versionOf(statOf(file)) === versionOf(before)) return true;
    hasher ??= new Hasher();
    return (await hasher.sha256(file, limits)) === sha256;
  };
}
