/** Readers accept a header anywhere in the first kilobyte. Mail and web wrappers can push it further. */
const HEADER_REACH = 4096;

export const DOCUMENT_EXTENSIONS = [".pdf"];

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** What kind of file the bytes are, whatever its name says. */
export function sniff(bytes: Uint8Array): "pdf" | "image" | undefined {
  return asBuffer(bytes).subarray(0, HEADER_REACH).includes("%PDF-") ? "pdf" : undefined;
}
