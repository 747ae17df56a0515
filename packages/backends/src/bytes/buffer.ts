export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** A format is recognized by this many bytes. Mail and web wrappers push a PDF's header past the first kilobyte. */
export const HEAD_BYTES = 4096;
