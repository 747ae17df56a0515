import { isUtf8 } from "node:buffer";
import { asBuffer } from "./buffer.ts";

/** Text has an occasional control character at most. Compressed data has one in every ten bytes. */
const MAX_CONTROLS = 0.02;
const SAMPLE = 4096;

/** Whether a string is for people to read, rather than a key, checksum or table. */
export function isReadable(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  const controls = sample.match(/[^\P{Cc}\t\n\f\r]|\ufffd/gu)?.length ?? 0;
  return controls <= sample.length * MAX_CONTROLS;
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString("hex", 0, 2);
  // XML may omit the byte order mark, since its first character is known.
  if (start === "fffe" || start === "3c00") return "utf-16le";
  if (start === "feff" || start === "003c") return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "latin1";
}

/** Decodes UTF-8, UTF-16 or Latin-1. */
export const decodeText = (bytes: Uint8Array): string =>
  new TextDecoder(encodingOf(asBuffer(bytes))).decode(bytes);

/** The text of a file, if it is plain text. */
export function plainText(bytes: Uint8Array): string | undefined {
  if (!isReadable(decodeText(bytes.subarray(0, SAMPLE)))) return undefined;
  return decodeText(bytes);
}

/** An address as it reads, with `%20` and the like spelled out. */
export function decodeAddress(address: string): string {
  return address.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    decodeText(Buffer.from(run.replaceAll("%", ""), "hex")),
  );
}

const STANDARD_INFO = /^(?:Title|Author|Subject|Keywords|Creator|Producer|CreationDate|ModDate)$/;

/** The location of an Info entry. A key of the author's own may itself be a secret, so it goes by number. */
export const infoLocation = (key: string, index: number): string =>
  STANDARD_INFO.test(key) ? `Info ${key}` : `Info entry ${index + 1}`;
