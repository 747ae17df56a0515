import type { Limits } from "@redact-audit/core/model/limits";
import { decode } from "bmp-ts";
import { type Bitmap, checkSize, type ImageFile } from "./bitmap.ts";

/** Offsets in the file. */
const HEADER_SIZE = 14;
const WIDTH = 18;
const HEIGHT = 22;
/** OS/2's header is of this size, and gives the sides in two bytes each. */
const OS2_HEADER = 12;
const INCHES_IN_A_METER = 39.37;

function decodeBmp(bytes: Buffer, limits: Limits): Bitmap {
  if (bytes.readUInt32LE(HEADER_SIZE) !== OS2_HEADER)
    checkSize(bytes.readInt32LE(WIDTH), Math.abs(bytes.readInt32LE(HEIGHT)), limits);
  const image = decode(bytes, { toRGBA: true, maxResolutionInMP: limits.imageMegapixels });
  const { width, height, data: rgba } = image;
  // Most writers leave the fourth byte at zero, and most viewers ignore it.
  const data = new Uint8Array(width * height * 3);
  for (let from = 0, to = 0; to < data.length; from++) {
    data[to++] = rgba[from++];
    data[to++] = rgba[from++];
    data[to++] = rgba[from++];
  }
  return { width, height, channels: 3, data, resolution: image.hr / INCHES_IN_A_METER };
}

/** BMP, which sharp does not read. */
export const openBmp = (bytes: Buffer, limits: Limits): ImageFile => ({
  pageCount: 1,
  decode: async () => decodeBmp(bytes, limits),
});
