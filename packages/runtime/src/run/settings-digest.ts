import { createHash, type Hash, scryptSync } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { inspect } from "node:util";
import type { Settings } from "../config/settings.ts";
import { resolveModule } from "../config/user-code.ts";
import { DIST, version } from "../files/installation.ts";

const IMPORT = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*["']([^"'\n]+)["']/g;
/** A data file that a plugin reads from beside itself. */
const NEARBY_FILE = /new URL\(\s*["']([^"'\n]+)["']\s*,\s*import\.meta\.url/g;
const DIGEST_BYTES = 32;

/** Hashes a module and what it imports. Of another package it takes the entry, and goes no further. */
async function hashModule(file: string, hash: Hash, seen: Set<string>, follow = true): Promise<void> {
  if (seen.has(file)) return;
  seen.add(file);
  const source = readFileSync(file, "latin1");
  hash.update(source);
  if (!follow) return;
  const folder = path.dirname(file);
  for (const [, name] of source.matchAll(NEARBY_FILE)) {
    const nearby = path.resolve(folder, name);
    if (path.extname(nearby) && existsSync(nearby)) await hashModule(nearby, hash, seen, false);
  }
  for (const [, name] of source.matchAll(IMPORT)) {
    const imported = name.startsWith("redact-audit") ? undefined : await resolveModule(name, folder);
    if (imported) await hashModule(imported, hash, seen, name.startsWith("."));
  }
}

/** A hash of everything that decides a result besides the file: settings, term lists, plugins' code and ours. */
export async function digestOfSettings({ plugins = [], terms, ...rest }: Partial<Settings>): Promise<string> {
  // The bundle's chunks are named by their content, which tells two builds of one version apart.
  const hash = createHash("sha256").update(JSON.stringify([version(), readdirSync(DIST).sort(), terms]));
  hash.update(readFileSync(`${DIST}worker.js`));
  // Unlike JSON, this serializes a RegExp or a Set among the options.
  hash.update(inspect(rest, { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true }));
  const seen = new Set<string>();
  for (const file of plugins) await hashModule(file, hash, seen);
  // A quick hash would let whoever has the cache try passwords against its file names.
  return (rest.password ? scryptSync(hash.digest(), "redact-audit", DIGEST_BYTES) : hash.digest()).toString(
    "hex",
  );
}
