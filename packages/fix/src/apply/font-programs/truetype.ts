import { type Subset, uint16, uint32 } from "./subset.ts";

/** The tables that say nothing about single glyphs. All others are written again, or dropped. */
const SHARED = ["head", "hhea", "maxp", "cvt ", "fpgm", "prep", "gasp", "name", "OS/2"];
const DIRECTORY = { start: 12, entry: 16 };
/** Offsets within tables. */
const HEAD = { checksum: 8, locaFormat: 50 };
const HHEA_METRICS = 34;
const MAXP_GLYPHS = 4;
const OS2_CHARACTER_RANGE = 64;
const GLYPH_HEADER = 10;
/** The flags of a composite glyph's component. */
const PART = { wordArguments: 1, scale: 8, more: 0x20, xyScale: 0x40, matrix: 0x80 };
/** Windows puts a symbolic font's codes here. */
const SYMBOLS = 0xf000;
const CODES = 256;
const WHOLE_FILE_CHECKSUM = 0xb1b0afba;
/** Version 3, which has no glyph names. */
const POST = Buffer.concat([uint16(3), Buffer.alloc(30)]);

const padded = (data: Buffer): Buffer => Buffer.concat([data], 4 * Math.ceil(data.length / 4));

/** The tables of a TrueType or OpenType font, or of the first font in a collection. */
export function tablesOf(font: Buffer): Map<string, Buffer> {
  const start = font.toString("latin1", 0, 4) === "ttcf" ? font.readUInt32BE(DIRECTORY.start) : 0;
  const tables = new Map<string, Buffer>();
  for (let index = 0; index < font.readUInt16BE(start + 4); index++) {
    const at = start + DIRECTORY.start + index * DIRECTORY.entry;
    const offset = font.readUInt32BE(at + 8);
    tables.set(
      font.toString("latin1", at, at + 4),
      font.subarray(offset, offset + font.readUInt32BE(at + 12)),
    );
  }
  return tables;
}

function checksumOf(data: Buffer): number {
  let sum = 0;
  for (let at = 0; at < data.length; at += 4) sum = (sum + data.readUInt32BE(at)) >>> 0;
  return sum;
}

function writeTables(tables: ReadonlyMap<string, Buffer>): Buffer {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const power = Math.floor(Math.log2(sorted.length));
  const range = DIRECTORY.entry * 2 ** power;
  const directory = [uint16(1, 0, sorted.length, range, power, DIRECTORY.entry * sorted.length - range)];
  const bodies = sorted.map(([, data]) => padded(data));
  let offset = DIRECTORY.start + DIRECTORY.entry * sorted.length;
  for (const [index, [tag, data]] of sorted.entries()) {
    directory.push(Buffer.from(tag, "latin1"), uint32(checksumOf(bodies[index]), offset, data.length));
    offset += bodies[index].length;
  }
  const font = Buffer.concat([...directory, ...bodies]);
  tablesOf(font)
    .get("head")
    ?.writeUInt32BE((WHOLE_FILE_CHECKSUM - checksumOf(font)) >>> 0, HEAD.checksum);
  return font;
}

/** The two subtables through which viewers read a symbolic font: Macintosh Roman and Windows Symbol. */
function writeCmap({ glyphs }: Subset): Buffer {
  const byCode = new Array<number>(CODES).fill(0);
  for (const [index, { code }] of glyphs.entries()) byCode[code] = index + 1;
  const mac = uint16(6, 10 + 2 * CODES, 0, 0, CODES, ...byCode);
  // The ends, a reserved word, the starts, the deltas and the offsets of one range and the closing one.
  const ranges = [SYMBOLS + CODES - 1, 0xffff, 0, SYMBOLS, 0xffff, 0, 1, 4, 0];
  const windows = uint16(4, 32 + 2 * CODES, 0, 4, 4, 1, 0, ...ranges, ...byCode);
  return Buffer.concat([uint16(0, 2, 1, 0), uint32(20), uint16(3, 0), uint32(20 + mac.length), mac, windows]);
}

/** Points a composite glyph at the new places of its parts, and adds those to `order` if they are new. */
function renumberParts(outline: Buffer, order: number[]): void {
  if (outline.length < GLYPH_HEADER || outline.readInt16BE(0) >= 0) return;
  for (let at = GLYPH_HEADER, flags = PART.more; flags & PART.more; ) {
    flags = outline.readUInt16BE(at);
    const part = outline.readUInt16BE(at + 2);
    if (!order.includes(part)) order.push(part);
    outline.writeUInt16BE(order.indexOf(part), at + 2);
    at += flags & PART.wordArguments ? 8 : 6;
    at += flags & PART.scale ? 2 : flags & PART.xyScale ? 4 : flags & PART.matrix ? 8 : 0;
  }
}

/** A TrueType font with only these glyphs, and their hints. Throws if the old one is damaged. */
export function subsetTrueType(old: ReadonlyMap<string, Buffer>, subset: Subset): Buffer {
  const tables = new Map<string, Buffer>();
  for (const [tag, data] of old) if (SHARED.includes(tag)) tables.set(tag, Buffer.from(data));
  const [head, hhea, maxp] = SHARED.map((tag) => tables.get(tag));
  const [loca, glyf, hmtx] = ["loca", "glyf", "hmtx"].map((tag) => old.get(tag));
  if (!head || !hhea || !maxp || !loca || !glyf || !hmtx) throw new Error("A required table is missing.");
  // Producers cut these tables short, and viewers read what is missing as zero.
  const wordOf = (table: Buffer, index: number): number =>
    2 * index + 2 <= table.length ? table.readUInt16BE(2 * index) : 0;
  const isLong = head.readUInt16BE(HEAD.locaFormat) !== 0;
  const offsetOf = (glyph: number): number =>
    isLong ? wordOf(loca, 2 * glyph) * 2 ** 16 + wordOf(loca, 2 * glyph + 1) : 2 * wordOf(loca, glyph);
  const full = hhea.readUInt16BE(HHEA_METRICS);
  const order = [0, ...subset.glyphs.map(({ glyph }) => glyph)];
  const [outlines, metrics, offsets] = [[] as Buffer[], [] as Buffer[], [0]];
  for (const glyph of order) {
    const outline = padded(glyf.subarray(offsetOf(glyph), offsetOf(glyph + 1)));
    renumberParts(outline, order);
    offsets.push(offsets[outlines.length] + outline.length);
    outlines.push(outline);
    const bearing = wordOf(hmtx, glyph < full ? 2 * glyph + 1 : full + glyph);
    metrics.push(uint16(wordOf(hmtx, 2 * Math.max(0, Math.min(glyph, full - 1))), bearing));
  }
  head.writeUInt32BE(0, HEAD.checksum);
  head.writeUInt16BE(1, HEAD.locaFormat);
  hhea.writeUInt16BE(order.length, HHEA_METRICS);
  maxp.writeUInt16BE(order.length, MAXP_GLYPHS);
  uint16(0, 0xffff).copy(tables.get("OS/2")?.subarray(OS2_CHARACTER_RANGE) ?? Buffer.alloc(0));
  // Some viewers take an empty table for a missing one.
  tables.set("glyf", Buffer.concat([...outlines, Buffer.alloc(4)]));
  tables.set("loca", Buffer.concat(offsets.map((offset) => uint32(offset))));
  tables.set("hmtx", Buffer.concat(metrics)).set("post", POST);
  if (subset.isSimple) tables.set("cmap", writeCmap(subset));
  return writeTables(tables);
}
