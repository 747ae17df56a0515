// The copies of cells that an .xlsx workbook keeps outside its sheets.
import { readableStrings } from "../../../bytes/readable-strings.ts";
import { child, childrenOf, descendants, type XmlElement } from "../../../xml/tree.ts";
import { partKey } from "../../package/package.ts";
import { addStoredAttributes } from "../../package/stored-text.ts";
import { columnOf } from "../workbook/address.ts";
import { EXPLANATIONS } from "../workbook/explanations.ts";
import { addPivotCache, type PivotField } from "../workbook/pivot-cache.ts";
import { PLAIN, type Value } from "../workbook/workbook.ts";
import { contentOf, numberOr } from "./cells.ts";
import type { BookContext } from "./context.ts";
import { unescaped } from "./styles.ts";

/** Parts go by their names here, since one that nothing refers to any more holds the same data. */
export const partsLike = ({ pkg }: Pick<BookContext, "pkg">, pattern: RegExp): string[] =>
  pkg
    .unclaimed()
    .map(({ name }) => name)
    .filter((name) => pattern.test(partKey(name)))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));

function itemOf({ name, attributes: { v = "" } }: XmlElement): Value {
  if (name === "n") return numberOr(v);
  return name === "s" || name === "d" ? unescaped(v).replace(/T00:00:00$/, "") : "";
}

async function readPivotRecords(
  { pkg, workbook }: BookContext,
  part: string,
  location: string,
  fields: PivotField[],
): Promise<Value[][]> {
  const records: Value[][] = [];
  await pkg.xml(part, location, (element) => {
    if (element.name !== "r") return false;
    const values = childrenOf(element).map((item, column) =>
      item.name === "x" ? (fields[column]?.items[Number(item.attributes.v ?? 0)] ?? "") : itemOf(item),
    );
    workbook.charge(values.length);
    records.push(values);
    return true;
  });
  return records;
}

async function readPivotCaches(context: BookContext): Promise<void> {
  const { pkg, workbook } = context;
  let number = 0;
  for (const part of partsLike(context, /pivotcachedefinition\d*\.xml$/)) {
    const location = `pivot cache ${++number}`;
    const root = await pkg.xml(part, location);
    const fields = childrenOf(child(root, "cacheFields")).map((field) => ({
      name: field.attributes.name ?? "",
      items: childrenOf(child(field, "sharedItems")).map(itemOf),
    }));
    const [records] = await pkg.related(part, "pivotCacheRecords");
    addPivotCache(
      workbook,
      number,
      fields,
      records ? await readPivotRecords(context, records, location, fields) : [],
    );
    const groups = descendants(root, "groupItems").flatMap((group) => childrenOf(group).map(itemOf));
    workbook.addText(`${location}, groups`, groups.join("\n"), { kind: "other" });
    if (root) addStoredAttributes(pkg, root, location);
  }
  for (const part of partsLike(context, /pivotcacherecords\d*\.xml$/))
    addPivotCache(workbook, ++number, [], await readPivotRecords(context, part, `pivot cache ${number}`, []));
}

async function readLinks(context: BookContext): Promise<void> {
  const { pkg, workbook } = context;
  for (const [index, part] of partsLike(context, /externallink\d*\.xml$/).entries()) {
    const location = `linked workbook ${index + 1}`;
    const root = await pkg.xml(part, location);
    for (const [sheet, data] of descendants(root, "sheetData").entries()) {
      const cache = workbook.addCache("link-cache", `${location}, sheet ${sheet + 1}`);
      for (const [row, cells] of childrenOf(data).entries()) {
        for (const [place, cell] of childrenOf(cells).entries()) {
          const column = cell.attributes.r ? columnOf(cell.attributes.r) : place;
          // There is no table of strings here, whatever type a program gives the cell.
          const { value } = contentOf(
            context,
            cell.attributes.t === "s" ? { ...cell, attributes: { t: "str" } } : cell,
          );
          workbook.addCell(cache, { row, column, value, style: PLAIN });
        }
      }
    }
    const words = descendants(root).flatMap(({ name, attributes, children }) =>
      name === "val" ? children : [attributes.val, attributes.name, attributes.ddeTopic],
    );
    workbook.addText(`${location}, names`, words.filter((word) => typeof word === "string").join("\n"), {
      kind: "link",
    });
  }
}

/** A shared workbook logs each cell's old and new values. */
async function readRevisions(context: BookContext): Promise<void> {
  const { pkg, workbook } = context;
  const location = "the history of changes";
  const cache = workbook.addCache("tracked-cells", location);
  for (const part of partsLike(context, /revisionlog\d*\.xml$/)) {
    const root = await pkg.xml(part, location);
    for (const cell of descendants(root).filter(({ name }) => name === "oc" || name === "nc"))
      workbook.addCell(cache, {
        row: cache.cells.length,
        column: 0,
        value: contentOf(context, cell).value,
        style: PLAIN,
      });
  }
}

/** A data model is compressed in a format of its own. It is reported, and its tables are not read. */
function readBinaryParts(context: BookContext): void {
  const { pkg, workbook } = context;
  for (const part of partsLike(context, /^xl\/model\/[^/]+$/)) {
    const location = "the data model";
    workbook.texts.push({
      location,
      kind: "content",
      text: "",
      hidden: { ...EXPLANATIONS["data-model"], unread: true },
    });
    workbook.unread.push({ code: "data-model", location });
    pkg.claim(part);
  }
  // Google Sheets keeps its own settings here, with their strings in the clear.
  for (const part of partsLike(context, /^xl\/(?:metadata|commentsmeta\d*)$/)) {
    const text = readableStrings([pkg.entry(part)?.read() ?? Buffer.alloc(0)]);
    workbook.addText("the settings of Google Sheets", text, { kind: "metadata" });
    pkg.claim(part);
  }
}

export async function readCaches(context: BookContext): Promise<void> {
  for (const read of [readPivotCaches, readLinks, readRevisions, readBinaryParts])
    await context.pkg.attempt("the workbook's stored data", () => read(context));
}
