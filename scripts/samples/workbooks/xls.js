import { buildCompoundFile } from "../compound-file.js";
import { cellOf, Numbering } from "./cells.js";

export const words = (...numbers) => Buffer.from(new Uint16Array(numbers).buffer);
export const double = (number) => Buffer.from(new Float64Array([number]).buffer);
const wide = (text) => Buffer.concat([Buffer.of(1), Buffer.from(text, "utf16le")]);
export const string = (text) => Buffer.concat([words(text.length), wide(text)]);

export function record(type, ...fields) {
  const data = Buffer.concat(fields);
  return Buffer.concat([words(type, data.length), data]);
}

const substream = (type, records) =>
  Buffer.concat([record(0x809, words(0x600, type)), ...records, record(0x0a)]);

function sheetRecords(sheet, strings, styles) {
  const {
    rows,
    hiddenRows = [],
    hiddenColumns = [],
    narrowColumns = [],
    merge,
    listOn,
    records = [],
  } = sheet;
  const cellRecords = (given, column, row) => {
    const { value, font, fill, format, comment } = cellOf(given);
    const place = words(row, column, styles.of({ font, fill, format }));
    const own =
      typeof value === "number"
        ? record(0x203, place, double(value))
        : record(0xfd, place, words(strings.of(value), 0));
    if (!comment) return own;
    const text = [record(0x1b6, words(0, 0, 0, 0, 0, comment.length, 0, 0, 0)), record(0x3c, wide(comment))];
    return [own, record(0x5d, words(0x15, 18, 0x19, row)), ...text, record(0x1c, words(row, column, 0, row))];
  };
  const list = () => [
    words(3, 0),
    ...Array(4).fill(string(" ")),
    words(11, 0),
    Buffer.of(0x3b),
    words(listOn - 1, 1, 8, 0, 0),
  ];
  return [
    ...hiddenColumns.map((column) => record(0x7d, words(column, column, 2000, 0, 1, 0))),
    ...narrowColumns.map((column) => record(0x7d, words(column, column, 20, 0, 0, 0))),
    ...hiddenRows.map((row) => record(0x208, words(row, 0, 0, 255, 0, 0, 0x20, 0))),
    ...rows.flatMap((cells, row) => cells.flatMap((cell, column) => cellRecords(cell, column, row))),
    ...(merge ? [record(0xe5, words(1, merge[1], merge[3], merge[0], merge[2]))] : []),
    ...(listOn ? [record(0x1be, ...list())] : []),
    ...records,
  ];
}

function styleRecords(styles) {
  const colors = new Numbering();
  const colorOf = (color) => 8 + colors.of(color);
  const records = styles.flatMap(({ font, fill, format = "General" }, id) => [
    record(0x31, words(200, 0, font ? colorOf(font) : 0x7fff)),
    record(0x41e, words(164 + id), string(format)),
    // No font has the number 4.
    record(
      0xe0,
      words(id < 4 ? id : id + 1, 164 + id, 0, 0, 0, 0, 0, 0, fill ? 1 << 10 : 0, fill ? colorOf(fill) : 64),
    ),
  ]);
  return [
    ...records,
    record(
      0x92,
      words(colors.items.length),
      ...colors.items.map((color) => Buffer.from(`${color}00`, "hex")),
    ),
  ];
}

/** Each string is split between two records, as Excel splits one that does not fit. */
const sharedStrings = (texts) => [
  record(0xfc, words(0, 0, 0, 0)),
  ...texts.flatMap((text) => [
    record(0x3c, words(text.length), wide(text.slice(0, 1))),
    ...(text.length > 1 ? [record(0x3c, wide(text.slice(1)))] : []),
  ]),
];

/** A sheet may also have `records` of its own, and so may the workbook. */
export function xlsStream(sheets, { leftovers = [], records = [] } = {}) {
  const [strings, styles] = [new Numbering(), new Numbering()];
  const bodies = sheets.map((sheet) => substream(0x10, sheetRecords(sheet, strings, styles)));
  const globalsOf = (start) =>
    substream(0x05, [
      ...styleRecords(styles.items),
      ...sheets.map(({ hidden }, index) => {
        const offset = start + Buffer.concat(bodies.slice(0, index)).length;
        const state = hidden === "veryHidden" ? 2 : Number(hidden ?? 0);
        return record(0x85, words(offset, offset >> 16, state), Buffer.of(3), wide(`S${index + 1}x`));
      }),
      record(0x17, words(sheets.length, ...sheets.flatMap((_, index) => [0, index, index]))),
      ...sharedStrings([...strings.items, ...leftovers]),
      ...records,
    ]);
  return Buffer.concat([globalsOf(globalsOf(0).length), ...bodies]);
}

export const buildXls = (sheets, options) =>
  buildCompoundFile({ Workbook: xlsStream(sheets, options), ...options?.streams });
