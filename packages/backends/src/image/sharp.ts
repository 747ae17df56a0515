import type { Limits } from "@redact-audit/core/model/limits";
import sharp, { type Sharp } from "sharp";
import type { Preview } from "../bytes/parts.ts";
import { type Bitmap, checkSize, type ImageFile } from "./bitmap.ts";

// Each file is decoded once, and the pool already has one worker per core.
sharp.cache(false);
sharp.concurrency(1);

/** Our own limit replaces sharp's. A decoder's warning, such as for an unknown TIFF tag, loses nothing. */
const load = (bytes: Buffer, page: number): Sharp =>
  sharp(bytes, { page, limitInputPixels: false, failOn: "error", autoOrient: true });

const onWhite = (image: Sharp): Sharp => image.flatten({ background: "white" });

async function toBitmap(image: Sharp, isGray: boolean): Promise<Bitmap> {
  const { data, info } = await image
    .toColourspace(isGray ? "b-w" : "srgb")
    .raw({ depth: "uchar" })
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, channels: isGray ? 1 : 3, data };
}

async function decode(bytes: Buffer, page: number, limits: Limits, prepare = onWhite): Promise<Bitmap> {
  const image = load(bytes, page);
  const header = await image.metadata();
  checkSize(header.width, header.height, limits);
  const isGray = header.space === "b-w" || header.space === "grey16" || prepare !== onWhite;
  return { ...(await toBitmap(prepare(image), isGray)), resolution: header.density };
}

/** A preview in gray, as it is stored and stretched to a size. A partial frame is laid on `background`. */
export async function decodePreview(
  { bytes, frame: page, offset }: Preview,
  [width, height]: readonly [number, number],
  background?: Buffer,
): Promise<Bitmap> {
  const whole = background
    ? await sharp(background)
        .composite([{ input: bytes, ...offset }])
        .png({ compressionLevel: 1 })
        .toBuffer()
    : bytes;
  const image = sharp(whole, { page, failOn: "none", ignoreIcc: true });
  return toBitmap(onWhite(image).resize(width, height, { fit: "fill" }), true);
}

/** PNG, JPEG, TIFF and WebP. The frames of an animated WebP are its pages. */
export async function openWithSharp(bytes: Buffer, limits: Limits): Promise<ImageFile> {
  const header = await load(bytes, 0).metadata();
  return {
    pageCount: header.pages ?? 1,
    size: [header.width, header.height],
    isAnimated: header.format === "webp",
    ...(header.hasAlpha && {
      planes: {
        alpha: (page) => decode(bytes, page, limits, (image) => image.ensureAlpha().extractChannel("alpha")),
        colors: (page) => decode(bytes, page, limits, (image) => image.removeAlpha()),
      },
    }),
    decode: (page) => decode(bytes, page, limits),
  };
}
