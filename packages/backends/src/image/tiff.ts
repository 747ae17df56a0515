import { deflateSync } from "node:zlib";
import { asBuffer } from "../bytes/buffer.ts";
import type { Bitmap } from "./bitmap.ts";

const [SHORT, LONG, RATIONAL] = [3, 4, 5];
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;
const [GROUP_4, DEFLATE] = [4, 8];
const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB] = [0, 1, 2];
/** Room, before a page's strip, for its resolution and for the depth of each of three channels. */
const VALUES_BYTES = 16;
const USUAL_RESOLUTION = 72;

/** A page whose pixels are compressed. */
export interface TiffPage extends Omit<Bitmap, "data"> {
  strip: Uint8Array;
  /** Set if the strip is a Group 4 fax, and not deflated bytes. `inverted` says that its white codes are for black. */
  fax?: { inverted: boolean };
}

export const deflatedPage = ({ data, ...page }: Bitmap): TiffPage => ({ ...page, strip: deflateSync(data) });

/** A TIFF with one strip per page. sharp writes several pages only if they are all of one size. */
export function writeTiff(pages: readonly TiffPage[]): Buffer {
  const parts: Buffer[] = [Buffer.from("II*\0\0\0\0\0", "latin1")];
  let offset = HEADER_BYTES;
  for (const { width, height, channels, strip, fax, resolution = USUAL_RESOLUTION } of pages) {
    const values = Buffer.alloc(VALUES_BYTES);
    [Math.round(resolution), 1, 0x80008, 8].forEach((value, at) => void values.writeUInt32LE(value, at * 4));
    const padding = Buffer.alloc(strip.length % 2);
    const entries = [
      [256, LONG, 1, width],
      [257, LONG, 1, height],
      [258, SHORT, channels, fax ? 1 : channels === 1 ? 8 : offset + 8],
      [259, SHORT, 1, fax ? GROUP_4 : DEFLATE],
      [262, SHORT, 1, fax?.inverted === false ? WHITE_IS_ZERO : channels === 1 ? BLACK_IS_ZERO : RGB],
      [273, LONG, 1, offset + VALUES_BYTES],
      [277, SHORT, 1, channels],
      [278, LONG, 1, height],
      [279, LONG, 1, strip.length],
      [282, RATIONAL, 1, offset],
      [283, RATIONAL, 1, offset],
    ];
    const directory = Buffer.alloc(2 + entries.length * ENTRY_BYTES + 4);
    let at = directory.writeUInt16LE(entries.length);
    for (const [tag, type, count, value] of entries) {
      at = directory.writeUInt16LE(type, directory.writeUInt16LE(tag, at));
      at = directory.writeUInt32LE(value, directory.writeUInt32LE(count, at));
    }
    offset += VALUES_BYTES + strip.length + padding.length;
    // The header, like each directory, ends with the place of the next directory.
    const last = parts[parts.length - 1];
    last.writeUInt32LE(offset, last.length - 4);
    parts.push(values, asBuffer(strip), padding, directory);
    offset += directory.length;
  }
  return Buffer.concat(parts);
}
