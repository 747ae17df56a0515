import { closeSync, openSync, readSync, statSync } from "node:fs";
import path from "node:path";
import { formatsWith } from "@redact-audit/backends";
import { HEAD_BYTES } from "@redact-audit/backends/bytes/buffer";
import { NAMED_TEXT_EXTENSIONS } from "@redact-audit/backends/text/format";
import type { Format } from "@redact-audit/core/model/format";
import { TEXT_EXTENSIONS } from "@redact-audit/core/text/passed-over";

/** PDF readers look this far for the header. Later in a file that nobody named, `%PDF-` is likely just text. */
const PDF_HEADER_BYTES = 1024;
/** The header of the `._name.pdf` files that macOS leaves beside each file on a non-Mac disk. */
const APPLE_DOUBLE = Buffer.from([0, 5, 0x16, 7]);
/** While a file is open, Office keeps its user's name beside it in `~$name.docx`, which takes up to 330 bytes. */
const LARGEST_LOCK_FILE = 330;

/** The first bytes of a regular file, or nothing. */
function headOf(file: string): Buffer {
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

/** Whether the file's first bytes are those of one of the formats, whatever its name. */
export function hasDocumentHeader(
  file: string,
  formats: readonly Format[] = formatsWith(),
  readHead = headOf,
): boolean {
  const head = readHead(file);
  try {
    return formats.some((format) =>
      format.recognize(format.name === "pdf" ? head.subarray(0, PDF_HEADER_BYTES) : head),
    );
  } catch {
    // A plugin's format failed. Auditing the file reports that, and skipping it would not.
    return true;
  }
}

/** Goes by the extension, in any letter case, or by the content if there is no extension. */
export function isDocument(file: string, formats: readonly Format[], readHead = headOf): boolean {
  const name = path.basename(file).toLowerCase();
  if (!formats.some(({ extensions }) => extensions.some((extension) => name.endsWith(extension))))
    return !/^\.[a-z]\w*$/.test(path.extname(name)) && hasDocumentHeader(file, formats, readHead);
  if (name.startsWith("~$") && readHead(file).length <= LARGEST_LOCK_FILE)
    return hasDocumentHeader(file, formats, readHead);
  return !name.startsWith("._") || !readHead(file).subarray(0, APPLE_DOUBLE.length).equals(APPLE_DOUBLE);
}

const extensionOf = (name: string): string => path.extname(name).toLowerCase();

/** Whether a file with this name is read as text when it is an input. */
export const hasTextName = (name: string): boolean => NAMED_TEXT_EXTENSIONS.includes(extensionOf(name));

/** Whether `textFiles` picks it up from a folder. */
export const isTextFile = (file: string): boolean =>
  TEXT_EXTENSIONS.includes(extensionOf(file)) && !path.basename(file).startsWith("._");

/** Whether it is a text file whose extension the glob spells out, as `*.csv` and `*.{txt,pdf}` do. */
export const isTextNamedBy = (glob: string, file: string): boolean =>
  hasTextName(file) &&
  path.posix.basename(glob).toLowerCase().split(/\W+/).includes(extensionOf(file).slice(1));
