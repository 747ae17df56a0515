import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { locateFailuresWith } from "@redact-audit/core/audit/mask";
import type { Jiti } from "jiti";
import { firstLine } from "../files/system-error.ts";
import { addUserFile, placeInUserCode } from "./user-frames.ts";

let loader: Promise<Jiti> | undefined;

async function createLoader(): Promise<Jiti> {
  const [{ createJiti }, api] = await Promise.all([import("jiti"), import("./plugin-api.ts")]);
  return createJiti(import.meta.url, {
    virtualModules: { "redact-audit/plugin": api },
    // Its cache may be in the shared temporary folder, where another user could plant code.
    fsCache: false,
  });
}

/** The default export of a plugin or config, in TypeScript or JavaScript. */
export async function importDefault(file: string): Promise<unknown> {
  loader ??= createLoader();
  addUserFile(file);
  locateFailuresWith(placeInUserCode);
  // If Node loaded it, a JavaScript module would look for `redact-audit/plugin` in its own node_modules.
  const options = { filename: file, async: true, forceTranspile: true };
  const exports = await (await loader).evalModule(readFileSync(file, "utf8"), options);
  return (exports as { default?: unknown } | undefined)?.default ?? exports;
}

/** The file that a path or package name means to a module in `folder`, if there is one. */
export async function resolveModule(name: string, folder: string): Promise<string | undefined> {
  loader ??= createLoader();
  const parentURL = pathToFileURL(path.join(folder, "_")).href;
  const url = (await loader).esmResolve(name, { parentURL, try: true });
  const file = url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  return file && existsSync(file) ? file : undefined;
}

/** Why a module did not load. jiti gives the place of a syntax error on a line of its own. */
export function whyNotLoaded(error: unknown): string {
  if (!(error instanceof Error)) return firstLine(error);
  const syntax = /^ParseError: .*\n\s*(.+):(\d+):\d+$/s.exec(error.message);
  const place = syntax ? `${path.basename(syntax[1])}, line ${syntax[2]}` : placeInUserCode(error);
  return place ? `${firstLine(error)} (${place})` : firstLine(error);
}
