// The registry of formats.
import type { Backend, OpenOptions } from "@redact-audit/core/model/backend";
import type { Format, OpenFile } from "@redact-audit/core/model/format";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { asBuffer, HEAD_BYTES } from "./bytes/buffer.ts";
import { compoundFormat } from "./compound/format.ts";
import { imageFormats } from "./image/formats.ts";
import { mailFormat } from "./mail/format.ts";
import { zipFormat } from "./office/format.ts";
import { mupdf } from "./pdf/backends.ts";
import { pdfFormat } from "./pdf/format.ts";
import { rtfFormat } from "./rtf/format.ts";
import { unsupportedFormat } from "./unsupported.ts";

const LFS_POINTER = "version https://git-lfs";

/** In the order in which they are tried. PDF is last, since its header may appear inside any other file. */
export const formatsWith = (backend: Backend = mupdf, added: Iterable<Format> = []): Format[] => [
  ...added,
  ...imageFormats,
  zipFormat,
  rtfFormat,
  unsupportedFormat,
  compoundFormat,
  mailFormat,
  pdfFormat(backend),
];

export const formatOf = (bytes: Uint8Array, formats: readonly Format[] = formatsWith()): Format | undefined =>
  formats.find((format) => format.recognize(bytes.subarray(0, HEAD_BYTES)));

function whyUnknown(bytes: Uint8Array) {
  if (bytes.length === 0)
    return { code: "empty-file", reason: "The file is empty. Get it again from its source." };
  if (asBuffer(bytes).toString("latin1", 0, LFS_POINTER.length) === LFS_POINTER)
    return {
      code: "lfs-pointer",
      reason: "The file is a Git LFS pointer, not the document. Run `git lfs pull` first.",
    };
  return {
    code: "unknown-format",
    reason:
      "The file is not in a format that can be audited, such as PDF, PNG, .docx, .xlsx, .eml or ZIP. Convert it, or leave it out.",
  };
}

/** Opens a file of any of these formats, going by its bytes. */
export async function openFile(
  formats: readonly Format[],
  bytes: Uint8Array,
  options: OpenOptions,
): Promise<OpenFile> {
  const format = formatOf(bytes, formats);
  if (!format) throw new UnreadableError(whyUnknown(bytes));
  // A PDF's attachment that cannot be read must stay of the kind "other", which a config can choose to allow.
  const readable = format.name === "pdf" ? formats.filter((each) => each !== unsupportedFormat) : formats;
  const document = await format.open(bytes, {
    ...options,
    recognizes: (inner) => !!formatOf(inner, readable),
  });
  return {
    kind: document.kind ?? format.name,
    paged: document.pageCount !== undefined,
    pageCount: document.pageCount ?? 0,
    problems: document.problems ?? [],
    page: async (number) =>
      document.page?.(number) ?? Promise.reject(new RangeError("The file has no pages.")),
    metadata: async () => document.metadata?.() ?? {},
    texts: async () => document.texts?.() ?? [],
    attachments: document.attachments?.bind(document),
    remnants: document.remnants?.bind(document),
    subsetFonts: document.subsetFonts?.bind(document),
    unread: document.unread?.bind(document),
    close: async () => document.close?.(),
  };
}

/** Opens a file of a built-in format. `backend` is the one for PDFs. */
export const openWith = (backend: Backend, bytes: Uint8Array, options: OpenOptions): Promise<OpenFile> =>
  openFile(formatsWith(backend), bytes, options);
