// Type 1 fonts (Adobe Type 1 Font Format): clear text, then an encrypted part with the glyphs, then a trailer.
import { integerOf } from "./cff-syntax.ts";
import type { Subset } from "./subset.ts";

const KEY = { eexec: 55665, charstring: 4330 };
/** Each encrypted text starts with this many random bytes, unless `/lenIV` says otherwise. */
const LEAD = 4;
const SEGMENT = { mark: 0x80, header: 6, last: 3 };
const TRAILER = `${`${"0".repeat(64)}\n`.repeat(8)}cleartomark\n`;
const MISSING = ".notdef";
const CHARSTRINGS = /\/CharStrings\s+\d+\s+dict\s+dup\s+begin\s*/;
const ENCODING = /\/Encoding\s+(?:StandardEncoding|\d+\s+array|\[).*?\bdef\b/s;
/** The standard encoding's accents, from code 193. */
const ACCENTS =
  "grave acute circumflex tilde macron breve dotaccent dieresis - ring cedilla - hungarumlaut ogonek caron".split(
    " ",
  );
const STANDARD_NAMES = new Map([
  ...ACCENTS.map((name, at): [number, string] => [193 + at, name]),
  [245, "dotlessi"],
]);
const SEAC = "0c06";

function crypt(data: Buffer, key: number, isEncrypting = false): Buffer {
  let state = key;
  return Buffer.from(
    data.map((byte) => {
      const other = byte ^ (state >> 8);
      state = (((isEncrypting ? other : byte) + state) * 52845 + 22719) % 2 ** 16;
      return other;
    }),
  );
}

/** Some producers embed a PFB file as it is. */
function withoutSegmentHeaders(data: Buffer): Buffer {
  const bodies: Buffer[] = [];
  for (let at = 0; data[at] === SEGMENT.mark && data[at + 1] !== SEGMENT.last; ) {
    const start = at + SEGMENT.header;
    at = start + data.readUInt32LE(at + 2);
    bodies.push(data.subarray(start, at));
  }
  return bodies.length > 0 ? Buffer.concat(bodies) : data;
}

interface Entry {
  name: string;
  charstring: string;
  /** All that follows its name. */
  source: string;
}

/** In the order of the glyphs' indexes, where the missing-glyph symbol changes places with the first. */
function readEntries(text: string, start: number): { entries: Entry[]; end: number } {
  const entries: Entry[] = [];
  const [head, tail] = [/\/(\S+)(\s+(\d+)\s+\S+\s)/y, /\s*(?:noaccess\s+)?[^\s/]+\s*/y];
  let end = start;
  for (head.lastIndex = end; ; head.lastIndex = end) {
    const match = head.exec(text);
    if (!match) break;
    const charstring = text.slice(head.lastIndex, head.lastIndex + Number(match[3]));
    tail.lastIndex = head.lastIndex + charstring.length;
    entries.push({
      name: match[1],
      charstring,
      source: `${match[2]}${charstring}${tail.exec(text)?.[0].trimEnd()}\n`,
    });
    end = tail.lastIndex || text.length;
  }
  const missing = entries.findIndex(({ name }) => name === MISSING);
  if (missing < 0) throw new Error("The glyphs cannot be read.");
  [entries[0], entries[missing]] = [entries[missing], entries[0]];
  return { entries, end };
}

/** The names of the letter and the accent that an accented glyph is made of. */
function partsOf({ charstring }: Entry, lead: number): string[] {
  const bytes = Buffer.from(charstring, "latin1");
  const code = lead < 0 ? bytes : crypt(bytes, KEY.charstring).subarray(lead);
  const numbers: number[] = [];
  for (let at = 0; at < code.length; at++) {
    if (code.toString("hex", at, at + 2) === SEAC)
      return numbers.slice(-2).map((part) => STANDARD_NAMES.get(part) ?? String.fromCharCode(part));
    if (code[at] < 32) continue;
    numbers.push(integerOf(code.subarray(at)));
    at += code[at] === 255 ? 4 : Number(code[at] > 246);
  }
  return [];
}

/** The three parts of a Type 1 font with only these glyphs. Throws if the old one is damaged. */
export function subsetType1(data: Buffer, { glyphs, rename }: Subset): Buffer[] {
  const whole = withoutSegmentHeaders(data).toString("latin1");
  const [clear = ""] = /^.*?currentfile\s+eexec[ \t\r\n]+/s.exec(whole) ?? [];
  const rest = whole.slice(clear.length);
  const cipher = /^[\da-f]{4}/i.test(rest)
    ? Buffer.from(rest.replace(/\s/g, ""), "hex")
    : Buffer.from(rest, "latin1");
  const text = crypt(cipher, KEY.eexec).toString("latin1");
  const opening = CHARSTRINGS.exec(text);
  if (!opening || !ENCODING.test(clear)) throw new Error("The glyphs cannot be found.");
  const { entries, end } = readEntries(text, opening.index + opening[0].length);
  const [closing] = /^.*?closefile/s.exec(text.slice(end)) ?? [];
  if (!closing || CHARSTRINGS.test(closing)) throw new Error("The font does not end after its glyphs.");
  const lead = Number(/\/lenIV\s+(-?\d+)/.exec(text)?.[1] ?? LEAD);

  const kept = new Map([[MISSING, entries[0]]]);
  const codes = glyphs.map(({ glyph, code }) => {
    const name = rename(entries[glyph].name, code);
    kept.set(name, entries[glyph]);
    const parts = partsOf(entries[glyph], lead);
    for (const part of entries) if (parts.includes(part.name)) kept.set(part.name, part);
    return `dup ${code} /${name} put\n`;
  });
  const encoding = `/Encoding 256 array\n0 1 255 {1 index exch /.notdef put} for\n${codes.join("")}readonly def`;
  const charstrings = [...kept].map(([name, { source }]) => `/${name}${source}`).join("");
  const secret = `${text.slice(0, opening.index)}/CharStrings ${kept.size} dict dup begin\n${charstrings}${closing}\n`;
  return [
    Buffer.from(
      clear.replace(ENCODING, () => encoding),
      "latin1",
    ),
    crypt(Buffer.from(secret, "latin1"), KEY.eexec, true),
    Buffer.from(TRAILER),
  ];
}
