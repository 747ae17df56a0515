// Photoshop's image resources and IPTC records, which many other programs write too.
import type { Parts } from "../../bytes/parts.ts";
import { decodeText, isReadable } from "../../bytes/plain-text.ts";
import { readMarkup, readStrings, readUnknown } from "../../bytes/unknown-data.ts";

const RESOURCE = { iptc: 0x404, oldThumbnail: 0x409, thumbnail: 0x40c, profile: 0x40f, xmp: 0x424 };
/** A thumbnail's JPEG data follows a header of this many bytes. */
const THUMBNAIL_HEADER = 28;
/** The signature, the id, an empty name and the length. */
const SMALLEST_RESOURCE = 12;
const IPTC_MARK = 0x1c;
const IPTC_HEADER = 5;

const even = (length: number): number => length + (length % 2);

export function readIptc(parts: Parts, location: string, data: Buffer): void {
  let at = 0;
  while (data[at] === IPTC_MARK && at + IPTC_HEADER <= data.length) {
    const start = at + IPTC_HEADER;
    at = start + data.readUInt16BE(at + 3);
    const text = decodeText(data.subarray(start, at));
    if (isReadable(text)) parts.addText({ location, kind: "metadata" }, text);
    else readStrings(parts, location, data.subarray(start, at));
  }
  readUnknown(parts, location, data.subarray(at));
}

/** `at` turns the name of a part into its location. */
export function readPhotoshop(parts: Parts, at: (part: string) => string, data: Buffer): void {
  const location = at("Photoshop data");
  let next = 0;
  while (next + SMALLEST_RESOURCE <= data.length && data.toString("latin1", next, next + 4) === "8BIM") {
    const id = data.readUInt16BE(next + 4);
    const start = next + 6 + even(1 + data[next + 6]) + 4;
    if (start > data.length) break;
    const body = data.subarray(start, start + data.readUInt32BE(start - 4));
    next = start + even(body.length);
    if (id === RESOURCE.iptc) readIptc(parts, at("IPTC metadata"), body);
    else if (id === RESOURCE.xmp) readMarkup(parts, body, { location, kind: "metadata" });
    else if (id === RESOURCE.thumbnail || id === RESOURCE.oldThumbnail)
      parts.previews.push({
        location: at("the Photoshop thumbnail"),
        bytes: body.subarray(THUMBNAIL_HEADER),
      });
    else if (id !== RESOURCE.profile) readStrings(parts, location, body);
  }
  readUnknown(parts, location, data.subarray(next));
}
