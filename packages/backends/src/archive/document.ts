import type { OpenOptions } from "@redact-audit/core/model/backend";
import { type Problem, prefixed } from "@redact-audit/core/model/finding";
import type { FormatDocument } from "@redact-audit/core/model/format";
import type { Attachment, DocumentText } from "@redact-audit/core/model/stores";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { plainText } from "../bytes/plain-text.ts";
import type { Zip, ZipEntry } from "./zip.ts";

/** AppleDouble files and `.DS_Store`, in which macOS keeps a file's attributes and the names of a folder's files. */
const FINDER_DATA = /^(?:00051607|0000000142756431)/;
const FINDER_HEADER_BYTES = 8;

/** The words in binary data, whether they take one byte to a letter or two. */
const stringsIn = (bytes: Buffer): string =>
  (
    bytes
      .toString("latin1")
      .replace(/\0([ -~])/g, "$1")
      .match(/[ -~]{4,}/g) ?? []
  ).join("\n");

/** An entry's kind, and its text if this archive is to search it. */
function contentOf(
  entry: ZipEntry,
  options: OpenOptions,
): { kind: Attachment["kind"]; text?: DocumentText["text"]; visible?: boolean } {
  const head = entry.head();
  if (FINDER_DATA.test(head.toString("hex", 0, FINDER_HEADER_BYTES)))
    return { kind: "text", text: stringsIn(entry.read()) };
  if (options.recognizes?.(head)) return { kind: "document" };
  const text = plainText(head) === undefined ? undefined : plainText(entry.read());
  return text === undefined ? { kind: "other" } : { kind: "text", text, visible: true };
}

/** A plain ZIP archive: each entry is an embedded file, and each name is a text. */
export function openArchive(zip: Zip, options: OpenOptions): FormatDocument {
  const texts: DocumentText[] = [];
  const attachments: Attachment[] = [];
  const problems: Problem[] = [];
  if (zip.comment) texts.push({ location: "the archive's comment", kind: "comment", text: zip.comment });
  for (const [index, entry] of zip.entries.entries()) {
    const location = `entry ${index + 1}`;
    texts.push({ location: `the name of ${location}`, kind: "attachment", text: entry.name });
    if (entry.comment)
      texts.push({ location: `the comment on ${location}`, kind: "comment", text: entry.comment });
    if (entry.size === 0) continue;
    try {
      const { kind, text, visible } = contentOf(entry, options);
      if (text) texts.push({ location, kind: "attachment", text, visible });
      attachments.push({ location, kind, read: async () => entry.read() });
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      problems.push(prefixed(`In ${location}: `, { code: error.code, reason: error.message }));
    }
  }
  const unread = zip.hasUnlistedData
    ? [{ code: "unlisted-data", location: "data between the archive's entries" }]
    : [];
  return {
    problems,
    texts: async () => texts,
    attachments: async () => attachments,
    unread: async () => unread,
  };
}
