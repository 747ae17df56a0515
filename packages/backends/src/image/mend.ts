// Writes an image file again, in its own format, with its areas black and none of its metadata.
import type { PageEdit } from "@redact-audit/core/mend/edits";
import { burnIn } from "@redact-audit/core/mend/raster";
import type { Limits } from "@redact-audit/core/model/limits";
import { encode } from "bmp-ts";
import sharp from "sharp";
import type { Bitmap } from "./bitmap.ts";
import { openBmp } from "./bmp.ts";
import { openWithSharp } from "./sharp.ts";
import { writeTiff } from "./tiff.ts";

const JPEG_QUALITY = 95;
const INCHES_IN_A_METRE = 39.37;

function writeBmp({ width, height, data: rgb, resolution = 0 }: Bitmap): Uint8Array {
  const data = Buffer.alloc(width * height * 4);
  // The encoder takes alpha, blue, green and red.
  for (let at = 0; at < rgb.length; at++) data[Math.floor(at / 3) * 4 + 3 - (at % 3)] = rgb[at];
  const perMetre = Math.round(resolution * INCHES_IN_A_METRE);
  return encode({ width, height, data, bitPP: 24, hr: perMetre, vr: perMetre }).data;
}

async function write(format: string, pages: Bitmap[]): Promise<Uint8Array> {
  if (format === "bmp") return writeBmp(pages[0]);
  if (format === "tiff") return writeTiff(pages);
  const [{ width, height, channels, resolution }] = pages;
  const raw = { width, height: height * pages.length, channels, pageHeight: height };
  let image = sharp(Buffer.concat(pages.map(({ data }) => data)), { raw, limitInputPixels: false });
  if (channels === 1) image = image.toColourspace("b-w");
  if (resolution) image = image.withExif({}).withDensity(resolution);
  if (format === "jpeg") return image.jpeg({ quality: JPEG_QUALITY }).toBuffer();
  return (format === "webp" ? image.webp({ lossless: true }) : image.png()).toBuffer();
}

export async function mendImage(
  bytes: Uint8Array,
  edits: readonly PageEdit[],
  limits: Limits,
): Promise<Uint8Array> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isBmp = buffer.toString("latin1", 0, 2) === "BM";
  const file = isBmp ? openBmp(buffer, limits) : await openWithSharp(buffer, limits);
  const pages: Bitmap[] = [];
  for (let index = 0; index < file.pageCount; index++) pages.push(await file.decode(index));
  for (const edit of edits) burnIn(pages[edit.page - 1], edit, 1);
  return write(isBmp ? "bmp" : (await sharp(buffer, { limitInputPixels: false }).metadata()).format, pages);
}
