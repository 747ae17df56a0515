import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The folder of the bundle. Tests import the source, and their workers still run the bundle. */
export const DIST = fileURLToPath(
  new URL(import.meta.url.endsWith(".ts") ? "../../../../dist/" : "./", import.meta.url),
);

export const version = (): string => JSON.parse(readFileSync(`${DIST}../package.json`, "utf8")).version;
