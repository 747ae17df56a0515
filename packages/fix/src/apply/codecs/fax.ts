import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import type { Samples } from "../../model/outlines.ts";

/** The byte after every so many is enough to tell which color the paper has. */
const SAMPLING = 61;

/** Encodes one-bit samples as a Group 4 fax. Its codes suit white paper, so `blackIs1` makes the commoner bit white. */
export function encodeFax({ data, width, height }: Samples): { data: Buffer; blackIs1: boolean } {
  let lead = 0;
  for (let at = 0; at < data.length; at += SAMPLING) lead += data[at] & 0x80 ? -1 : 1;
  const blackIs1 = lead > 0;
  const rows = data.subarray(0, Math.ceil(width / 8) * height);
  // mupdf offers its encoder only by saving a file that has such an image.
  const scratch = new mupdf.PDFDocument();
  const buffer = new mupdf.Buffer(blackIs1 ? rows.map((byte) => ~byte) : rows);
  try {
    scratch.addStream(buffer, { Subtype: "Image", ImageMask: true, Width: width, Height: height });
    const saved = scratch.saveToBuffer("compress");
    const file = Buffer.from(saved.asUint8Array());
    saved.destroy();
    const start = file.indexOf("stream\n") + "stream\n".length;
    return { data: file.subarray(start, file.lastIndexOf("\nendstream")), blackIs1 };
  } finally {
    buffer.destroy();
    scratch.destroy();
  }
}
