import { inflateSync } from "node:zlib";
import { MEGABYTE } from "@redact-audit/core/model/limits";
import type { Parts } from "../../bytes/parts.ts";
import { readMarkup, readUnknown } from "../../bytes/unknown-data.ts";
import { type Locate, readExif } from "./exif.ts";
import { readIptc, readPhotoshop } from "./photoshop.ts";
import { type Chunk, chunksOf, framesOf } from "./png-chunks.ts";
import { readTrailingData } from "./trailing-data.ts";

/** The chunks that hold pixels, palettes and color profiles. The other standard ones are a few bytes of settings. */
const STRUCTURE = new Set("IHDR IDAT PLTE tRNS hIST sPLT iCCP fcTL".split(" "));
const TEXT = new Set(["tEXt", "zTXt", "iTXt"]);
const MAX_TEXT = 16 * MEGABYTE;
/** ImageMagick stores a profile as its name, its length, and its bytes in hex. */
const RAW_PROFILE = /^\s*(\w+)\s+\d+\s+([\da-f\s]+)$/i;

/** The text of a chunk, or undefined if it cannot be decompressed. An iTXt's language and translated keyword are kept. */
function textOfChunk({ type, body }: Chunk): { heading: string; value?: Buffer } {
  const keywordEnd = Math.max(0, body.indexOf(0));
  let start = keywordEnd + (type === "zTXt" ? 2 : 1);
  if (type === "iTXt") start = body.indexOf(0, body.indexOf(0, keywordEnd + 3) + 1) + 1;
  const heading = body
    .toString("utf8", 0, start)
    .replace(/\p{Cc}+/gu, " ")
    .trim();
  const isCompressed = type === "zTXt" || (type === "iTXt" && body[keywordEnd + 1] !== 0);
  try {
    const data = body.subarray(start);
    return { heading, value: isCompressed ? inflateSync(data, { maxOutputLength: MAX_TEXT }) : data };
  } catch {
    return { heading };
  }
}

/** Reads a profile that came from a JPEG, by the name that ImageMagick gives it. */
function readProfile(parts: Parts, at: Locate, name: string, data: Buffer): void {
  if (/^(?:exif|app1)$/i.test(name))
    readExif(parts, at, data.subarray(data.indexOf("Exif\0\0") === 0 ? 6 : 0));
  else if (data.includes("8BIM")) readPhotoshop(parts, at, data.subarray(data.indexOf("8BIM")));
  else if (/^iptc$/i.test(name)) readIptc(parts, at("IPTC metadata"), data);
  else if (!/^ic[cm]$/i.test(name)) readUnknown(parts, at("an embedded profile"), data);
}

function readText(parts: Parts, at: Locate, chunk: Chunk, nextLocation: () => string): void {
  const { heading, value } = textOfChunk(chunk);
  if (value && heading === "XML:com.adobe.xmp") {
    readMarkup(parts, value, { location: at("XMP metadata"), kind: "metadata" });
    return;
  }
  const location = nextLocation();
  if (!value) {
    parts.addUnread(location);
    return;
  }
  const profile = heading.startsWith("Raw profile") && RAW_PROFILE.exec(value.toString("latin1"));
  if (profile) {
    readProfile(parts, at, profile[1], Buffer.from(profile[2].replace(/\s/g, ""), "hex"));
    return;
  }
  readUnknown(parts, location, value);
  // A keyword of the author's own may itself be a secret.
  if (/[\s\d]/.test(heading)) parts.addText({ location, kind: "other" }, heading);
}

/** Accounts for all of a PNG but the pixels of its main image. */
export function readPng(parts: Parts, at: Locate, data: Buffer): void {
  const { chunks, end } = chunksOf(data);
  let comments = 0;
  let isInFrame = false;
  chunks.forEach((chunk, index) => {
    const { type, body } = chunk;
    isInFrame ||= type === "fcTL";
    if (TEXT.has(type)) readText(parts, at, chunk, () => at(`image comment ${++comments}`));
    else if (type === "eXIf") readExif(parts, at, body);
    else if (!STRUCTURE.has(type) && !(type === "fdAT" && isInFrame))
      readUnknown(parts, at(`PNG chunk ${index + 1}`), body);
  });
  for (const [index, frame] of framesOf(chunks).entries())
    parts.previews.push({ ...frame, location: at(`further frame ${index + 1}`) });
  readTrailingData(parts, at, data.subarray(end));
}
