// OpenDocument spreadsheets and their templates.
import { child, childrenOf, descendants, type Take, textOf, type XmlElement } from "../../../xml/tree.ts";
import type { OfficePackage } from "../../package/package.ts";
import { addStoredText } from "../../package/stored-text.ts";
import { addLiterals, listSources } from "../workbook/formulas.ts";
import { addPivotCache } from "../workbook/pivot-cache.ts";
import { PLAIN, type Reference, Workbook } from "../workbook/workbook.ts";
import { addWorkbook } from "../workbook/workbook-texts.ts";
import { textIn } from "./cell-text.ts";
import { inExcelNotation, rangesIn } from "./references.ts";
import { Styles } from "./styles.ts";
import { TableReader } from "./table.ts";

/** How many elements enclose a sheet: the document, its body and the spreadsheet. */
const SHEET_DEPTH = 3;

/** Reads the sheets as they stream past, and leaves the rest of the content in the tree. */
class ContentReader {
  styles: Styles;
  readonly names: XmlElement[] = [];
  readonly tables: TableReader[] = [];
  readonly #pkg: OfficePackage;
  readonly #workbook: Workbook;
  readonly #commonStyles: XmlElement | undefined;
  #open?: TableReader;

  constructor(pkg: OfficePackage, workbook: Workbook, commonStyles: XmlElement | undefined) {
    this.styles = new Styles([commonStyles]);
    this.#pkg = pkg;
    this.#workbook = workbook;
    this.#commonStyles = commonStyles;
  }

  readonly take: Take = (element, ancestors) => {
    const { name } = element;
    if (name === "automatic-styles") this.styles = new Styles([this.#commonStyles, element]);
    if (name === "named-range" || name === "named-expression") this.names.push(element);
    if (name !== "table" && name !== "table-row" && name !== "table-column") return false;
    const path = [...ancestors, element].slice(SHEET_DEPTH);
    if (path[0]?.name !== "table" || path.slice(1).some((inner) => inner.name === "table")) return false;
    this.#open ??= new TableReader(this.#workbook, this.styles, path[0]);
    const isCollapsed = path.some(
      (group) => group.name.endsWith("-group") && group.attributes.display === "false",
    );
    if (name === "table-row") this.#open.readRow(element, isCollapsed);
    else if (name === "table-column") this.#open.readColumn(element, isCollapsed);
    else {
      this.#open.close(this.#pkg, element);
      this.tables.push(this.#open);
      this.#open = undefined;
    }
    return true;
  };
}

function readNames(workbook: Workbook, names: readonly XmlElement[]): Map<string, Reference[]> {
  const named = new Map<string, Reference[]>();
  for (const [index, { attributes }] of names.entries()) {
    const { name: label = "", expression = "", "cell-range-address": address = expression } = attributes;
    named.set(label.toLowerCase(), rangesIn(address));
    const literals = new Set([label]);
    addLiterals(literals, expression);
    workbook.addText(`defined name ${index + 1}`, [...literals].join("\n"), { kind: "value", label });
  }
  return named;
}

function readLists(workbook: Workbook, body: XmlElement | undefined, named: Map<string, Reference[]>): void {
  const literals = new Set<string>();
  for (const { attributes } of descendants(body, "content-validation")) {
    const { condition = "", "base-cell-address": base } = attributes;
    const [, list = ""] = /is-in-list\((.*)\)/s.exec(condition) ?? [];
    workbook.addList(listSources(inExcelNotation(list), rangesIn(base)[0]?.sheet ?? "", named));
    addLiterals(literals, condition);
  }
  for (const { attributes } of descendants(body)) if (attributes.value) literals.add(attributes.value);
  workbook.addText("drop-down lists, filters and links", [...literals].join("\n"), { kind: "other" });
}

/** A pivot table has no cache here, but it lists the members of its fields. */
function readCaches(workbook: Workbook, body: XmlElement | undefined, styles: Styles): void {
  for (const [index, table] of descendants(body, "data-pilot-table").entries()) {
    const fields = childrenOf(table, "data-pilot-field").map((field) => ({
      name: field.attributes["source-field-name"] ?? "",
      items: descendants(field, "data-pilot-member").map(({ attributes }) => attributes.name ?? ""),
    }));
    addPivotCache(workbook, index + 1, fields, []);
  }
  const changes = workbook.addCache("tracked-cells", "the history of changes");
  for (const [row, cell] of descendants(body, "change-track-table-cell").entries()) {
    const value = textIn(cell, styles) || (cell.attributes.value ?? cell.attributes["date-value"] ?? "");
    workbook.addCell(changes, { row, column: 0, value, style: PLAIN });
  }
}

/** A chart is a document of its own, with a table of the values that it last had. */
async function readChart(pkg: OfficePackage, workbook: Workbook, part: string): Promise<void> {
  const location = pkg.nextLocation("chart");
  const root = await pkg.xml(part, location);
  if (!root) return;
  addStoredText(pkg, root, { location, kind: "other" });
  const styles = new Styles([child(root, "automatic-styles")]);
  const axis = descendants(root, "axis").find((each) => child(each, "categories"));
  const look = styles.properties("chart", axis?.attributes["style-name"], "chart");
  const isLabeled = axis && look["display-label"] !== "false" && look.visible !== "false";
  const isPie = /circle|ring/.test(child(root, "body", "chart", "chart")?.attributes.class ?? "");
  if (isPie ? descendants(root, "legend").length > 0 : isLabeled) return;
  const cache = workbook.addCache("chart-cache", `${location}, stored data`);
  for (const [row, cells] of childrenOf(descendants(root, "table-rows")[0]).entries())
    workbook.addCell(cache, {
      row,
      column: 0,
      value: textIn(childrenOf(cells)[0], styles).replace(/^\d+$/, ""),
      style: PLAIN,
    });
}

export async function readOds(pkg: OfficePackage): Promise<void> {
  const workbook = new Workbook(pkg.options.limits);

  const common = pkg.entry("styles.xml") && (await pkg.xml("styles.xml", "the styles"));

  const pages = descendants(child(common, "master-styles"), "p").map(textOf);
  workbook.addText("the headers and footers", [...new Set(pages)].join("\n"), { kind: "other" });

  const content = new ContentReader(pkg, workbook, child(common, "styles"));
  const root = await pkg.xml("content.xml", "the sheets", content.take);
  for (const table of content.tables) await table.addPictures(pkg);
  const body = child(root, "body");
  readLists(workbook, body, readNames(workbook, content.names));
  readCaches(workbook, body, content.styles);
  if (body) addStoredText(pkg, body, { location: "the workbook's settings", kind: "other" });
  for (const entry of pkg.unclaimed().filter(({ name }) => name.endsWith("/content.xml"))) {
    const isChart = await pkg.attempt("an embedded object", () => entry.read().includes("<office:chart"));
    if (isChart) await readChart(pkg, workbook, entry.name);
  }
  addWorkbook(pkg, workbook);
}
