import { parser } from "../engine/engine.ts";

const SIGNATURE = Buffer.from("974a42320d0a1a0a", "hex");
/** In the byte of flags after the signature: no count of pages follows. */
const UNCOUNTED = 2;
const COUNT_BYTES = 4;

function withoutFileHeader(bytes: Uint8Array): Uint8Array {
  if (!SIGNATURE.equals(bytes.subarray(0, SIGNATURE.length))) return bytes;
  return bytes.subarray(SIGNATURE.length + 1 + (bytes[SIGNATURE.length] & UNCOUNTED ? 0 : COUNT_BYTES));
}

/** Some scanners embed a whole JBIG2 file, header and all. pdf.js would silently draw it blank. */
export function readJbig2Files(): void {
  const { prototype } = parser.Jbig2Stream;
  const { decodeImage } = prototype;
  prototype.decodeImage = function (bytes, ...rest) {
    return decodeImage.call(this, withoutFileHeader(bytes ?? this.bytes), ...rest);
  };
}
