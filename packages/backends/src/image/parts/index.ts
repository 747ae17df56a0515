import type { Parts } from "../../bytes/parts.ts";
import { readMarkup, readUnknown } from "../../bytes/unknown-data.ts";
import { type Locate, readExif } from "./exif.ts";
import { readJpeg, sizeOfJpeg } from "./jpeg.ts";
import { readPng } from "./png.ts";
import { readTrailingData } from "./trailing-data.ts";

/** A RIFF chunk and a JPEG 2000 box each start with a type and a length. */
const CHUNK_HEADER = 8;
const RIFF_HEADER = 12;
const WEBP_STRUCTURE = /^(?:VP8[ LX]|ALPH|ANIM|ANMF|ICCP)$/;
const JP2_STRUCTURE = /^(?:jP {2}|ftyp|rreq|jp2[hc]|jp[cl]h)$/;
/** Where a PNG has its width, and then its height. */
const PNG_SIZE = 16;
const UUID_BYTES = 16;
/** Offsets in a BMP file. */
const BMP = { pixels: 10, headerSize: 14, width: 18, height: 22, bits: 28, compression: 30, dataSize: 34 };
const BMP_INFO_HEADER = 40;
/** These kinds of compression leave the rows as they are. */
const BMP_UNCOMPRESSED = [0, 3, 6];
const COLOR_PROFILE = "acsp";

function readWebp(parts: Parts, at: Locate, data: Buffer): void {
  const end = Math.min(data.length, CHUNK_HEADER + data.readUInt32LE(4));
  let next = RIFF_HEADER;
  for (let count = 1; next + CHUNK_HEADER <= end; count++) {
    const type = data.toString("latin1", next, next + 4);
    const start = next + CHUNK_HEADER;
    const body = data.subarray(start, start + data.readUInt32LE(next + 4));
    next = start + body.length + (body.length % 2);
    if (type === "EXIF") readExif(parts, at, body.subarray(body.indexOf("Exif\0\0") === 0 ? 6 : 0));
    else if (type === "XMP ") readMarkup(parts, body, { location: at("XMP metadata"), kind: "metadata" });
    else if (!WEBP_STRUCTURE.test(type)) readUnknown(parts, at(`WebP chunk ${count}`), body);
  }
  readTrailingData(parts, at, data.subarray(next));
}

function readJpeg2000(parts: Parts, at: Locate, data: Buffer): void {
  let next = 0;
  for (let count = 1; next + CHUNK_HEADER <= data.length; count++) {
    const type = data.toString("latin1", next + 4, next + CHUNK_HEADER);
    const length = data.readUInt32BE(next);
    // A box that gives no length here runs to the end.
    const body = data.subarray(next + CHUNK_HEADER, length < CHUNK_HEADER ? undefined : next + length);
    next += CHUNK_HEADER + body.length;
    if (!JP2_STRUCTURE.test(type))
      readUnknown(parts, at(`JPEG 2000 box ${count}`), body.subarray(type === "uuid" ? UUID_BYTES : 0));
  }
}

function readBmp(parts: Parts, at: Locate, data: Buffer): void {
  if (data.length < BMP.headerSize + BMP_INFO_HEADER || data.readUInt32LE(BMP.headerSize) < BMP_INFO_HEADER)
    return;
  const row = 4 * Math.ceil((data.readInt32LE(BMP.width) * data.readUInt16LE(BMP.bits)) / 32);
  const length = BMP_UNCOMPRESSED.includes(data.readUInt32LE(BMP.compression))
    ? row * Math.abs(data.readInt32LE(BMP.height))
    : data.readUInt32LE(BMP.dataSize);
  const rest = data.subarray(data.readUInt32LE(BMP.pixels) + length);
  if (!rest.subarray(0, BMP_INFO_HEADER).includes(COLOR_PROFILE)) readTrailingData(parts, at, rest);
}

/** Each format's reader, by how its data begins in hex. */
const READERS: [RegExp, (parts: Parts, at: Locate, data: Buffer) => void][] = [
  [/^ffd8/, readJpeg],
  [/^89504e47/, readPng],
  [/^(?:4949|4d4d)/, (parts, at, data) => readExif(parts, at, data, { isFile: true })],
  [/^52494646.{8}/, readWebp],
  [/^0000000c6a50/, readJpeg2000],
  [/^424d/, readBmp],
];

/** Accounts for every byte of an image file but the pixels that a viewer shows. `owner` is where the image lies. */
export function readImageParts(parts: Parts, data: Buffer, owner?: string): void {
  const signature = data.toString("hex", 0, CHUNK_HEADER);
  const at: Locate = (part) => (owner ? `${owner}, ${part}` : part);
  READERS.find(([pattern]) => pattern.test(signature))?.[1](parts, at, data);
}

/** The columns and rows of a JPEG or a PNG. */
export function sizeOfPicture(data: Buffer): [number, number] | undefined {
  const signature = data.toString("hex", 0, PNG_SIZE + 8);
  if (signature.startsWith("ffd8")) return sizeOfJpeg(data);
  return /^89504e47.{40}/.test(signature)
    ? [data.readUInt32BE(PNG_SIZE), data.readUInt32BE(PNG_SIZE + 4)]
    : undefined;
}
