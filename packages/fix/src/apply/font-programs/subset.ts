/** A glyph that a rebuilt font keeps. The list's order is the new order, after the missing-glyph symbol. */
interface KeptGlyph {
  /** Its index in the old program. */
  glyph: number;
  /** What selects it in the new one: a character code in a simple font, or a CID. */
  code: number;
}

export interface Subset {
  glyphs: readonly KeptGlyph[];
  isSimple: boolean;
  /** A name such as "g7" may tell in which order the document first used the glyphs. */
  rename(name: string, code: number): string;
}

export function uint16(...values: number[]): Buffer {
  const bytes = Buffer.alloc(2 * values.length);
  for (const [at, value] of values.entries()) bytes.writeUInt16BE(value & 0xffff, 2 * at);
  return bytes;
}

export const uint32 = (...values: number[]): Buffer =>
  Buffer.concat(values.map((value) => uint16(value >>> 16, value)));
