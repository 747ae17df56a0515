import { findDefinitions } from "../../../objects/revisions.ts";
import { parser } from "../engine/engine.ts";
import type { Stream, XRef, XRefEntry } from "../engine/parser-types.ts";

/** Enough for `1234567 65535 obj`. */
const HEADER = 20;

const definitions = new WeakMap<XRef, Map<number, number>>();
const repaired = new WeakSet<XRef>();

/** Whether any object has been found by its header, and not by the file's own table. */
export const wasRepaired = (xref: XRef): boolean => repaired.has(xref);

/** Where the file last defines an object, counted as its table counts. */
function offsetOf(xref: XRef, number: number): number | undefined {
  const { bytes, start } = xref.stream;
  const offsets = definitions.get(xref) ?? findDefinitions(bytes.subarray(start));
  definitions.set(xref, offsets);
  return offsets.get(number);
}

/** The numbers that the table has, in order. There may be huge gaps between them. */
export const numbersOf = (xref: XRef): number[] => Object.keys(xref.entries).map(Number);

/** Null for an object that cannot be parsed. */
export function fetchNumber(xref: XRef, number: number, isClear = false): unknown {
  const entry = xref.getEntry(number);
  try {
    return entry && xref.fetch(parser.Ref.get(number, entry.uncompressed ? entry.gen : 0), isClear);
  } catch {
    return null;
  }
}

/** The numbers of the objects in an object stream, in order. */
function packedIn(stream: Stream): number[] {
  const header = Buffer.from(stream.getBytes().subarray(0, Number(stream.dict.get("First"))));
  return Array.from(header.toString("latin1").matchAll(/(\d+)\s+\d+/g), ([, number]) => Number(number));
}

/** pdf.js's repair knows a packed object only from a table, and prefers the oldest. The last in the file counts. */
function indexPacked(xref: XRef): void {
  const entries = numbersOf(xref).map((number) => ({ ...(xref.entries[number] as XRefEntry), number }));
  const plain = entries.filter(({ uncompressed }) => uncompressed);
  for (const { number, offset } of plain.sort((a, b) => a.offset - b.offset)) {
    const stream = fetchNumber(xref, number);
    if (!(stream instanceof parser.BaseStream) || !stream.dict.has("First")) continue;
    packedIn(stream).forEach((packed, index) => {
      const known = xref.entries[packed];
      if (!known?.uncompressed || known.offset < offset)
        xref.entries[packed] = { offset: number, gen: index };
    });
  }
  xref._cacheMap.clear();
  xref.root = xref.trailer.get("Root");
}

/** By default, pdf.js repairs a table only if the first or last page needs it. */
export function repairCrossReferences(): void {
  const { prototype } = parser.XRef;
  const { parse, fetchUncompressed } = prototype;
  prototype.parse = function (repair) {
    parse.call(this, repair);
    if (!repair) return;
    repaired.add(this);
    indexPacked(this);
  };
  prototype.fetchUncompressed = function (ref, entry, isPlain) {
    try {
      return fetchUncompressed.call(this, ref, entry, isPlain);
    } catch (error) {
      if ((error as Error).name !== "XRefEntryException") throw error;
      repaired.add(this);
      const offset = offsetOf(this, ref.num);
      if (offset === undefined) return null;
      const header = Buffer.from(this.stream.bytes.subarray(this.stream.start + offset).subarray(0, HEADER));
      const gen = Number(header.toString("latin1").split(" ")[1]);
      return fetchUncompressed.call(this, parser.Ref.get(ref.num, gen), { offset, gen }, isPlain);
    }
  };
}
