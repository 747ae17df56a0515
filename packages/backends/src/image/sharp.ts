import type { Limits } from "@redact-audit/core/model/limits";
import type { DocumentText } from "@redact-audit/core/model/stores";
import sharp, { type Metadata, type Sharp } from "sharp";
import { type Bitmap, checkSize, type ImageFile } from "./bitmap.ts";

// Each file is decoded once, and the pool already has a worker to a core.
sharp.cache(false);
sharp.concurrency(1);

/** Our own limit stands in for sharp's. A decoder's mere warning, such as for an unknown TIFF tag, loses nothing. */
const load = (bytes: Buffer, page: number): Sharp =>
  sharp(bytes, { page, limitInputPixels: false, failOn: "error", autoOrient: true });

async function decode(bytes: Buffer, page: number, limits: Limits): Promise<Bitmap> {
  const image = load(bytes, page);
  const header = await image.metadata();
  checkSize(header.width, header.height, limits);
  const isGrey = header.space === "b-w" || header.space === "grey16";
  const { data, info } = await image
    .flatten({ background: "white" })
    .toColourspace(isGrey ? "b-w" : "srgb")
    .raw({ depth: "uchar" })
    .toBuffer({ resolveWithObject: true });
  return {
    width: info.width,
    height: info.height,
    channels: isGrey ? 1 : 3,
    data,
    resolution: header.density,
  };
}

function textsOf({ comments = [], xmpAsString }: Metadata): DocumentText[] {
  const texts = comments.map(({ text }, index) => ({ location: `image comment ${index + 1}`, text }));
  const xmp = xmpAsString
    ?.replace(/<[^<>]*>/g, "\n")
    .replace(/\s*\n\s*/g, "\n")
    .trim();
  return xmp ? [...texts, { location: "XMP metadata", text: xmp }] : texts;
}

/** PNG, JPEG, TIFF and WebP. The frames of an animated WebP are its pages. */
export async function openWithSharp(bytes: Buffer, limits: Limits): Promise<ImageFile> {
  const header = await load(bytes, 0).metadata();
  return {
    pageCount: header.pages ?? 1,
    texts: textsOf(header),
    decode: (page) => decode(bytes, page, limits),
  };
}
