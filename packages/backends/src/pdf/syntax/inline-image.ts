import { nameOf, type Operand } from "./operands.ts";

type Entries = Map<string, Operand>;

const CHANNELS: Record<string, number> = { RGB: 3, DeviceRGB: 3, CMYK: 4, DeviceCMYK: 4 };
/** What closes the data of each filter that has an end marker. */
const END_MARKERS: [RegExp, string][] = [
  [/^(?:A85|ASCII85Decode)$/, "~>"],
  [/^(?:AHx|ASCIIHexDecode)$/, ">"],
  [/^DCT/, "\xff\xd9"],
];
const END_OPERATOR = /[\0\t\n\f\r ]*EI(?![^\0\t\n\f\r /<%])/y;
/** Binary data can spell EI by chance, so the real one must be followed by text or by a likely operator. */
const LIKELY_END =
  /EI(?=$|[\0\t\n\f\r /<%](?:[\t\n\f\r -~]{15}|[\0\t\n\f\r -~]{0,15}$|\s{0,15}(?:[Qq]|[BE]T)\s))/g;

/** The earliest offset at which the data can end. A color space that the page names counts as one channel. */
function earliestEnd(content: string, start: number, entries: Entries): number {
  const entry = (short: string, long: string): Operand | undefined => entries.get(short) ?? entries.get(long);
  const size = (short: string, long: string): number =>
    Math.max(0, Math.floor(Number(entry(short, long) ?? 1))) || 0;
  const [filter] = [entry("F", "Filter") ?? []].flat();
  if (filter === undefined) {
    const bits = size("BPC", "BitsPerComponent") * (CHANNELS[nameOf(entry("CS", "ColorSpace"))] ?? 1);
    return start + (Math.ceil((size("W", "Width") * bits) / 8) * size("H", "Height") || 0);
  }
  const marker = END_MARKERS.find(([name]) => name.test(nameOf(filter)))?.[1];
  const found = marker ? content.indexOf(marker, start) : -1;
  // Only PDF 2.0 requires the length.
  return marker && found >= 0 ? found + marker.length : start + size("L", "Length");
}

/** The offset of the EI that closes an inline image whose data begins at `start`, or else the end of the content. */
export function inlineImageEnd(content: string, start: number, entries: Entries): number {
  const earliest = earliestEnd(content, start, entries);
  END_OPERATOR.lastIndex = earliest;
  if (END_OPERATOR.test(content)) return END_OPERATOR.lastIndex - "EI".length;
  // The second search is for data that is shorter than its dictionary says.
  for (const from of [earliest, start]) {
    LIKELY_END.lastIndex = from;
    const found = LIKELY_END.exec(content);
    if (found) return found.index;
  }
  return content.length;
}
