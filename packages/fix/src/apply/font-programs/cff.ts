import { type Dict, integer, integerOf, readDict, readIndex, writeDict, writeIndex } from "./cff-syntax.ts";
import { flatten } from "./charstring.ts";
import { type Subset, uint16 } from "./subset.ts";

const KEY = {
  charset: 15,
  encoding: 16,
  charstrings: 17,
  private: 18,
  subroutines: 19,
  collection: 1230,
  cidCount: 1234,
  fonts: 1236,
  fontSelect: 1237,
};
/** The entries whose first operand names a string. The collection has two such. */
const STRING_KEYS = [0, 1, 2, 3, 4, 1200, 1221, 1222, 1238, KEY.collection];
/** A printer that has cached the old font would know it by these. */
const UNIQUE_IDS = [13, 14];
const STANDARD_STRINGS = 391;
/** The standard encoding gives these ranges of codes the standard strings, in order from 1. */
const STANDARD_CODES = [
  32, 126, 161, 175, 177, 180, 182, 189, 191, 191, 193, 200, 202, 203, 205, 208, 225, 225, 227, 227, 232, 235,
  241, 241, 245, 245, 248, 251,
].flatMap((low, at, ends) =>
  at % 2 ? [] : Array.from({ length: ends[at + 1] - low + 1 }, (_, i) => low + i),
);
/** Smaller offsets of a charset name a predefined one. */
const FIRST_OFFSET = 3;
const MAX_CODES = 255;
const HEADER = Buffer.of(1, 0, 4, 4);

const numbersIn = (dict: Dict, key: number): number[] => dict.get(key)?.map(integerOf) ?? [];

/** The string, or the CID, of each glyph. */
function readCharset(data: Buffer, start: number, count: number): number[] {
  if (start === 0) return Array.from({ length: count }, (_, glyph) => glyph);
  if (start < FIRST_OFFSET) throw new Error("Expert character sets are not supported.");
  const format = data[start];
  const names = [0];
  for (let at = start + 1; names.length < count; at += 2 + format) {
    const more = format === 0 ? 0 : data.readUIntBE(at + 2, format);
    for (let step = 0; step <= more; step++) names.push(data.readUInt16BE(at) + step);
  }
  return names;
}

/** Which of a CID-keyed font's dictionaries has a glyph's hints and subroutines. */
function fontOfGlyph(data: Buffer, start: number | undefined, glyph: number): number {
  if (start === undefined) return 0;
  if (data[start] === 0) return data[start + 1 + glyph];
  let at = start + 3;
  while (data.readUInt16BE(at + 3) <= glyph) at += 3;
  return data[at + 2];
}

function readPrivate(data: Buffer, font: Dict): { bytes: Buffer; subroutines: Buffer[] } {
  const [size = 0, start = 0] = numbersIn(font, KEY.private);
  const dict = readDict(data.subarray(start, start + size));
  const [offset] = numbersIn(dict, KEY.subroutines);
  dict.delete(KEY.subroutines);
  return { bytes: writeDict(dict), subroutines: offset ? readIndex(data, start + offset).items : [] };
}

/** Keeps only the strings that are asked for, since the others name the removed glyphs. */
class Strings {
  readonly #old: readonly Buffer[];
  readonly #kept: string[] = [];

  constructor(old: readonly Buffer[]) {
    this.#old = old;
  }

  keep(id: number, rename = (text: string): string => text): number {
    if (id < STANDARD_STRINGS) return id;
    const text = rename(this.#old[id - STANDARD_STRINGS]?.toString("latin1") ?? "");
    if (!this.#kept.includes(text)) this.#kept.push(text);
    return STANDARD_STRINGS + this.#kept.indexOf(text);
  }

  keepIn(dict: Dict): void {
    for (const [key, operands] of dict) {
      const count = key === KEY.collection ? 2 : Number(STRING_KEYS.includes(key));
      for (const [at, id] of operands.slice(0, count).entries())
        operands[at] = integer(this.keep(integerOf(id)));
    }
  }

  write(): Buffer {
    return writeIndex(this.#kept.map((text) => Buffer.from(text, "latin1")));
  }
}

/** `sections` and the private dictionaries follow the strings, and the dictionaries get their offsets. */
function writeFont(
  name: Buffer,
  top: Dict,
  strings: Buffer,
  sections: Map<number, Buffer>,
  fonts: Font[],
): Buffer {
  const write = (): Buffer => {
    const parts = [HEADER, writeIndex([name]), writeIndex([writeDict(top)]), strings, writeIndex([])];
    const place = (bytes: Buffer): Buffer => {
      parts.push(bytes);
      return integer(parts.reduce((sum, part) => sum + part.length, -bytes.length));
    };
    for (const { dict, bytes } of fonts) dict.set(KEY.private, [integer(bytes.length), place(bytes)]);
    if (top.has(KEY.fonts)) top.set(KEY.fonts, [place(writeIndex(fonts.map(({ dict }) => writeDict(dict))))]);
    for (const [key, bytes] of sections) top.set(key, [place(bytes)]);
    return Buffer.concat(parts);
  };
  // The first pass gives the top dictionary its final size, and the second its final offsets.
  write();
  write();
  return write();
}

type Font = ReturnType<typeof readPrivate> & { dict: Dict };

/** A CFF font with only these glyphs, and their hints. Throws if the old one is damaged. */
export function subsetCff(data: Buffer, subset: Subset): Buffer {
  const names = readIndex(data, data[2]);
  const tops = readIndex(data, names.end);
  const oldStrings = readIndex(data, tops.end);
  const global = readIndex(data, oldStrings.end).items;
  const top = readDict(tops.items[0]);
  const isCid = top.has(KEY.collection);
  const { glyphs, isSimple } = subset;
  // Without CIDs of its own, a glyph of a composite font is selected by its index.
  const isSelectable = isSimple
    ? !isCid && glyphs.length <= MAX_CODES
    : isCid || glyphs.every(({ code }, at) => code === at + 1);
  if (!isSelectable) throw new Error("The program does not fit its font.");
  const charstrings = readIndex(data, numbersIn(top, KEY.charstrings)[0]).items;
  const charset = readCharset(data, numbersIn(top, KEY.charset)[0] ?? 0, charstrings.length);
  const dicts = isCid ? readIndex(data, numbersIn(top, KEY.fonts)[0]).items.map(readDict) : [top];
  const fonts = dicts.map((dict): Font => ({ dict, ...readPrivate(data, dict) }));
  const strings = new Strings(oldStrings.items);
  for (const dict of new Set([top, ...dicts])) strings.keepIn(dict);

  const order = [{ glyph: 0, code: 0 }, ...glyphs];
  const [outlines, ids, selected] = [[] as Buffer[], [] as number[], [] as number[]];
  for (const { glyph, code } of order) {
    const font = fontOfGlyph(data, numbersIn(top, KEY.fontSelect)[0], glyph);
    const { bytes, parts } = flatten(charstrings[glyph], fonts[font].subroutines, global);
    for (const part of isCid ? [] : parts.map((one) => charset.indexOf(STANDARD_CODES.indexOf(one) + 1)))
      if (part > 0 && !order.some((known) => known.glyph === part)) order.push({ glyph: part, code: 0 });
    outlines.push(bytes);
    ids.push(isCid ? code : strings.keep(charset[glyph], (name) => subset.rename(name, code)));
    selected.push(font);
  }
  const sections = new Map<number, Buffer>([
    [KEY.charset, Buffer.concat([Buffer.of(0), uint16(...ids.slice(1))])],
  ]);
  if (isSimple) sections.set(KEY.encoding, Buffer.of(0, glyphs.length, ...glyphs.map(({ code }) => code)));
  if (isCid) sections.set(KEY.fontSelect, Buffer.from([0, ...selected]));
  if (isCid) top.set(KEY.cidCount, [integer(Math.max(...ids) + 1)]);
  for (const key of [...UNIQUE_IDS, KEY.encoding, KEY.private]) top.delete(key);
  return writeFont(
    names.items[0],
    top,
    strings.write(),
    sections.set(KEY.charstrings, writeIndex(outlines)),
    fonts,
  );
}
