/** Readers accept a header anywhere in the first kilobyte. Mail and web wrappers can push it further. */
const HEADER_REACH = 4096;

/** How PNG, JPEG, TIFF, BigTIFF, WebP and BMP begin, in hex. Text may start "BM" too, so BMP's header size counts. */
const IMAGE_HEADER =
  /^(?:89504e470d0a1a0a|ffd8ff|49492[ab]00|4d4d002[ab]|52494646.{8}57454250|424d.{24}(?:0c|10|28|34|38|40|6c|7c)000000)/;
const IMAGE_HEADER_BYTES = 18;

export const DOCUMENT_EXTENSIONS = [".pdf", ".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".webp"];

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** What kind of file the bytes are, whatever its name says. */
export function sniff(bytes: Uint8Array): "pdf" | "image" | undefined {
  const head = asBuffer(bytes).subarray(0, HEADER_REACH);
  if (IMAGE_HEADER.test(head.toString("hex", 0, IMAGE_HEADER_BYTES))) return "image";
  return head.includes("%PDF-") ? "pdf" : undefined;
}
