import { closeSync, type Dirent, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { DOCUMENT_EXTENSIONS, sniff } from "@redact-audit/backends";
import { isDraft } from "./drafts.ts";
import { isFolder } from "./stat.ts";

/** Folders that tools keep for themselves. They are audited only when named. */
const TOOL_FOLDERS = [".git", "node_modules"];
/** A PDF's header may lie anywhere in this many bytes. */
const HEAD_BYTES = 1024;
/** macOS leaves a `._name.pdf` that begins so beside each file on a foreign disk. */
const APPLE_DOUBLE = Buffer.from([0, 5, 0x16, 7]);

const EXTENSIONS = new Set([...DOCUMENT_EXTENSIONS].map((extension) => extension.replace(/^\.?/, ".")));

/** A file, or a folder that could not be listed, with the error. */
export interface Entry {
  file: string;
  error?: unknown;
}

/** The first bytes of a regular file, or nothing. */
export function headOf(file: string): Buffer {
  const head = Buffer.alloc(HEAD_BYTES);
  let descriptor: number | undefined;
  try {
    if (statSync(file).isFile()) descriptor = openSync(file, "r");
    return head.subarray(0, descriptor === undefined ? 0 : readSync(descriptor, head));
  } catch {
    return head.subarray(0, 0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Goes by the extension, in any letter case, and by the content where the name does not say. */
export function isDocument(file: string): boolean {
  const extension = path.extname(file).toLowerCase();
  if (!EXTENSIONS.has(extension)) return !/^\.[a-z]\w*$/.test(extension) && sniff(headOf(file)) !== undefined;
  return (
    !path.basename(file).startsWith("._") ||
    !headOf(file).subarray(0, APPLE_DOUBLE.length).equals(APPLE_DOUBLE)
  );
}

/** Every file under a folder, to `depth` levels, in the same order on every machine. Links are followed. */
export function* walk(folder: string, depth = Infinity, above: readonly string[] = []): Generator<Entry> {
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
    if (isDraft(entry.name)) continue;
    const file = path.join(folder, entry.name);
    if (!entry.isDirectory() && !(entry.isSymbolicLink() && isFolder(file))) yield { file };
    else if (depth > 1 && !TOOL_FOLDERS.includes(entry.name)) yield* walk(file, depth - 1, [...above, real]);
  }
}
