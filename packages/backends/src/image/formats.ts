import type { Format } from "@redact-audit/core/model/format";
import { asBuffer } from "../bytes/buffer.ts";

const HEADER_BYTES = 18;

/** `header` is how the file begins, in hex. */
const imageFormat = (name: string, extensions: string[], header: RegExp): Format => ({
  name,
  extensions,
  recognize: (head) => header.test(asBuffer(head).toString("hex", 0, HEADER_BYTES)),
  open: async (bytes, options) => (await import("./document.ts")).openImage(asBuffer(bytes), options),
});

export const imageFormats = [
  imageFormat("png", [".png"], /^89504e470d0a1a0a/),
  imageFormat("jpeg", [".jpg", ".jpeg"], /^ffd8ff/),
  imageFormat("tiff", [".tif", ".tiff"], /^(?:49492[ab]00|4d4d002[ab])/),
  // Text may start "BM" too, so the size of the header counts.
  imageFormat("bmp", [".bmp"], /^424d.{24}(?:0c|10|28|34|38|40|6c|7c)000000/),
  imageFormat("webp", [".webp"], /^52494646.{8}57454250/),
];
