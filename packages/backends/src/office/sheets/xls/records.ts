// The records of an Excel 97-2003 stream ([MS-XLS]).
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Range } from "../workbook/address.ts";

export const RECORD = {
  formula: 0x06,
  end: 0x0a,
  header: 0x14,
  footer: 0x15,
  externalSheets: 0x17,
  name: 0x18,
  note: 0x1c,
  dateMode: 0x22,
  password: 0x2f,
  font: 0x31,
  continue: 0x3c,
  linkedSheet: 0x59,
  linkedCells: 0x5a,
  object: 0x5d,
  columns: 0x7d,
  sheet: 0x85,
  palette: 0x92,
  filterMode: 0x9b,
  shortNumbers: 0xbd,
  blanks: 0xbe,
  richLabel: 0xd6,
  style: 0xe0,
  mergedCells: 0xe5,
  drawingGroup: 0xeb,
  drawing: 0xec,
  sharedStrings: 0xfc,
  sharedLabel: 0xfd,
  linkedBook: 0x1ae,
  conditionalRanges: 0x1b0,
  conditionalFormat: 0x1b1,
  textObject: 0x1b6,
  link: 0x1b8,
  validation: 0x1be,
  blank: 0x201,
  number: 0x203,
  label: 0x204,
  boolean: 0x205,
  formulaResult: 0x207,
  row: 0x208,
  shortNumber: 0x27e,
  format: 0x41e,
  begin: 0x809,
  chartData: 0x1065,
} as const;

const HEADER_BYTES = 4;
const STRING_FLAG = { wide: 1, phonetic: 4, rich: 8 };

export const damaged = (): UnreadableError =>
  new UnreadableError({
    code: "damaged-file",
    reason:
      "The workbook is damaged or cut short. Get it again from its source, or open it and save a new copy.",
  });

/** A record with its continuations, read from start to end. */
export class BiffRecord {
  readonly type: number;
  /** Where it starts in the stream. */
  readonly offset: number;
  readonly parts: Buffer[];
  #part = 0;
  #at = 0;

  constructor(type: number, offset: number, parts: Buffer[]) {
    this.type = type;
    this.offset = offset;
    this.parts = parts;
  }

  get isDone(): boolean {
    while (this.#at === this.parts[this.#part].length && this.#part < this.parts.length - 1) {
      this.#part++;
      this.#at = 0;
    }
    return this.#at === this.parts[this.#part].length;
  }

  bytes(count: number): Buffer {
    const pieces: Buffer[] = [];
    for (let left = count; left > 0; ) {
      if (this.isDone) throw damaged();
      const piece = this.parts[this.#part].subarray(this.#at, this.#at + left);
      pieces.push(piece);
      this.#at += piece.length;
      left -= piece.length;
    }
    return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
  }

  skip(count: number): this {
    this.bytes(count);
    return this;
  }

  u8(): number {
    if (this.isDone) throw damaged();
    return this.parts[this.#part][this.#at++];
  }

  u16(): number {
    return this.u8() | (this.u8() << 8);
  }

  u32(): number {
    return this.u16() + this.u16() * 2 ** 16;
  }

  double(): number {
    return this.bytes(8).readDoubleLE();
  }

  range(): Range {
    const [top, bottom, left, right] = [this.u16(), this.u16(), this.u16(), this.u16()];
    // In a formula, a column's top two bits say whether the reference is relative.
    return [left & 0x3fff, top, right & 0x3fff, bottom];
  }

  /** A string, with the place and the font number of each change of font. */
  richString(length = this.u16()): { text: string; fonts: [start: number, font: number][] } {
    let flags = this.u8();
    const runs = flags & STRING_FLAG.rich ? this.u16() : 0;
    const phoneticBytes = flags & STRING_FLAG.phonetic ? this.u32() : 0;
    let text = "";
    while (text.length < length) {
      // Where a string goes on in the next record, it says again how wide its characters are.
      if (this.#at === this.parts[this.#part].length) flags = this.u8();
      const width = flags & STRING_FLAG.wide ? 2 : 1;
      const count = Math.min((length - text.length) * width, this.parts[this.#part].length - this.#at);
      text += this.bytes(count).toString(width === 1 ? "latin1" : "utf16le");
    }
    const fonts = Array.from({ length: runs }, (): [number, number] => [this.u16(), this.u16()]);
    this.skip(phoneticBytes);
    return { text, fonts };
  }

  string(length = this.u16()): string {
    return length === 0 && this.isDone ? "" : this.richString(length).text;
  }
}

export function* recordsOf(stream: Buffer): Generator<BiffRecord> {
  let record: BiffRecord | undefined;
  for (let at = 0; at + HEADER_BYTES <= stream.length; ) {
    const type = stream.readUInt16LE(at);
    const end = at + HEADER_BYTES + stream.readUInt16LE(at + 2);
    const data = stream.subarray(at + HEADER_BYTES, end);
    if (type === RECORD.continue && record) record.parts.push(data);
    else {
      if (record) yield record;
      record = new BiffRecord(type, at, [data]);
    }
    at = end;
  }
  if (record) yield record;
}
