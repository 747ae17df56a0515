// The directories of tags that make up both a TIFF file and the EXIF data of other formats.

export interface Tag {
  id: number;
  type: number;
  value: Buffer;
  /** Its values, if it is of a type that can hold offsets and lengths. */
  numbers(): number[];
}

/** The bytes in one value of each type, by the type's number. */
const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const BIG_TIFF = 43;
/** The tags that point to further directories: EXIF, GPS, interoperability, and further images. */
const POINTERS = new Set([0x8769, 0x8825, 0xa005, 0x14a]);
const HEADER = /^(?:49492[ab]00|4d4d002[ab]).{8}/;
const BIG_NUMBER = 8;

export const isTiff = (data: Buffer): boolean => HEADER.test(data.toString("hex", 0, BIG_NUMBER));

/** Reads the directories, and keeps track of the bytes that they account for. Offsets out of range are ignored. */
export class TiffDirectories {
  readonly #data: Buffer;
  readonly #isLittleEndian: boolean;
  /** The bytes in an offset. */
  readonly #word: number;
  readonly #claimed: [number, number][] = [];

  constructor(data: Buffer) {
    this.#data = data;
    this.#isLittleEndian = data.toString("latin1", 0, 2) === "II";
    this.#word = this.#number(data, 2, 2) === BIG_TIFF ? BIG_NUMBER : 4;
    this.claim(0, 2 * this.#word);
  }

  /** Each directory's tags. */
  *all(): Generator<Tag[]> {
    const word = this.#word;
    const countBytes = word === BIG_NUMBER ? BIG_NUMBER : 2;
    const entryBytes = 4 + 2 * word;
    const offsets = new Set([this.#number(this.#data, word, word)]);
    // Directories do not overlap, so a file has room for only so many entries.
    let room = this.#data.length;
    for (const offset of offsets) {
      const count = this.#number(this.#data, offset, countBytes);
      const end = offset + countBytes + count * entryBytes;
      if (offset === 0 || end > this.#data.length || end - offset > room) continue;
      room -= end - offset;
      this.claim(offset, end + word - offset);
      const tags = Array.from({ length: count }, (_, at) => this.#tag(offset + countBytes + at * entryBytes));
      for (const tag of tags) if (POINTERS.has(tag.id)) for (const next of tag.numbers()) offsets.add(next);
      offsets.add(this.#number(this.#data, end, word));
      yield tags;
    }
  }

  /** Marks some bytes as accounted for, and gives them. */
  claim(start: number, length: number): Buffer {
    this.#claimed.push([start, start + length]);
    return this.#data.subarray(start, start + length);
  }

  /** The stretches that nothing has claimed. An editor that deletes a tag often leaves its value. */
  unclaimed(): Buffer[] {
    const gaps: Buffer[] = [];
    let reached = 0;
    for (const [start, end] of this.#claimed.toSorted((a, b) => a[0] - b[0])) {
      if (start > reached) gaps.push(this.#data.subarray(reached, start));
      reached = Math.max(reached, end);
    }
    return [...gaps, this.#data.subarray(reached)];
  }

  #tag(at: number): Tag {
    const [data, word] = [this.#data, this.#word];
    const type = this.#number(data, at + 2, 2);
    const size = TYPE_BYTES[type] || 1;
    const length = size * this.#number(data, at + 4, word);
    const field = at + 4 + word;
    const value = this.claim(length > word ? this.#number(data, field, word) : field, length);
    const numbers = (): number[] =>
      Array.from({ length: value.length / size }, (_, index) => this.#number(value, index * size, size));
    return { id: this.#number(data, at, 2), type, value, numbers };
  }

  #number(data: Buffer, at: number, size: number): number {
    if (at + size > data.length) return 0;
    if (size === BIG_NUMBER)
      return Number(this.#isLittleEndian ? data.readBigUInt64LE(at) : data.readBigUInt64BE(at));
    return this.#isLittleEndian ? data.readUIntLE(at, size) : data.readUIntBE(at, size);
  }
}
