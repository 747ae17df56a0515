const SIGNATURE = "% Written by MuPDF";
/** In bytes: the comment follows the version and the binary marker. */
const HEADER = 128;

/** Blanks the comment in which mupdf names its version. A pattern for numbers would match it in every copy. */
export function withoutWriterComment(copy: Uint8Array): Uint8Array {
  const bytes = Buffer.from(copy.buffer, copy.byteOffset, copy.length);
  const start = bytes.subarray(0, HEADER).indexOf(SIGNATURE);
  if (start >= 0) bytes.fill(" ", start, bytes.indexOf("\n", start));
  return copy;
}
