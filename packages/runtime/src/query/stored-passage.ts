import { deflateRawSync, inflateRawSync } from "node:zlib";
import { BOX_SIDES, type Passage } from "@redact-audit/analysis/extract/passage";
import { searchKey } from "./search-key.ts";

/** A passage as an index holds it. */
export interface StoredPassage {
  /** All but its boxes. JSON keeps the null characters and lone surrogates that SQLite's text would not. */
  json: string;
  boxes: Uint8Array | null;
  key: string;
}

const NUMBER_BYTES = Int32Array.BYTES_PER_ELEMENT;

/** Each side is stored as its step from the box before, since those repeat and so compress well. */
function packBoxes(boxes: Int32Array): Uint8Array {
  const bytes = Buffer.alloc(boxes.byteLength);
  for (let at = 0; at < boxes.length; at++)
    bytes.writeInt32LE((boxes[at] - (at < BOX_SIDES ? 0 : boxes[at - BOX_SIDES])) | 0, at * NUMBER_BYTES);
  return deflateRawSync(bytes, { level: 1 });
}

export function unpackBoxes(packed: Uint8Array): Int32Array {
  const bytes = inflateRawSync(packed);
  const boxes = new Int32Array(bytes.length / NUMBER_BYTES);
  for (let at = 0; at < boxes.length; at++)
    boxes[at] = bytes.readInt32LE(at * NUMBER_BYTES) + (at < BOX_SIDES ? 0 : boxes[at - BOX_SIDES]);
  return boxes;
}

export const packPassage = ({ boxes, ...rest }: Passage): StoredPassage => ({
  json: JSON.stringify(rest),
  boxes: boxes ? packBoxes(boxes) : null,
  key: searchKey(rest.text),
});
