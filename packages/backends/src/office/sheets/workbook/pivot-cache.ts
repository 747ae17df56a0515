import { PLAIN, type Value, type Workbook } from "./workbook.ts";

export interface PivotField {
  name: string;
  /** The field's distinct values, which records refer to by number. */
  items: Value[];
}

/** Lays a pivot table's copy of its source out as a table, with the fields' names as its first row. */
export function addPivotCache(
  workbook: Workbook,
  number: number,
  fields: PivotField[],
  records: Value[][],
): void {
  const cache = workbook.addCache("pivot-cache", `pivot cache ${number}`);
  const add = (row: number, column: number, value: Value): void =>
    workbook.addCell(cache, { row, column, value, style: PLAIN });
  for (const [column, { name }] of fields.entries()) add(0, column, name);
  const used = fields.map(() => new Set<Value>());
  for (const [index, record] of records.entries()) {
    for (const [column, value] of record.entries()) {
      add(index + 1, column, value);
      used[column]?.add(value);
    }
  }
  // Excel keeps the items of deleted records, and all the items when the records are not saved.
  for (const [column, { items }] of fields.entries()) {
    const retained = items.filter((item) => !used[column].has(item));
    for (const [index, item] of retained.entries()) add(records.length + 1 + index, column, item);
  }
}
