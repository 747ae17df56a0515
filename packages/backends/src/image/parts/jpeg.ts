import type { Parts } from "../../bytes/parts.ts";
import { isBlank, readMarkup, readStrings, readUnknown } from "../../bytes/unknown-data.ts";
import { type Locate, readExif } from "./exif.ts";
import { readPhotoshop } from "./photoshop.ts";
import { readTrailingData } from "./trailing-data.ts";

const MARK = 0xff;
const MARKER = { firstRestart: 0xd0, start: 0xd8, end: 0xd9, scan: 0xda, firstApp: 0xe0, comment: 0xfe };
/** Baseline, extended and progressive. */
const FRAME_HEADERS = [0xc0, 0xc1, 0xc2];
const FRAME_HEADER_BYTES = 5;
const SEGMENT_HEADER = 4;
const START = Buffer.from("ffd8ff", "hex");
/** The bytes of a JFIF segment that has no thumbnail, after its name. */
const JFIF_BYTES = 9;
/** Each part of extended XMP starts with a digest, the whole length and its own offset. */
const EXTENSION_HEADER = 40;

/** What each kind of application segment starts with. */
const NAMES = {
  jfif: "JFIF\0",
  thumbnail: "JFXX\0\x10",
  exif: "Exif\0\0",
  xmp: "http://ns.adobe.com/xap/1.0/\0",
  extendedXmp: "http://ns.adobe.com/xmp/extension/\0",
  profile: "ICC_PROFILE\0",
  pictureIndex: "MPF\0",
  photoshop: "Photoshop 3.0\0",
  adobe: "Adobe",
  webSettings: "Ducky",
};
type Kind = keyof typeof NAMES;

interface Segment {
  marker: number;
  body: Buffer;
}

/** The segments, with any bytes between them as marker 0, and where the picture ends. */
function segmentsOf(data: Buffer): { segments: Segment[]; end: number } {
  const segments: Segment[] = [];
  let [from, isInScan] = [0, false];
  for (let at = data.indexOf(MARK); at >= 0 && at + 1 < data.length; at = data.indexOf(MARK, at + 1)) {
    const marker = data[at + 1];
    if (marker === 0 || marker === MARK) continue;
    if (!isInScan && at > from) segments.push({ marker: 0, body: data.subarray(from, at) });
    from = at + 2;
    if (marker === MARKER.end) return { segments, end: from };
    if (marker >= MARKER.firstRestart && marker <= MARKER.start) continue;
    if (at + SEGMENT_HEADER > data.length) break;
    from += data.readUInt16BE(from);
    segments.push({ marker, body: data.subarray(at + SEGMENT_HEADER, from) });
    isInScan = marker === MARKER.scan;
    at = from - 1;
  }
  return { segments, end: data.length };
}

const kindOf = ({ marker, body }: Segment): Kind | undefined =>
  (Object.keys(NAMES) as Kind[]).find(
    (kind) =>
      marker >= MARKER.firstApp &&
      marker !== MARKER.comment &&
      body.toString("latin1", 0, NAMES[kind].length) === NAMES[kind],
  );

function readSegment(parts: Parts, at: Locate, kind: Kind, body: Buffer): void {
  if (kind === "exif") readExif(parts, at, body);
  else if (kind === "xmp") readMarkup(parts, body, { location: at("XMP metadata"), kind: "metadata" });
  else if (kind === "thumbnail") parts.previews.push({ location: at("the JFIF thumbnail"), bytes: body });
  else if (kind === "jfif" && !isBlank(body.subarray(JFIF_BYTES)))
    parts.addUnread(at("the JFIF thumbnail"), "unread-picture");
  else if (kind === "adobe" || kind === "webSettings") readStrings(parts, at("Adobe settings"), body);
}

/** Phones and cameras put previews, depth maps and gain maps after the picture, and list them in an index. */
function readIndexedPictures(parts: Parts, at: Locate, data: Buffer): void {
  let rest = data;
  for (let start = rest.indexOf(START), count = 2; start >= 0; start = rest.indexOf(START), count++) {
    readStrings(parts, at("the data after the end of the image"), rest.subarray(0, start));
    const location = at(`picture ${count}`);
    const bytes = rest.subarray(start);
    const end = readSegments(parts, (part) => `${location}, ${part}`, bytes).end;
    parts.previews.push({ location, bytes: bytes.subarray(0, end) });
    rest = bytes.subarray(end);
  }
  readTrailingData(parts, at, rest);
}

function readSegments(parts: Parts, at: Locate, data: Buffer): { end: number; hasIndex: boolean } {
  const { segments, end } = segmentsOf(data);
  const split: Record<"photoshop" | "extendedXmp", Buffer[]> = { photoshop: [], extendedXmp: [] };
  let comments = 0;
  segments.forEach((segment, index) => {
    if (segment.marker > 0 && segment.marker < MARKER.firstApp) return;
    const kind = kindOf(segment);
    const body = segment.body.subarray(kind ? NAMES[kind].length : 0);
    if (kind === "photoshop") split.photoshop.push(body);
    else if (kind === "extendedXmp") split.extendedXmp.push(body.subarray(EXTENSION_HEADER));
    else if (kind) readSegment(parts, at, kind, body);
    else if (segment.marker === MARKER.comment) readUnknown(parts, at(`image comment ${++comments}`), body);
    else readUnknown(parts, at(`JPEG segment ${index + 1}`), body);
  });
  readPhotoshop(parts, at, Buffer.concat(split.photoshop));
  readMarkup(parts, Buffer.concat(split.extendedXmp), { location: at("XMP metadata"), kind: "metadata" });
  return { end, hasIndex: segments.some((segment) => kindOf(segment) === "pictureIndex") };
}

/** Accounts for all of a JPEG but its pixels. */
export function readJpeg(parts: Parts, at: Locate, data: Buffer): void {
  const { end, hasIndex } = readSegments(parts, at, data);
  (hasIndex ? readIndexedPictures : readTrailingData)(parts, at, data.subarray(end));
}

/** The same picture with only what a decoder needs: its tables, its color space and its scans. */
export function jpegWithoutMetadata(data: Buffer): Buffer {
  const { segments, end } = segmentsOf(data);
  const kept: Buffer[] = [START.subarray(0, 2)];
  for (const segment of segments) {
    const { marker, body } = segment;
    const start = body.byteOffset - data.byteOffset - SEGMENT_HEADER;
    if (marker === MARKER.scan) return Buffer.concat([...kept, data.subarray(start, end)]);
    const kind = kindOf(segment);
    const isBareJfif = kind === "jfif" && body.length === NAMES.jfif.length + JFIF_BYTES;
    if ((marker > 0 && marker < MARKER.firstApp) || isBareJfif || kind === "profile" || kind === "adobe")
      kept.push(data.subarray(start, start + SEGMENT_HEADER + body.length));
  }
  return data;
}

export function sizeOfJpeg(data: Buffer): [number, number] | undefined {
  const header = segmentsOf(data).segments.find(({ marker }) => FRAME_HEADERS.includes(marker))?.body;
  return header && header.length >= FRAME_HEADER_BYTES
    ? [header.readUInt16BE(3), header.readUInt16BE(1)]
    : undefined;
}
