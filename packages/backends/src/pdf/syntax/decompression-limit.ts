import { finished } from "node:stream/promises";
import { constants, createInflate, inflateSync } from "node:zlib";
import type { Problem } from "@redact-audit/core/model/finding";
import { type Limits, MEGABYTE, pastLimit } from "@redact-audit/core/model/limits";

/** Deflate packs at most this many bytes into one, so a shorter stream need not be checked. */
const FLATE_RATIO = 1032;
/** A stream's dictionary is looked for in this many bytes before its data. */
const DICTIONARY_REACH = 1024;
/** Four channels of 16 bits. */
const MAX_BYTES_PER_PIXEL = 8;

export const maxStreamBytes = (limits: Limits): number => Math.ceil(limits.inflatedMegabytes * MEGABYTE);

export const streamTooLarge = (limits: Limits): Problem =>
  pastLimit("inflatedMegabytes", limits, "The decompressed size of a stream");

const mayPassLimit = (length: number, times: number, limits: Limits): boolean =>
  times > 0 && length * FLATE_RATIO ** times > maxStreamBytes(limits);

/**
 * Whether a stream that was deflated `times` over is past the limit. `read` is called only if its length allows
 * that. It holds what it inflates, so it is for encrypted streams, which `withoutBombs` cannot check.
 */
export function inflatesPastLimit(
  length: number,
  times: number,
  read: () => Buffer,
  limits: Limits,
): boolean {
  const maxOutputLength = maxStreamBytes(limits);
  if (!mayPassLimit(length, times, limits)) return false;
  let data = read();
  try {
    for (let pass = 0; pass < times; pass++)
      data = inflateSync(data, { maxOutputLength, chunkSize: MEGABYTE, finishFlush: constants.Z_SYNC_FLUSH });
    return false;
  } catch (error) {
    // The engine reports a damaged stream, and decrypts an encrypted one.
    return error instanceof RangeError;
  }
}

/** The same check, keeping none of the data. */
async function streamsPastLimit(data: Buffer, times: number, limits: Limits): Promise<boolean> {
  const stages = Array.from({ length: times }, () => createInflate({ chunkSize: MEGABYTE }));
  const last = stages.reduce((from, to) => from.pipe(to));
  const stop = (): void => {
    for (const stage of stages) stage.destroy();
  };
  let size = 0;
  last.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size > maxStreamBytes(limits)) stop();
  });
  // The engine reports a damaged stream, and decrypts an encrypted one.
  for (const stage of stages) stage.on("error", stop);
  stages[0].end(data);
  await finished(last).catch(() => undefined);
  return size > maxStreamBytes(limits);
}

/** An image is decoded only as far as its size asks, and `imageMegapixels` bounds that. */
function isPlausibleImage(dictionary: string, length: number): boolean {
  const [columns, rows] = [/\/Width\s+(\d+)/, /\/Height\s+(\d+)/].map((key) =>
    Number(key.exec(dictionary)?.[1]),
  );
  return /\/Subtype\s*\/Image/.test(dictionary) && length <= columns * rows * MAX_BYTES_PER_PIXEL;
}

/**
 * A copy of the file in which each stream that inflates past the limit is blanked, so that the rest
 * can still be audited, or nothing if it has none. Engines inflate as they read, and cannot be told to stop.
 */
export async function withoutBombs(file: Buffer, limits: Limits): Promise<Uint8Array | undefined> {
  let copy: Uint8Array | undefined;
  let from = 0;
  for (let keyword = file.indexOf("stream"); keyword >= 0; keyword = file.indexOf("stream", from)) {
    const start = keyword + (file[keyword + 6] === 0x0d && file[keyword + 7] === 0x0a ? 8 : 7);
    const closing = file.indexOf("endstream", start);
    const end = closing < 0 ? file.length : closing;
    const before = file.toString("latin1", Math.max(from, keyword - DICTIONARY_REACH), keyword);
    from = end + "endstream".length;
    const dictionary = before.slice(before.lastIndexOf(" obj") + 1);
    const times = dictionary.match(/\/Fl(?:ateDecode)?\b/g)?.length ?? 0;
    if (times === 1 && isPlausibleImage(dictionary, end - start)) continue;
    if (!mayPassLimit(end - start, times, limits)) continue;
    if (!(await streamsPastLimit(file.subarray(start, end), times, limits))) continue;
    copy ??= new Uint8Array(file);
    copy.fill(0, start, end);
  }
  return copy;
}
