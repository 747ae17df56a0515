// The copies of cells that an .xls file keeps for pivot tables and for links to other workbooks.
import { addPivotCache, type PivotField } from "../workbook/pivot-cache.ts";
import { type Cache, PLAIN, type Value, type Workbook } from "../workbook/workbook.ts";
import { type BiffRecord, recordsOf } from "./records.ts";

const PIVOT = {
  field: 0xc7,
  indexes: 0xc8,
  number: 0xc9,
  boolean: 0xca,
  error: 0xcb,
  integer: 0xcc,
  string: 0xcd,
  date: 0xce,
  blank: 0xcf,
};
const FIELD_FLAG = { listsItems: 0x1, wideIndexes: 0x200 };
const LINKED = { number: 1, string: 2 };

function pivotValue(record: BiffRecord): Value | undefined {
  switch (record.type) {
    case PIVOT.number:
      return record.double();
    case PIVOT.integer:
      return record.bytes(2).readInt16LE();
    case PIVOT.string:
      return record.string();
    case PIVOT.date:
      return [record.u16(), record.u16(), record.u8()].map((part) => String(part).padStart(2, "0")).join("-");
    case PIVOT.boolean:
    case PIVOT.error:
    case PIVOT.blank:
      return "";
    default:
      return undefined;
  }
}

/** A record gives the numbers of its listed items first, and then the values of its other fields. */
export function readPivotCache(workbook: Workbook, stream: Buffer, number: number): void {
  const fields: (PivotField & { flags: number; count: number })[] = [];
  const records: Value[][] = [];
  let open: number[] = [];
  const startRecord = (indexes?: BiffRecord): void => {
    workbook.charge(fields.length);
    open = [...fields.keys()].filter((column) => !(fields[column].flags & FIELD_FLAG.listsItems));
    records.push(
      fields.map(({ flags, items }) => {
        if (!indexes || indexes.isDone || !(flags & FIELD_FLAG.listsItems)) return "";
        return items[flags & FIELD_FLAG.wideIndexes ? indexes.u16() : indexes.u8()] ?? "";
      }),
    );
  };
  for (const record of recordsOf(stream)) {
    if (record.type === PIVOT.field)
      fields.push({ flags: record.u16(), count: record.skip(10).u16(), name: record.string(), items: [] });
    if (record.type === PIVOT.indexes) startRecord(record);
    const value = pivotValue(record);
    const field = fields.at(-1);
    if (value === undefined || !field) continue;
    if (records.length === 0 && field.flags & FIELD_FLAG.listsItems && field.items.length < field.count) {
      field.items.push(value);
      continue;
    }
    if (open.length === 0) startRecord();
    records[records.length - 1][open.shift() ?? 0] = value;
  }
  addPivotCache(workbook, number, fields, records);
}

export function readLinkedCells(workbook: Workbook, cache: Cache, record: BiffRecord): void {
  const [last, first, row] = [record.u8(), record.u8(), record.u16()];
  for (let column = first; column <= last; column++) {
    const type = record.u8();
    const value = type === LINKED.string ? record.string() : record.double();
    if (type === LINKED.string || type === LINKED.number)
      workbook.addCell(cache, { row, column, value, style: PLAIN });
  }
}
