import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** Beside the bundle, the build keeps the files that we load from a few large packages. */
export const VENDOR = fileURLToPath(new URL("vendor", import.meta.url));

/** The path of a package's file, such as `pdfjs-dist/package.json`: the build's copy, or else the installed one. */
export function packageFile(name: string): string {
  const copy = path.join(VENDOR, name);
  return existsSync(copy) ? copy : createRequire(import.meta.url).resolve(name);
}
