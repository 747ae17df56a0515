// Metafiles (EMF, WMF and LibreOffice's SVM): the pictures that applications make of pasted tables and embedded objects.

/** A metafile's text, and whether it also has bitmaps, which are not read. */
export interface Metafile {
  text: string;
  hasBitmap: boolean;
}

const EMF = { signatureAt: 40, signature: " EMF", recordHeader: 8, lengthAt: 44, offsetAt: 48, yAt: 40 };
const EMF_TEXT: Record<number, BufferEncoding | undefined> = { 83: "latin1", 84: "utf16le" };
const WMF = { placeable: "d7cdc69a", placeableBytes: 22, headerBytes: 18, recordHeader: 6 };
const SVM_SIGNATURE = "VCLMTF";
const WMF_TEXT_OUT = 0x0521;
const WMF_EXT_TEXT_OUT = 0x0a32;
/** With either of these options, a rectangle comes before the text. */
const OPAQUE_OR_CLIPPED = 0x6;
/** Any other record of this many bytes is taken to be a bitmap. An icon is smaller. */
const LARGE_RECORD = 16_384;

function readEmf(bytes: Buffer): Metafile {
  const found = { text: "", hasBitmap: false };
  let line: number | undefined;
  for (let at = 0, size = 0; at + EMF.recordHeader <= bytes.length; at += size) {
    size = bytes.readUInt32LE(at + 4);
    if (size < EMF.recordHeader) break;
    const record = bytes.subarray(at, at + size);
    const encoding = EMF_TEXT[record.readUInt32LE(0)];
    if (encoding && record.length >= EMF.offsetAt + 4) {
      const start = record.readUInt32LE(EMF.offsetAt);
      const length = record.readUInt32LE(EMF.lengthAt) * (encoding === "utf16le" ? 2 : 1);
      const y = record.readInt32LE(EMF.yAt);
      found.text += (y === line ? "\t" : "\n") + record.toString(encoding, start, start + length);
      line = y;
    } else found.hasBitmap ||= size >= LARGE_RECORD;
  }
  return found;
}

function readWmf(bytes: Buffer, first: number): Metafile {
  const found = { text: "", hasBitmap: false };
  for (let at = first, size = 0; at + WMF.recordHeader <= bytes.length; at += size) {
    size = bytes.readUInt32LE(at) * 2;
    if (size < WMF.recordHeader) break;
    const type = bytes.readUInt16LE(at + 4);
    const fields = bytes.subarray(at + WMF.recordHeader, at + size);
    const field = (index: number): number =>
      index * 2 + 2 <= fields.length ? fields.readUInt16LE(index * 2) : 0;
    const textAt = (start: number, length: number): string =>
      `\n${fields.toString("latin1", start, start + length)}`;
    if (type === WMF_TEXT_OUT) found.text += textAt(2, field(0));
    else if (type === WMF_EXT_TEXT_OUT) found.text += textAt(field(3) & OPAQUE_OR_CLIPPED ? 16 : 8, field(2));
    else found.hasBitmap ||= size >= LARGE_RECORD;
  }
  return found;
}

/** An SVM has its words in UTF-16, and each bitmap with the header of a BMP file. */
function readSvm(bytes: Buffer): Metafile {
  const data = bytes.toString("latin1");
  const words = (data.match(/(?:[ -~\xa0-\xff]\0){1,4096}/g) ?? []).map((run) => run.replaceAll("\0", ""));
  return { text: words.join("\n"), hasBitmap: /BM[\s\S]{4}\0{4}/.test(data) };
}

/** Nothing if the bytes are not a metafile. */
export function readMetafile(bytes: Buffer): Metafile | undefined {
  if (bytes.toString("latin1", EMF.signatureAt, EMF.signatureAt + 4) === EMF.signature) return readEmf(bytes);
  if (bytes.toString("latin1", 0, SVM_SIGNATURE.length) === SVM_SIGNATURE) return readSvm(bytes);
  const start = bytes.toString("hex", 0, 4);
  if (start === WMF.placeable) return readWmf(bytes, WMF.placeableBytes + WMF.headerBytes);
  return /^0[12]000900$/.test(start) ? readWmf(bytes, WMF.headerBytes) : undefined;
}
