import { asBuffer } from "@redact-audit/backends/bytes/buffer";

/** In bytes. Leaving out a shorter stream saves next to nothing. */
const LARGE = 65_536;
/** A stream's dictionary is looked for in this many bytes before its data. */
const DICTIONARY_REACH = 4096;
const [OPENING, CLOSING] = [">>\nstream\n", "\nendstream\n"];

/**
 * A copy of a PDF that mupdf wrote, for a reader of glyphs. It has zeros for the data of large pictures and
 * attachments. Those are most of a large file, and zeros that are never touched take no memory.
 */
export function withoutPictures(bytes: Uint8Array): ArrayBuffer {
  const file = asBuffer(bytes);
  const copy = new Uint8Array(file.length);
  let copied = 0;
  for (let at = file.indexOf(OPENING); at >= 0; at = file.indexOf(OPENING, Math.max(copied, at + 1))) {
    const start = at + OPENING.length;
    const before = file.toString("latin1", Math.max(copied, at - DICTIONARY_REACH), at);
    const dictionary = before.slice(before.lastIndexOf(" obj\n") + 1);
    const end = start + Number(/\/Length (\d+)/.exec(dictionary)?.[1] ?? 0);
    if (end - start < LARGE || !/\/Subtype\/Image\b|\/Type\/EmbeddedFile\b/.test(dictionary)) continue;
    if (file.toString("latin1", end, end + CLOSING.length) !== CLOSING) continue;
    copy.set(file.subarray(copied, start), copied);
    copied = end;
  }
  copy.set(file.subarray(copied), copied);
  return copy.buffer;
}
