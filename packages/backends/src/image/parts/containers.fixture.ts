// Puts further data into image files.
import { chunksOf, writePng } from "./png-chunks.ts";

export const bytesOf = (...pieces) =>
  Buffer.concat(pieces.map((piece) => (typeof piece === "string" ? Buffer.from(piece, "latin1") : piece)));

/** A number in `size` bytes, the most significant first. */
export const number = (value, size) => Buffer.from(value.toString(16).padStart(2 * size, "0"), "hex");

export const jpegWith = (jpeg, marker, body) =>
  bytesOf(jpeg.subarray(0, 2), Buffer.of(0xff, marker), number(body.length + 2, 2), body, jpeg.subarray(2));

/** Each of `added` is `[type, body]`. They go before the last chunk. */
export const pngWith = (png, ...added) =>
  writePng(chunksOf(png).chunks.toSpliced(-1, 0, ...added.map(([type, body]) => ({ type, body }))));

export function webpWith(webp, type, body) {
  const chunks = bytesOf(
    webp.subarray(8),
    type,
    number(body.length, 4).reverse(),
    body,
    Buffer.alloc(body.length % 2),
  );
  return bytesOf("RIFF", number(chunks.length, 4).reverse(), chunks);
}

/** TIFF data with one directory of `[id, type, count, value or offset]`. `data` starts at offset 8. */
export function tiffOf(data, tags) {
  const entries = tags.flatMap((tag) => tag.map((value, index) => number(value, index < 2 ? 2 : 4)));
  return bytesOf("MM\0*", number(8 + data.length, 4), data, number(tags.length, 2), ...entries, number(0, 4));
}

export const thumbnailExif = (jpeg) =>
  bytesOf(
    "Exif\0\0",
    tiffOf(jpeg, [
      [0x201, 4, 1, 8],
      [0x202, 4, 1, jpeg.length],
    ]),
  );
