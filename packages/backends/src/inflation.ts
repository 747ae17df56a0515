import { finished } from "node:stream/promises";
import { createInflate } from "node:zlib";
import { MEGABYTE } from "@redact-audit/core/model/limits";

/** Deflate packs at most this many bytes into one, so a shorter stream needs no look. */
export const FLATE_RATIO = 1032;
/** A stream's dictionary is looked for in this many bytes before its data. */
const DICTIONARY_REACH = 1024;
/** Four channels of 16 bits. */
const MOST_BYTES_A_PIXEL = 8;

/** Whether `data`, inflated `times` over, comes to more than `most` bytes. It keeps none of them. */
async function inflatesPast(data: Buffer, times: number, most: number): Promise<boolean> {
  const stages = Array.from({ length: times }, () => createInflate({ chunkSize: MEGABYTE }));
  const last = stages.reduce((from, to) => from.pipe(to));
  const stop = (): void => {
    for (const stage of stages) stage.destroy();
  };
  let size = 0;
  last.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size > most) stop();
  });
  // A damaged or encrypted stream is the engine's to complain of.
  for (const stage of stages) stage.on("error", stop);
  stages[0].end(data);
  await finished(last).catch(() => {});
  return size > most;
}

/** An image is decoded only as far as its size asks, and `imageMegapixels` bounds that. */
function isPlausibleImage(dictionary: string, length: number): boolean {
  const [columns, rows] = [/\/Width\s+(\d+)/, /\/Height\s+(\d+)/].map((key) =>
    Number(key.exec(dictionary)?.[1]),
  );
  return /\/Subtype\s*\/Image/.test(dictionary) && length <= columns * rows * MOST_BYTES_A_PIXEL;
}

/**
 * A copy of the file in which each stream that inflates past the limit is blanked, so that the rest
 * can still be audited, or nothing if it has none. Engines inflate as they read, and cannot be told to stop.
 */
export async function withoutBombs(file: Buffer, megabytes: number): Promise<Uint8Array | undefined> {
  const most = megabytes * MEGABYTE;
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
    if (times === 0 || (end - start) * FLATE_RATIO ** times <= most) continue;
    if (times === 1 && isPlausibleImage(dictionary, end - start)) continue;
    if (!(await inflatesPast(file.subarray(start, end), times, most))) continue;
    copy ??= new Uint8Array(file);
    copy.fill(0, start, end);
  }
  return copy;
}
