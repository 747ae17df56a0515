import { inflateRawSync } from "node:zlib";
import type { PDFObject } from "mupdf";
import { endsWithFlush } from "../syntax/unclosed-stream.ts";
import { captureWarnings } from "./internals/engine.ts";
import { isStreamDamage } from "./internals/engine-warnings.ts";

const ZLIB_HEADER = 2;
const LINE_ENDS = Buffer.from("\r\n");

/** Where a page and its forms keep the streams that paint. */
const PAINTING_KEYS = ["Contents", "Resources", "XObject", "Pattern", "Annots", "AP", "N", "SMask"];
const NAMED_LISTS = ["XObject", "Pattern", "N"];

function* paintingStreams(object: PDFObject, key: string, seen: Set<number>): Generator<PDFObject> {
  if (object.isNull()) return;
  if (object.isIndirect() && seen.size === seen.add(object.asIndirect()).size) return;
  if (object.isStream()) yield object;
  const children: [PDFObject, string][] = [];
  const isList = object.isArray() || (NAMED_LISTS.includes(key) && !object.isStream());
  object.forEach((child, name) => {
    if (isList || PAINTING_KEYS.includes(String(name))) children.push([child, isList ? "" : String(name)]);
  });
  for (const [child, name] of children) yield* paintingStreams(child, name, seen);
}

/** Some writers leave off the checksum or the closing block, after all of the data. Some write nothing for no data. */
function lacksOnlyItsEnd(stream: PDFObject): boolean {
  const raw = stream.readRawStream();
  const data = Buffer.from(raw.asUint8Array());
  raw.destroy();
  if (data.every((byte) => LINE_ENDS.includes(byte))) return true;
  if (!endsWithFlush(data)) inflateRawSync(data.subarray(ZLIB_HEADER));
  return true;
}

function isLost(stream: PDFObject): boolean {
  let isDamaged = false;
  const onWarning = (message: string): void => {
    isDamaged ||= isStreamDamage(message);
  };
  try {
    captureWarnings(onWarning, () => stream.readStream().destroy());
    return isDamaged && !lacksOnlyItsEnd(stream);
  } catch {
    return true;
  }
}

/** Whether any stream that paints part of this page cannot be fully decoded. */
export function hasLostStream(page: PDFObject): boolean {
  const seen = new Set<number>();
  return [
    ...paintingStreams(page, "", seen),
    ...paintingStreams(page.getInheritable("Resources"), "", seen),
  ].some(isLost);
}
