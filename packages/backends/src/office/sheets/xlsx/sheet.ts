// One sheet of an .xlsx workbook, with its tables and comments.
import {
  child,
  childrenOf,
  descendants,
  isTrue,
  ownText,
  textOf,
  type XmlElement,
} from "../../../xml/tree.ts";
import { cellName, columnsRange, LAST_COLUMN, parseRange, rowsRange } from "../workbook/address.ts";
import { addLiterals } from "../workbook/formulas.ts";
import { addRedactedLinks } from "../workbook/links.ts";
import { hide, NARROWEST_VISIBLE, POINTS_PER_DIGIT } from "../workbook/workbook.ts";
import { RowReader } from "./cells.ts";
import { readConditionalFormats } from "./conditional-formats.ts";
import type { SheetContext } from "./context.ts";
import { readDrawing } from "./drawings.ts";

/** The attributes that hold people's words: links, prompts, a filter's choices and a scenario's values. */
const WORDS = /^(?:display|tooltip|location|prompt|promptTitle|error|errorTitle|val|text|name|comment|user)$/;
const HEADER_CODE = /&(?:"[^"]*"|\d{1,3}|K[\dA-F+-]{6}|[A-Z])/g;

function readColumns({ sheet, widths, heights }: SheetContext, root: XmlElement): void {
  const { defaultColWidth, defaultRowHeight } = child(root, "sheetFormatPr")?.attributes ?? {};
  if (defaultColWidth) widths.usual = Number(defaultColWidth) * POINTS_PER_DIGIT;
  heights.usual = Number(defaultRowHeight) || heights.usual;
  let next = 0;
  const setWidth = (first: number, last: number, width: number): void => {
    if (!(last >= first)) return;
    widths.set(first, last, width);
    if (width <= NARROWEST_VISIBLE) hide(sheet, "hidden-columns", columnsRange(first, last));
    next = last + 1;
  };
  const columns = childrenOf(root, "cols").flatMap((group) => childrenOf(group, "col"));
  for (const { attributes } of columns.sort((a, b) => Number(a.attributes.min) - Number(b.attributes.min))) {
    const { min, max = min, width, hidden } = attributes;
    setWidth(next, Number(min) - 2, widths.usual);
    setWidth(
      Number(min) - 1,
      Number(max) - 1,
      isTrue(hidden) ? 0 : width ? Number(width) * POINTS_PER_DIGIT : widths.usual,
    );
  }
  setWidth(next, LAST_COLUMN, widths.usual);
}

function readFilter({ sheet }: SheetContext, parent: XmlElement | undefined): void {
  const filter = child(parent, "autoFilter");
  const range = parseRange(filter?.attributes.ref);
  if (range && childrenOf(filter, "filterColumn").some((column) => childrenOf(column).length > 0))
    sheet.filters.push(range);
}

function addSettings(
  { workbook }: SheetContext,
  root: XmlElement,
  location: string,
  literals = new Set<string>(),
): void {
  for (const element of [root, ...descendants(root)]) {
    const { name, attributes } = element;
    for (const key in attributes) if (WORDS.test(key)) literals.add(attributes[key] ?? "");
    if (/^(?:f|formula\d?|\w+Formula)$/.test(name)) addLiterals(literals, ownText(element));
  }
  workbook.addText(location, [...literals].join("\n"), { kind: "other" });
}

async function readTable(context: SheetContext, part: string): Promise<void> {
  const { pkg, sheet, named, workbook } = context;
  const location = `${context.location}, ${pkg.nextLocation("table")}`;
  const root = await pkg.xml(part, location);
  if (!root) return;
  addSettings(context, root, location);
  readFilter(context, root);
  const { ref, displayName = "", headerRowCount = 1, totalsRowCount = 0 } = root.attributes;
  const range = parseRange(ref);
  if (!range) return;
  named.set(displayName.toLowerCase(), [{ sheet: sheet.name, range }]);
  // A table's style colors its headings and totals, and a dark style all of it, without a word in the cells' styles.
  const style = child(root, "tableStyleInfo")?.attributes.name;
  const [left, top, right, bottom] = range;
  const colored = style?.includes("Dark")
    ? [rowsRange(top, bottom)]
    : [
        ...(Number(headerRowCount) ? [rowsRange(top)] : []),
        ...(Number(totalsRowCount) ? [rowsRange(bottom)] : []),
      ];
  for (const rows of style ? colored : []) {
    const rule = {
      condition: "TRUE",
      origin: { column: left, row: top },
      style: { fill: "varied" },
    } as const;
    workbook.addConditionalFormat(sheet, { ...rule, bbox: [left, rows[1], right, rows[3]] });
  }
}

/** Excel writes a threaded comment a second time as a note, for its older versions. */
async function readComments({ pkg, part, location, workbook, styles }: SheetContext): Promise<void> {
  const byCell = new Map<string, string[]>();
  for (const type of ["threadedComment", "comments"]) {
    const threaded = new Set(byCell.keys());
    for (const name of await pkg.related(part, type)) {
      const root = await pkg.xml(name, `${location}, comments`);
      const authors = descendants(root, "author").map(textOf);
      workbook.addText(`${location}, comments' authors`, authors.join("\n"), { kind: "metadata" });
      for (const comment of descendants(root).filter((element) =>
        /^(?:threadedC|c)omment$/.test(element.name),
      )) {
        const [column, row] = parseRange(comment.attributes.ref) ?? [0, 0];
        const [cell, body] = [cellName({ column, row }), child(comment, "text")];
        const text = childrenOf(body).length > 0 ? styles.richText(body).value : textOf(body);
        const isCopy = threaded.has(cell) && byCell.get(cell)?.every((each) => text.includes(each));
        if (!isCopy && !byCell.get(cell)?.push(text)) byCell.set(cell, [text]);
      }
    }
  }
  for (const [cell, texts] of byCell)
    workbook.addText(`${location}, comment on cell ${cell}`, texts.join("\n"), { kind: "comment" });
}

async function readLinks(
  { pkg, part, location, workbook, sheet }: SheetContext,
  root: XmlElement,
): Promise<void> {
  const targets = new Map((await pkg.relationships(part)).map(({ id, target }) => [id, target]));
  const links = childrenOf(child(root, "hyperlinks")).map(({ attributes }) => {
    const [column, row] = parseRange(attributes.ref) ?? [0, 0];
    return { column, row, target: targets.get(attributes["r:id"] ?? "") ?? "" };
  });
  addRedactedLinks(workbook, sheet, location, links);
}

export async function readSheet(context: SheetContext): Promise<void> {
  const { pkg, part, location, sheet, workbook, listFormulas } = context;
  const rows = new RowReader(context);
  const root = await pkg.xml(part, location, (element, ancestors) => {
    const isRow = element.name === "row" && ancestors.at(-1)?.name === "sheetData";
    if (isRow) rows.read(element);
    return isRow;
  });
  if (!root) return;
  readColumns(context, root);
  readFilter(context, root);
  readConditionalFormats(context, root);
  for (const { attributes } of childrenOf(child(root, "mergeCells"))) {
    const range = parseRange(attributes.ref);
    if (range) hide(sheet, "merged-cells", range);
  }
  for (const validation of descendants(root, "dataValidation"))
    if (validation.attributes.type === "list")
      listFormulas.push({ formula: textOf(child(validation, "formula1")), sheet: sheet.name });
  const headers = descendants(root).filter(({ name }) => /^(?:odd|even|first)(?:Header|Footer)$/.test(name));
  const printed = headers.map((header) =>
    textOf(header).replace(HEADER_CODE, (code) => (/&[LCR]/.test(code) ? " " : "")),
  );
  workbook.addText(`${location}, header and footer`, printed.join("\n"), { kind: "other" });
  addSettings(context, root, `${location}, formulas and settings`, rows.literals);
  for (const table of await pkg.related(part, "table")) await readTable(context, table);
  for (const drawing of await pkg.related(part, "drawing")) await readDrawing(context, drawing);
  await readComments(context);
  await readLinks(context, root);
}
