// The last step of accounting for a file: bytes that are neither shown nor known structure end up here.
import { constants, unzipSync } from "node:zlib";
import { MEGABYTE } from "@redact-audit/core/model/limits";
import { HEAD_BYTES } from "./buffer.ts";
import { derStrings } from "./der-strings.ts";
import { markupTexts } from "./markup-texts.ts";
import type { Parts, Place } from "./parts.ts";
import { decodeText, isReadable, plainText } from "./plain-text.ts";
import { looksWritten, printableRuns } from "./printable-runs.ts";

/** Binary data of up to this many bytes is a digest, a key or a few settings. */
const SMALL_DATA = 64;
/** No more of one part than this is searched as text. */
const MAX_SEARCHED = 16 * MEGABYTE;
const MAX_COMPRESSIONS = 3;
/** Data with nothing after its signature is a leftover header, and not a file. */
const SIGNATURE_BYTES = 12;
/** How ZIP, Office 97, RTF, 7-Zip, RAR, Outlook, WordPerfect, GIF and HEIF files begin, in hex. */
const DOCUMENT =
  /^(?:504b0304|d0cf11e0a1b11ae1|7b5c727466|377abcaf271c|526172211a07|2142444e|ff575043|474946383[79]61|.{8}66747970)/;
/** How gzip and zlib data begin. */
const COMPRESSED = /^(?:1f8b08|78(?:01|5e|9c|da))/;
const JPEG = /^ffd8ff/;
const MARKUP = /^[\s\ufeff]*<[?!\w]/;
/** Illustrator splits its PostScript over several streams, so most have no header. */
const POSTSCRIPT = /^\s*%[!%A]|(?:[\r\n](?:-?[\d.]+ )+[A-Za-z]{1,2}(?=[\r\n])){4}/;
const STRING_OR_COMMENT = /\((?:[^()\\]|\\.){1,4096}\)|%[^\r\n]*/gs;
/** A long stretch of base 64, hex or ASCII85, which may be broken into lines. */
const ENCODED = /(?:^%?[!-~]{60,200}\s{1,3}){4,64}|[\w+/=]{512}/m;
const ENCODED_LINE = /^[!-~]{60,4096}$/gm;
const BASE64 = /^[A-Za-z\d+/\s]+={0,2}\s*$/;

/** Padding: nothing but zeros, 0xFF and white space. */
export const isBlank = (data: Buffer): boolean => data.every((byte) => byte <= 0x20 || byte === 0xff);

const signatureOf = (data: Buffer): string => data.toString("hex", 0, SIGNATURE_BYTES);

/** Lists the text in binary data whose other bytes are known to be settings. */
export function readStrings(parts: Parts, location: string, data: Buffer): void {
  parts.addText({ location, kind: "other" }, printableRuns(data.subarray(0, MAX_SEARCHED)));
  if (data.length > MAX_SEARCHED) parts.addUnread(location);
}

function decompress(data: Buffer, { options }: Parts): Buffer | undefined {
  const maxOutputLength = Math.min(MAX_SEARCHED, Math.ceil(options.limits.inflatedMegabytes * MEGABYTE));
  try {
    return unzipSync(data, { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return undefined;
  }
}

/** Lists the values of an XMP or XFA packet, or of any other XML. */
export function readMarkup(parts: Parts, packet: Buffer, place: Place): void {
  const { location } = place;
  const xml = decodeText(packet);
  // A template is the blank form, with its captions and scripts. Its attributes are only geometry.
  const isTemplate = /<(?:template|config|localeSet)\b/.test(xml);
  if (!xml.includes("</") && !isReadable(xml)) {
    readUnknown(parts, location, packet);
    return;
  }
  const kind = isTemplate ? "other" : place.kind;
  for (const { text, label, encoded } of markupTexts(xml, { attributes: !isTemplate })) {
    if (!encoded) parts.addText({ ...place, kind }, text, label);
    else if (!isTemplate) readEncodedValue(parts, location, text);
  }
}

function readEncodedValue(parts: Parts, location: string, text: string): void {
  const bytes = Buffer.from(text, "base64");
  if (!BASE64.test(text)) parts.addText({ location, kind: "other" }, text);
  else if (JPEG.test(signatureOf(bytes)))
    parts.previews.push({ location: `the preview in ${location}`, bytes });
  else readUnknown(parts, `encoded data in ${location}`, bytes);
}

/** A drawing's coordinates can look like identifiers, and only its strings and comments hold words. */
function wordsOfPostScript(text: string): string {
  const pieces = new Set(text.replace(ENCODED_LINE, "").match(STRING_OR_COMMENT));
  return [...pieces].filter(looksWritten).join("\n");
}

function readText(parts: Parts, location: string, text: string): void {
  if (ENCODED.test(text)) parts.addUnread(location);
  parts.addText({ location, kind: "other" }, POSTSCRIPT.test(text) ? wordsOfPostScript(text) : text);
}

/** A PDF is recognized by a header anywhere near its start, which a mere mention of one has too. */
const isFile = ({ options }: Parts, data: Buffer): boolean =>
  DOCUMENT.test(signatureOf(data)) ||
  (!!options.recognizes?.(data) &&
    (!data.subarray(0, HEAD_BYTES).includes("%PDF-") || data.includes("endobj")));

function readUncompressed(parts: Parts, location: string, data: Buffer): void {
  const names = derStrings(data);
  const text = (data.length <= MAX_SEARCHED && plainText(data)) || "";
  if (names) parts.addText({ location, kind: "other" }, names.join("\n"));
  else if (MARKUP.test(text) && /<\/|\/>/.test(text)) readMarkup(parts, data, { location, kind: "metadata" });
  // Text may be only the header of binary data.
  else if (text && isReadable(text.slice(text.length / 2))) readText(parts, location, text);
  else {
    readStrings(parts, location, data);
    if (data.length > SMALL_DATA || COMPRESSED.test(signatureOf(data))) parts.addUnread(location);
  }
}

/** Makes an attachment of a file, searches text, and names anything else as unread. */
export function readUnknown(parts: Parts, location: string, data: Buffer, depth = 0): void {
  if (isBlank(data)) return;
  const signature = signatureOf(data);
  const inner = COMPRESSED.test(signature) && depth < MAX_COMPRESSIONS && decompress(data, parts);
  if (inner && inner.length > 0) readUnknown(parts, location, inner, depth + 1);
  else if (data.length > SIGNATURE_BYTES && isFile(parts, data)) parts.files.push({ location, bytes: data });
  else readUncompressed(parts, location, data);
}
