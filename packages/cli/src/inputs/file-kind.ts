import { closeSync, openSync, readSync, statSync } from "node:fs";
import path from "node:path";
import { DOCUMENT_EXTENSIONS, sniff } from "@redact-audit/backends";

/** A PDF's header may lie anywhere in this many bytes. */
const HEAD_BYTES = 1024;
/** macOS leaves a `._name.pdf` that begins so beside each file on a foreign disk. */
const APPLE_DOUBLE = Buffer.from([0, 5, 0x16, 7]);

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
  if (!DOCUMENT_EXTENSIONS.includes(extension))
    return !/^\.[a-z]\w*$/.test(extension) && sniff(headOf(file)) !== undefined;
  return (
    !path.basename(file).startsWith("._") ||
    !headOf(file).subarray(0, APPLE_DOUBLE.length).equals(APPLE_DOUBLE)
  );
}
