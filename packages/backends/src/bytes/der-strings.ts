// Signatures, certificates and revocation lists are ASN.1, in which only a few types hold text.
import { decodeText } from "./plain-text.ts";

const SEQUENCE = 0x30;
const OCTET_STRING = 0x04;
const BMP_STRING = 0x1e;
/** UTF-8, numeric, printable, Teletex, IA5 and visible strings, and a certificate's alternative names. */
const TEXT_TAGS = new Set([0x0c, 0x12, 0x13, 0x14, 0x16, 0x1a, 0x81, 0x82, 0x86]);
const CONSTRUCTED = 0x20;
const LONG_LENGTH = 0x80;
const MAX_LENGTH_BYTES = 4;
const HEADER_BYTES = 2;
const MAX_DEPTH = 8;
const CONTROLS = /[\p{Cc}\ufffd]/u;

function collect(data: Buffer, depth: number): string[] | undefined {
  const found: string[] = [];
  let at = 0;
  // The items of a constructed value follow its header, so no stack is needed, whether or not it has a length.
  while (at + HEADER_BYTES <= data.length) {
    const [tag, first] = [data[at], data[at + 1]];
    const count = first >= LONG_LENGTH ? first - LONG_LENGTH : 0;
    const start = at + HEADER_BYTES + count;
    if (count > MAX_LENGTH_BYTES || start > data.length) return undefined;
    const end = start + (count > 0 ? data.readUIntBE(at + HEADER_BYTES, count) : first % LONG_LENGTH);
    // A signature is padded with zeros, which read as empty values of type 0.
    if (end > data.length || (tag === 0 && end > start)) return undefined;
    at = tag & CONSTRUCTED ? start : end;
    if (tag === BMP_STRING) found.push(new TextDecoder("utf-16be").decode(data.subarray(start, end)));
    else if (TEXT_TAGS.has(tag)) found.push(decodeText(data.subarray(start, end)));
    else if (tag === OCTET_STRING && data[start] === SEQUENCE && depth < MAX_DEPTH)
      for (const text of collect(data.subarray(start, end), depth + 1) ?? []) found.push(text);
  }
  return found;
}

/** The distinct strings in ASN.1 data, or undefined if it is something else. */
export function derStrings(data: Buffer): string[] | undefined {
  const found = data[0] === SEQUENCE && data[1] >= LONG_LENGTH ? collect(data, 0) : undefined;
  return found && [...new Set(found)].filter((text) => !CONTROLS.test(text));
}
