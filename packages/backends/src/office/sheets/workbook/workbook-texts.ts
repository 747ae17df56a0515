import type { DocumentText, UnreadPart } from "@redact-audit/core/model/stores";
import { counted } from "@redact-audit/core/text/printable";
import { parseDate } from "numfmt";
import { storedText } from "./cell-display.ts";
import { EXPLANATIONS } from "./explanations.ts";
import { byPosition, rowsOf } from "./rows.ts";
import { addSheetTexts } from "./sheet-texts.ts";
import { Table } from "./table.ts";
import type { Cache, Value, Workbook } from "./workbook.ts";

const ISO_DATE = /^\d{4}-\d\d-\d\d(?=T|$)/;

/** A cache spells out the dates that a sheet keeps as numbers, and may round differently. */
function keyOf(value: Value): string {
  const date =
    typeof value === "string" && ISO_DATE.test(value) ? parseDate(value.replace("T", " ")) : undefined;
  return storedText(date?.value ?? value)
    .trim()
    .toLowerCase();
}

/** The cached values that no cell has. What a hidden cell has is reported with that cell. */
function valuesOnNoSheet({ caches, sheets }: Workbook): Set<string> {
  const missing = new Set<string>();
  for (const { cells } of caches) for (const { value } of cells) missing.add(keyOf(value));
  missing.delete("");
  for (const { cells } of sheets) {
    for (const { value } of cells) {
      if (missing.size === 0) return missing;
      missing.delete(keyOf(value));
    }
  }
  return missing;
}

/** The rows and columns of a cache that have something which the sheets do not. */
function cacheText(
  workbook: Workbook,
  { cause, location, cells }: Cache,
  missing: Set<string>,
): DocumentText[] {
  // A pivot table's first row has its fields' names, some of which it makes up itself.
  const firstRow = cause === "pivot-cache" ? 1 : 0;
  const telling = cells.filter(({ row, value }) => row >= firstRow && missing.has(keyOf(value)));
  if (telling.length === 0) return [];
  const rows = new Set(telling.map(({ row }) => row));
  const columns = new Set(telling.map(({ column }) => column));
  const isList = cause === "leftover-strings" || cause === "tracked-cells";
  const table = new Table();
  for (const row of rowsOf(cells.sort(byPosition))) {
    for (const cell of row.cells)
      if (rows.has(cell.row) && columns.has(cell.column))
        table.add(cell, storedText(cell.value), isList ? new Map() : row.headings);
  }
  const { text, headings } = table.toText(workbook);
  const hidden = { ...EXPLANATIONS[cause], amount: counted(rows.size, isList ? "value" : "row") };
  return [{ location, kind: "content", text, headings, hidden }];
}

/** Adds everything that a workbook holds to a file's texts, sheet by sheet and then the rest. */
export function addWorkbook(
  { texts, unread }: { texts: DocumentText[]; unread: UnreadPart[] },
  workbook: Workbook,
): void {
  for (const [index, sheet] of workbook.sheets.entries()) {
    texts.push({ location: `the name of sheet ${index + 1}`, kind: "other", text: sheet.name });
    addSheetTexts(workbook, sheet, `sheet ${index + 1}`, texts);
  }
  const missing = valuesOnNoSheet(workbook);
  for (const cache of workbook.caches) texts.push(...cacheText(workbook, cache, missing));
  for (const text of workbook.texts)
    texts.push(text.kind === "comment" ? { ...text, hidden: EXPLANATIONS.comment } : text);
  for (const part of workbook.unread) unread.push(part);
}
