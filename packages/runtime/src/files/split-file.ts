import { closeSync, openSync, readSync } from "node:fs";

const CHUNK_BYTES = 2 ** 16;
export const LINE_FEED = 10;

/** The file is open only while a chunk is read, so any number of files can be read side by side. */
export function chunkAt(file: string, position: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const descriptor = openSync(file, "r");
  try {
    return chunk.subarray(0, readSync(descriptor, chunk, 0, CHUNK_BYTES, position));
  } finally {
    closeSync(descriptor);
  }
}

/** The parts of a regular file between each `separator` byte, without loading the whole file. */
export function* splitFile(file: string, separator = LINE_FEED): Generator<Buffer> {
  let partial: Buffer[] = [];
  for (let position = 0; ; ) {
    const chunk = chunkAt(file, position);
    if (chunk.length === 0) break;
    position += chunk.length;
    let start = 0;
    for (let end = chunk.indexOf(separator); end >= 0; end = chunk.indexOf(separator, start)) {
      const part = chunk.subarray(start, end);
      yield partial.length > 0 ? Buffer.concat([...partial, part]) : part;
      partial = [];
      start = end + 1;
    }
    partial.push(chunk.subarray(start));
  }
  yield Buffer.concat(partial);
}
