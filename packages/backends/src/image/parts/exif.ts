import type { Parts } from "../../bytes/parts.ts";
import { decodeText, isReadable } from "../../bytes/plain-text.ts";
import { readMarkup, readStrings, readUnknown } from "../../bytes/unknown-data.ts";
import { readIptc, readPhotoshop } from "./photoshop.ts";
import { isTiff, type Tag, TiffDirectories } from "./tiff-directories.ts";

const TAG = {
  subfileType: 0xfe,
  imageWidth: 0x100,
  xmp: 0x2bc,
  iptc: 0x83bb,
  photoshop: 0x8649,
  userComment: 0x9286,
  makerNote: 0x927c,
  furtherImages: 0x14a,
  thumbnail: 0x201,
  thumbnailLength: 0x202,
};
/** The subfile type of a smaller copy of another image. */
const REDUCED = 1;
/** The tags with the offsets of strips or tiles, each with the tag that has their lengths. */
const PIXELS = [
  [0x111, 0x117],
  [0x144, 0x145],
];
/** Windows writes a title, comment, author, keywords and subject in UTF-16. */
const WINDOWS_TEXT = new Set([0x9c9b, 0x9c9c, 0x9c9d, 0x9c9e, 0x9c9f]);
/** The color profile, JPEG tables, print settings, sensor pattern and padding. */
const STRUCTURE = new Set([0x8773, 0x15b, 0xc4a5, 0xa302, 0xea1c]);
/** When Windows converts a GIF or a PNG to a JPEG, it keeps the palette and its histogram in these. */
const PALETTES = new Set([0x5102, 0x5113]);
/** 256 colors, of up to four bytes each. */
const LARGEST_PALETTE = 1024;
const TYPE = { byte: 1, ascii: 2, undefined: 7, utf8: 129 };
/** A user comment starts with the name of its character set, in this many bytes. */
const CHARSET_BYTES = 8;
const DATE = /^\d{4}:\d\d:\d\d(?: \d\d:\d\d:\d\d)?$/;
const JPEG_START = Buffer.from("ffd8ff", "hex");
const JPEG_HEADER = /^ffd8ff(?:db|e[0-9a-e]|c[04])/;

/** Turns the name of a part into its location. */
export type Locate = (part: string) => string;

/** Writers disagree on the byte order of a comment in UTF-16, so its first character decides. */
function commentOf(value: Buffer): string {
  const body = value.subarray(CHARSET_BYTES);
  if (value.toString("latin1", 0, CHARSET_BYTES) !== "UNICODE\0")
    return decodeText(value).replace(/^ASCII/, "");
  return new TextDecoder(body[0] < body[1] && body[0] < 0x20 ? "utf-16be" : "utf-16le").decode(body);
}

function textOf({ id, type, value }: Tag): string | undefined {
  if (WINDOWS_TEXT.has(id)) return value.toString("utf16le");
  if (id === TAG.userComment) return commentOf(value);
  return type === TYPE.ascii || type === TYPE.utf8 ? decodeText(value) : undefined;
}

/** A camera's own data is settings, but it may include a larger preview. */
function readSettings(parts: Parts, at: Locate, data: Buffer): void {
  const start = data.indexOf(JPEG_START);
  if (start >= 0 && JPEG_HEADER.test(data.toString("hex", start, start + 4)))
    parts.previews.push({ location: at("a preview in the EXIF data"), bytes: data.subarray(start) });
  readStrings(parts, at("EXIF metadata"), data);
}

function readValue(parts: Parts, location: string, tag: Tag): void {
  const text = textOf(tag)
    ?.replace(/^\0{1,8}|\0{2,}|\0$/g, "\n")
    .trim();
  if (text !== undefined && isReadable(text)) {
    if (!DATE.test(text)) parts.addText({ location, kind: "metadata" }, text);
  } else if (text !== undefined || tag.type === TYPE.byte || tag.type === TYPE.undefined) {
    readUnknown(parts, location, tag.value);
  }
}

function readTag(parts: Parts, at: Locate, tag: Tag): void {
  const { id, value } = tag;
  if (id === TAG.xmp) readMarkup(parts, value, { location: at("XMP metadata"), kind: "metadata" });
  else if (id === TAG.iptc) readIptc(parts, at("IPTC metadata"), value);
  else if (id === TAG.photoshop) readPhotoshop(parts, at, value);
  else if (id === TAG.makerNote) readSettings(parts, at, value);
  else if (id === TAG.furtherImages)
    parts.addUnread(at("a further image in the TIFF data"), "unread-picture");
  else if (PALETTES.has(id) && value.length <= LARGEST_PALETTE)
    readStrings(parts, at("EXIF metadata"), value);
  else if (!STRUCTURE.has(id)) readValue(parts, at("EXIF metadata"), tag);
}

/** Accounts for EXIF data or, with `isFile`, for a whole TIFF file, whose images are its pages. */
export function readExif(parts: Parts, at: Locate, data: Buffer, { isFile = false } = {}): void {
  if (!isTiff(data)) {
    readUnknown(parts, at("EXIF metadata"), data);
    return;
  }
  const directories = new TiffDirectories(data);
  const areReduced: boolean[] = [];
  for (const tags of directories.all()) {
    const numbersOf = (id: number): number[] => tags.find((tag) => tag.id === id)?.numbers() ?? [];
    for (const tag of tags) readTag(parts, at, tag);
    if (numbersOf(TAG.imageWidth).length > 0) areReduced.push(numbersOf(TAG.subfileType)[0] === REDUCED);
    const location = at("the EXIF thumbnail");
    for (const [offsets, lengths] of PIXELS.map((ids) => ids.map(numbersOf))) {
      const strips = offsets.map((offset, index) => directories.claim(offset, lengths[index] ?? 0));
      if (!isFile && strips.some(({ length }) => length > 0) && numbersOf(TAG.thumbnail).length === 0)
        parts.addUnread(location, "unread-picture");
    }
    const [[start = 0], [length = 0]] = [numbersOf(TAG.thumbnail), numbersOf(TAG.thumbnailLength)];
    const bytes = directories.claim(start, length);
    // In an old TIFF, these tags give the page itself.
    if (!isFile && bytes.length > 0) parts.previews.push({ location, bytes });
  }
  // An editor may leave the smaller copies of the first picture as they were.
  for (let frame = 1; isFile && !areReduced[0] && areReduced[frame]; frame++)
    parts.previews.push({ location: at(`smaller copy ${frame}`), bytes: data, frame });
  for (const gap of directories.unclaimed()) {
    if (isFile) readUnknown(parts, at("unused bytes"), gap);
    else readSettings(parts, at, gap);
  }
}
