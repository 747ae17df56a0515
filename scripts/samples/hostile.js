// Files that would exhaust time or memory, each in a different way.
import { constants, deflateRawSync } from "node:zlib";
import { buildPdf } from "../../dist/testing.js";

const MEGABYTE = 2 ** 20;

/** A content stream of `megabytes` of spaces. A fully flushed block stands alone, so one can be repeated. */
export function decompressionBomb(megabytes) {
  const block = deflateRawSync(Buffer.alloc(MEGABYTE, " "), { finishFlush: constants.Z_FULL_FLUSH });
  const [header, end] = [Buffer.from([0x78, 0x9c]), Buffer.from([3, 0, 0, 0, 0, 0])];
  const data = Buffer.concat([header, ...Array(megabytes).fill(block), end]);
  return buildPdf((page, pdf) => {
    const form = pdf.objects.addStream("/Subtype /Form /BBox [0 0 9 9] /Filter /FlateDecode", data);
    page.raw(`${page.resource("XObject", form)} Do`);
  });
}

export const hugeImage = (side) =>
  buildPdf((page, pdf) => {
    const entries = `/Subtype /Image /Width ${side} /Height ${side} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
    page.place(pdf.objects.addStream(entries, "\0"), [0, 0, 612, 792]);
  });

/** Forms `depth` deep, each of which runs the next ten times. */
export const explodingForms = (depth) =>
  buildPdf((page, pdf) => {
    const form = (resources, content) =>
      pdf.objects.addStream(`/Subtype /Form /BBox [0 0 9 9] /Resources << ${resources} >>`, content);
    let inner = form("", "0 0 1 1 re f");
    for (let level = 1; level < depth; level++)
      inner = form(`/XObject << /F ${inner} >>`, "/F Do ".repeat(10));
    page.raw(`${page.resource("XObject", inner)} Do`);
  });

export const loopingPages = () =>
  Buffer.from(
    Buffer.from(buildPdf(() => {}))
      .toString("latin1")
      .replace("/Kids [2 0 R]", "/Kids [1 0 R]"),
    "latin1",
  );
