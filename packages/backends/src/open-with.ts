import type { Backend, BackendDocument, OpenOptions } from "@redact-audit/core/model/backend";
import { pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { withoutBombs } from "./inflation.ts";
import { asBuffer, sniff } from "./sniff.ts";

const LFS_POINTER = "version https://git-lfs";
const UNKNOWN_KIND =
  "The file is not a PDF, nor a PNG, JPEG, TIFF, BMP or WebP image. Convert it, or leave it out.";
const TRUNCATED = "The file is truncated: it stops before its end. Get it again from its source.";

/** An engine repairs a truncated file without a word on what was lost. Only objects after the last trailer tell. */
function isTruncated(bytes: Buffer): boolean {
  // Some writers leave off the last marks, and lose nothing by it.
  let end = Math.max(bytes.lastIndexOf("%%EOF"), bytes.lastIndexOf("startxref"));
  if (end < 0 && bytes.lastIndexOf(">>") > bytes.lastIndexOf("trailer")) end = bytes.lastIndexOf("trailer");
  return end < 0 || /\d\s+obj\b/.test(bytes.toString("latin1", end));
}

/** Opens a file of any kind that we audit. `backend` is the one for PDFs. */
export async function openWith(
  backend: Backend,
  bytes: Uint8Array,
  options: OpenOptions,
): Promise<BackendDocument> {
  const buffer = asBuffer(bytes);
  if (bytes.length === 0) throw new UnreadableError("The file is empty. Get it again from its source.");
  if (buffer.toString("latin1", 0, LFS_POINTER.length) === LFS_POINTER) {
    throw new UnreadableError("The file is a Git LFS pointer, not the document. Run `git lfs pull` first.");
  }
  const kind = sniff(bytes);
  if (kind === undefined) throw new UnreadableError(UNKNOWN_KIND);
  if (kind === "image") return (await import("./image/document.ts")).openImage(buffer, options.limits);
  const { limits } = options;
  const defused = await withoutBombs(buffer, limits.inflatedMegabytes);
  const problems = [
    ...(isTruncated(buffer) ? [TRUNCATED] : []),
    ...(defused ? [pastLimit("inflatedMegabytes", limits, "What a stream inflates to")] : []),
  ];
  const document = await backend
    .open(defused ?? bytes, options)
    .catch((error) => Promise.reject(problems.length > 0 ? new UnreadableError(problems.join(" ")) : error));
  document.problems.push(...problems);
  return document;
}
