// Writes edited pages in their file's own format, at about its old size.
import type { Bitmap } from "@redact-audit/backends/image/bitmap";
import { deflatedPage, type TiffPage } from "@redact-audit/backends/image/tiff";
import { encode } from "bmp-ts";
import sharp, { type Sharp } from "sharp";
import { qualitiesFor } from "./codecs/jpeg-quality.ts";
import { fits } from "./codecs/size-budget.ts";

const INCHES_IN_A_METER = 39.37;
const MIDDLE_GRAY = 128;

export function writeBmp({ width, height, data: rgb, resolution = 0 }: Bitmap): Uint8Array {
  const data = Buffer.alloc(width * height * 4);
  // The encoder takes alpha, blue, green and red.
  for (let at = 0; at < rgb.length; at++) data[Math.floor(at / 3) * 4 + 3 - (at % 3)] = rgb[at];
  const perMeter = Math.round(resolution * INCHES_IN_A_METER);
  return encode({ width, height, data, bitPP: 24, hr: perMeter, vr: perMeter }).data;
}

export function isBlackAndWhite({ channels, data }: Bitmap): boolean {
  for (let at = 0; at < data.length; at++) if (data[at] !== 0 && data[at] !== 255) return false;
  return channels === 1;
}

/** With `asFax`, a page of gray is stored with one bit for each pixel. */
export async function tiffPageOf(page: Bitmap, asFax: boolean): Promise<TiffPage> {
  if (!asFax) return deflatedPage(page);
  const { data, ...size } = page;
  const { width, height } = size;
  const stride = Math.ceil(width / 8);
  const bits = Buffer.alloc(stride * height, 0xff);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      if (data[y * width + x] < MIDDLE_GRAY) bits[y * stride + (x >> 3)] &= ~(0x80 >> (x % 8));
  }
  const { encodeFax } = await import("./codecs/fax.ts");
  const fax = encodeFax({ data: bits, width, height, bits: 1 });
  return { ...size, strip: fax.data, fax: { inverted: fax.blackIs1 } };
}

/** The ways to encode a JPEG, a WebP or a PNG, best first. Only a file that had lost detail may lose more. */
async function encodersFor(source: Buffer): Promise<((image: Sharp) => Sharp)[]> {
  const {
    format,
    isPalette,
    bitsPerSample = 8,
  } = await sharp(source, { limitInputPixels: false }).metadata();
  if (format === "jpeg") return qualitiesFor(source).map((quality) => (image) => image.jpeg({ quality }));
  if (format === "webp") {
    const lossy = source.includes("VP8L") ? [] : qualitiesFor(undefined);
    return [{ lossless: true }, ...lossy.map((quality) => ({ quality }))].map(
      (how) => (image) => image.webp(how),
    );
  }
  // An edit may add black and white to the colors that the file had.
  const palette = { palette: true, colours: Math.min(256, 2 ** bitsPerSample + 2), dither: 0 };
  const choices = [{}, { adaptiveFiltering: true }, ...(isPalette || bitsPerSample < 8 ? [palette] : [])];
  return choices.map((how) => (image) => image.png(how));
}

/** Several pages are the frames of an animation. */
export async function writeLike(source: Buffer, pages: readonly Bitmap[]): Promise<Uint8Array> {
  const [{ width, height, channels, resolution }] = pages;
  const raw = { width, height: height * pages.length, channels, pageHeight: height };
  const pixels = pages.length > 1 ? Buffer.concat(pages.map(({ data }) => data)) : pages[0].data;
  let smallest: Buffer | undefined;
  for (const encoder of await encodersFor(source)) {
    let image = sharp(pixels, { raw, limitInputPixels: false });
    if (channels === 1) image = image.toColourspace("b-w");
    if (resolution) image = image.withExif({}).withDensity(resolution);
    const file = await encoder(image).toBuffer();
    if (fits(file, source.length)) return file;
    if (!smallest || file.length < smallest.length) smallest = file;
  }
  return smallest as Buffer;
}
