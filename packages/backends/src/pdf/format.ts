import type { Backend } from "@redact-audit/core/model/backend";
import type { Format } from "@redact-audit/core/model/format";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { asBuffer } from "../bytes/buffer.ts";
import { streamTooLarge, withoutBombs } from "./syntax/decompression-limit.ts";

const TRUNCATED = {
  code: "truncated",
  reason: "The file is truncated: its end is missing. Get it again from its source.",
};

/** An engine repairs a truncated file without saying what was lost. Objects after the last trailer show it. */
function isTruncated(bytes: Buffer): boolean {
  // Some writers leave off the last marks, and lose nothing by it.
  let end = Math.max(bytes.lastIndexOf("%%EOF"), bytes.lastIndexOf("startxref"));
  if (end < 0 && bytes.lastIndexOf(">>") > bytes.lastIndexOf("trailer")) end = bytes.lastIndexOf("trailer");
  return end < 0 || /\d\s+obj\b/.test(bytes.toString("latin1", end));
}

/** PDF, as `backend` reads it. */
export const pdfFormat = (backend: Backend): Format => ({
  name: "pdf",
  extensions: [".pdf"],
  recognize: (head) => asBuffer(head).includes("%PDF-"),
  async open(bytes, options) {
    const { limits } = options;
    const safeCopy = await withoutBombs(asBuffer(bytes), limits);
    const problems = [
      ...(isTruncated(asBuffer(bytes)) ? [TRUNCATED] : []),
      ...(safeCopy ? [streamTooLarge(limits)] : []),
    ];
    const reason = problems.map((problem) => problem.reason).join(" ");
    const document = await backend
      .open(safeCopy ?? bytes, options)
      .catch((error) => Promise.reject(reason ? new UnreadableError({ ...problems[0], reason }) : error));
    document.problems.push(...problems);
    return document;
  },
});
