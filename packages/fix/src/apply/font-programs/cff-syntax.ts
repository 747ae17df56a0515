// The two structures of the Compact Font Format (Adobe Technical Note 5176): an INDEX and a DICT.
import { uint16, uint32 } from "./subset.ts";

/** The first byte of a two-byte operator. */
export const ESCAPE = 12;
const LAST_OPERATOR = 21;
const NUMBER = { short: 28, long: 29, real: 30 };

/** The operands of each operator, as they are written. A two-byte operator is 1200 plus its second byte. */
export type Dict = Map<number, Buffer[]>;

export function readIndex(data: Buffer, start: number): { items: Buffer[]; end: number } {
  const count = data.readUInt16BE(start);
  if (count === 0) return { items: [], end: start + 2 };
  const size = data[start + 2];
  const offsetOf = (index: number): number =>
    start + 2 + (count + 1) * size + data.readUIntBE(start + 3 + index * size, size);
  const items = Array.from({ length: count }, (_, index) =>
    data.subarray(offsetOf(index), offsetOf(index + 1)),
  );
  return { items, end: offsetOf(count) };
}

export function writeIndex(items: readonly Buffer[]): Buffer {
  if (items.length === 0) return uint16(0);
  const offsets = [1];
  for (const [index, item] of items.entries()) offsets.push(offsets[index] + item.length);
  return Buffer.concat([uint16(items.length), Buffer.of(4), ...offsets.map((at) => uint32(at)), ...items]);
}

/** The value of an integer, in a DICT or in a charstring. */
export function integerOf(bytes: Buffer): number {
  const [first, second] = bytes;
  if (first === NUMBER.short || first === 255) return bytes.readInt16BE(1);
  if (first === NUMBER.long) return bytes.readInt32BE(1);
  if (first <= 246) return first - 139;
  return first <= 250 ? (first - 247) * 256 + second + 108 : -(first - 251) * 256 - second - 108;
}

/** Always five bytes, so that an offset's value does not move what follows it. */
export const integer = (value: number): Buffer => Buffer.concat([Buffer.of(NUMBER.long), uint32(value)]);

function lengthOfOperand(data: Buffer, at: number): number {
  const first = data[at];
  if (first === NUMBER.real) return data.subarray(at + 1).findIndex((byte) => (byte & 0xf) === 0xf) + 2;
  return first === NUMBER.short ? 3 : first === NUMBER.long ? 5 : first <= 246 ? 1 : 2;
}

export function readDict(data: Buffer): Dict {
  const dict: Dict = new Map();
  const operands: Buffer[] = [];
  for (let at = 0; at < data.length; ) {
    if (data[at] > LAST_OPERATOR) {
      const start = at;
      at += lengthOfOperand(data, at);
      operands.push(data.subarray(start, at));
    } else dict.set(data[at++] === ESCAPE ? 1200 + data[at++] : data[at - 1], operands.splice(0));
  }
  return dict;
}

export const writeDict = (dict: Dict): Buffer =>
  Buffer.concat(
    [...dict].flatMap(([operator, operands]) => [
      ...operands,
      operator >= 1200 ? Buffer.of(ESCAPE, operator - 1200) : Buffer.of(operator),
    ]),
  );
