// A sheet as texts: one for each row that a reader sees, and one for each way in which cells are hidden.

import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import { type Hidden, ROWS_BESIDE } from "@redact-audit/core/model/hidden";
import type { DocumentText } from "@redact-audit/core/model/stores";
import { counted } from "@redact-audit/core/text/printable";
import { cellName, columnName, LAST_ROW } from "./address.ts";
import { storedDigits } from "./cell-display.ts";
import { Concealment } from "./concealment.ts";
import { EXPLANATIONS, type Explanation } from "./explanations.ts";
import { byPosition, type Row, rowsOf } from "./rows.ts";
import { setCell, Table } from "./table.ts";
import type { Cell, Sheet, Workbook } from "./workbook.ts";

/** A list's heading, and a title over that, belong to the list. */
const ROWS_OVER_LIST = 2;
/** An error code, or only spaces and punctuation. */
const SAYS_NOTHING = /^(?:#[A-Z/\d]+[!?]?|[^\p{L}\p{N}]*)$/u;

const span = (noun: string, first: string | number, last: string | number): string =>
  first === last ? `${noun} ${first}` : `${noun}s ${first} to ${last}`;

function extentOf(why: Explanation, table: Table): { place?: string; amount: string } {
  const { cells, columns, rows } = table;
  const [top, bottom, left, right] = [
    rows[0],
    rows[rows.length - 1],
    columns[0],
    columns[columns.length - 1],
  ];
  switch (why) {
    case "hidden":
    case "very-hidden":
      return { amount: counted(rows.length, "row") };
    case "hidden-rows":
    case "filtered-rows":
      return { place: span("row", top + 1, bottom + 1), amount: counted(rows.length, "row") };
    case "hidden-columns":
      return {
        place: span("column", columnName(left), columnName(right)),
        amount: `${counted(columns.length, "column")} of ${counted(rows.length, "row")}`,
      };
    default:
      return {
        place: span("cell", cellName({ column: left, row: top }), cellName({ column: right, row: bottom })),
        amount: counted(cells.length, "cell"),
      };
  }
}

function feedsLists({ lists }: Workbook, { name }: Sheet, cells: readonly Cell[]): boolean {
  const ranges = [...lists].filter(({ sheet }) => sheet.toLowerCase() === name.toLowerCase());
  const index = new BoxIndex(ranges.map(({ range }) => ({ bbox: range })));
  return cells.every(({ column, row }) => index.near([column, row, column, row + ROWS_OVER_LIST]).length > 0);
}

function hiddenText(
  workbook: Workbook,
  sheet: Sheet,
  location: string,
  why: Explanation,
  table: Table,
): DocumentText {
  const { place, amount } = extentOf(why, table);
  const { text, headings } = table.toText(workbook);
  const hidden: Hidden = { ...EXPLANATIONS[why], amount, beside: table.beside.join("\n") };
  if (hidden.cause === "hidden-part" || hidden.cause === "invisible") {
    if (feedsLists(workbook, sheet, table.cells)) hidden.purpose = "lookup";
  }
  // Schedules and charts made of cells fill them in with an x or a 1.
  if (why === "blacked-out" && table.cells.every(({ value }) => String(value).length === 1))
    hidden.cause = "invisible";
  return { location: place ? `${location}, ${place}` : location, kind: "content", text, headings, hidden };
}

function emptyHiddenRows({ areas, cells }: Sheet, location: string): DocumentText[] {
  const ranges = areas.filter(({ cause }) => cause === "hidden-rows").map(({ bbox }) => bbox);
  if (ranges.length === 0 || cells.length === 0) return [];
  const count = ranges.reduce((sum, range) => sum + Math.min(range[3], LAST_ROW) - range[1] + 1, 0);
  const place = span("row", ranges[0][1] + 1, ranges[ranges.length - 1][3] + 1);
  const hidden = { ...EXPLANATIONS["empty-rows"], amount: counted(count, "row") };
  return [{ location: `${location}, ${place}`, kind: "content", text: "", hidden }];
}

export function addSheetTexts(
  workbook: Workbook,
  sheet: Sheet,
  location: string,
  texts: DocumentText[],
): void {
  sheet.cells.sort(byPosition);
  const concealment = new Concealment(sheet, workbook.from1904);
  const tables = new Map<Explanation, Table>();
  const used = new Set<number>();
  for (const { column } of sheet.cells) used.add(column);
  const columns = [...used].sort((a, b) => a - b);
  const places = new Map(columns.map((column, place) => [column, place]));
  let last: { given?: Row["headings"]; headings: string[] } = { headings: [] };

  for (const row of rowsOf(sheet.cells)) {
    const shownLine: string[] = [];
    const storedLine: string[] = [];
    let hiddenCells: Record<number, string> | undefined;
    for (const cell of row.cells) {
      const { shown, hidden } = concealment.view(cell);
      const place = places.get(cell.column) ?? 0;
      if (shown) setCell(shownLine, place, shown);
      const stored = cell.runs ? undefined : storedDigits(cell, hidden?.text ?? shown);
      if (stored) setCell(storedLine, place, stored);
      if (!hidden || SAYS_NOTHING.test(hidden.text)) continue;
      hiddenCells ??= {};
      hiddenCells[place] = hidden.text;
      const table = tables.get(hidden.why) ?? new Table();
      table.add(cell, hidden.text, row.headings);
      tables.set(hidden.why, table);
    }
    for (const { beside, cells } of tables.values())
      if (beside.length < ROWS_BESIDE && shownLine.length > 0 && cells.at(-1)?.row === row.number)
        beside.push(shownLine.join("\t"));
    if (last.given !== row.headings) {
      workbook.charge(columns.length);
      last = { given: row.headings, headings: columns.map((column) => row.headings.get(column) ?? "") };
    }
    workbook.charge(shownLine.length + storedLine.length);
    const [place, { headings }] = [`${location}, row ${row.number + 1}`, last];
    if (shownLine.length > 0)
      texts.push({
        location: place,
        kind: "content",
        visible: true,
        text: shownLine.join("\t"),
        headings,
        row: { table: location, hiddenCells },
      });
    if (storedLine.length > 0)
      texts.push({
        location: `${place}, stored values`,
        kind: "value",
        text: storedLine.join("\t"),
        headings,
      });
  }

  for (const [why, table] of tables) texts.push(hiddenText(workbook, sheet, location, why, table));
  if (sheet.visibility === "visible" && !tables.has("hidden-rows") && !tables.has("filtered-rows"))
    texts.push(...emptyHiddenRows(sheet, location));
  if (concealment.hasDoubt)
    workbook.unread.push({
      code: "conditional-format",
      location: `${location}, conditional formats that can hide cells`,
    });
}
