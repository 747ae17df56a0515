import type { Format } from "@redact-audit/core/model/format";
import { TEXT_EXTENSIONS } from "@redact-audit/core/text/passed-over";
import { decodeText, isReadable } from "../bytes/plain-text.ts";

/** The last four are read only when they are named. */
export const NAMED_TEXT_EXTENSIONS = [...TEXT_EXTENSIONS, ".md", ".log", ".json", ".ndjson"];

/** A Git LFS pointer stands in for the real file. */
const POINTER = "version https://git-lfs";

/** The head may end within a character, which would make UTF-8 look like Latin-1. These bytes begin or continue one. */
const UTF8 = { firstContinuation: 0x80, firstLead: 0xc0 };

function wholeCharacters(head: Uint8Array): Uint8Array {
  const isCut = (head.at(-1) ?? 0) >= UTF8.firstContinuation;
  return isCut
    ? head.subarray(
        0,
        head.findLastIndex((byte) => byte < UTF8.firstContinuation || byte >= UTF8.firstLead),
      )
    : head;
}

/**
 * Plain text and CSV. Nearly anything can pass for text, an error page that was saved as a PDF too. So this format
 * is not in the registry: it is tried last, and only for a file whose name says that it is text.
 */
export const textFormat: Format = {
  name: "text",
  extensions: TEXT_EXTENSIONS,
  recognize(head) {
    const text = decodeText(wholeCharacters(head));
    return isReadable(text) && !text.startsWith(POINTER);
  },
  async open(bytes) {
    const texts = (await import("./lines.ts")).textsOfFile(decodeText(bytes));
    return { texts: async () => texts };
  },
};
