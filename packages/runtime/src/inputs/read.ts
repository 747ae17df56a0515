import { closeSync, constants, fstatSync, openSync, readFileSync } from "node:fs";
import { type Limits, MEGABYTE, pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { causeOf } from "../files/system-error.ts";

export function checkSize(size: number, limits: Limits): void {
  if (size > limits.fileMegabytes * MEGABYTE) {
    throw new UnreadableError(pastLimit("fileMegabytes", limits, "The file's size"));
  }
}

export function unreadable(what: string, error: unknown): UnreadableError {
  if (error instanceof UnreadableError) return error;
  const { code, path }: NodeJS.ErrnoException = Object(error);
  // Node lists such a name with U+FFFD for its bytes, and then cannot find it.
  const isMisread = code === "ENOENT" && path?.includes("\ufffd");
  const cause = isMisread ? "its name is not UTF-8. Rename it" : causeOf(error);
  return new UnreadableError({ code: "read-failed", reason: `${what} could not be read: ${cause}.` });
}

/** Reads a document from disk, or throws an `UnreadableError`. */
export function readDocument(file: string, limits: Limits): Buffer {
  let descriptor: number | undefined;
  try {
    // A named pipe with no writer would block forever.
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile())
      throw new UnreadableError({ code: "not-a-file", reason: "This is a pipe or a device, not a file." });
    checkSize(stats.size, limits);
    return readFileSync(descriptor);
  } catch (error) {
    throw unreadable("The file", error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Collects a stream, and stops as soon as it is too large. */
export async function readStream(stream: AsyncIterable<Uint8Array>, limits: Limits): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size, limits);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
