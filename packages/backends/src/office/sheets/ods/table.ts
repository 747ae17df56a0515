// One sheet of an OpenDocument spreadsheet, read a row at a time.
import type { Box } from "@redact-audit/core/geometry/box";
import { child, childrenOf, descendants, isTrue, textOf, type XmlElement } from "../../../xml/tree.ts";
import { pictureIn } from "../../odf/pictures.ts";
import { drawnFillOf } from "../../odf/styles.ts";
import { pointsOf } from "../../package/lengths.ts";
import type { OfficePackage } from "../../package/package.ts";
import { StoredAttributes } from "../../package/stored-text.ts";
import { cellName, columnsRange, LAST_COLUMN, LAST_ROW, rowsRange } from "../workbook/address.ts";
import { EXPLANATIONS } from "../workbook/explanations.ts";
import { addLiterals } from "../workbook/formulas.ts";
import { cover, Sizes } from "../workbook/shapes.ts";
import { type Cell, hide, NARROWEST_VISIBLE, type Sheet, type Workbook } from "../workbook/workbook.ts";
import { runsIn, textIn } from "./cell-text.ts";
import { inExcelNotation, rangesIn } from "./references.ts";
import type { Styles } from "./styles.ts";

/** In points, for a column or row with no style. */
const [USUAL_WIDTH, USUAL_HEIGHT] = [64, 12.8];
const NUMERIC = /^(?:float|currency|percentage)$/;
const BOX_SHAPE = /^(?:rect|custom-shape|frame)$/;

const repeatsOf = (count: string | undefined, most: number): number =>
  Math.max(1, Math.min(Math.floor(Number(count)) || 1, most));

export class TableReader {
  readonly sheet: Sheet;
  readonly #workbook: Workbook;
  readonly #styles: Styles;
  readonly #location: string;
  readonly #widths = new Sizes(USUAL_WIDTH);
  readonly #heights = new Sizes(USUAL_HEIGHT);
  readonly #columnStyles: (string | undefined)[] = [];
  readonly #literals = new Set<string>();
  readonly #stored = new StoredAttributes();
  readonly #shapes: { shape: XmlElement; column: number; row: number }[] = [];
  #row = 0;

  constructor(workbook: Workbook, styles: Styles, { attributes }: XmlElement) {
    const isHidden = styles.properties("table", attributes["style-name"], "table").display === "false";
    this.sheet = workbook.addSheet(attributes.name ?? "", isHidden ? "hidden" : "visible");
    this.#workbook = workbook;
    this.#styles = styles;
    this.#location = `sheet ${workbook.sheets.length}`;
  }

  /** `isCollapsed` says that a group which it belongs to is. */
  readColumn({ attributes }: XmlElement, isCollapsed: boolean): void {
    const first = this.#columnStyles.length;
    if (first > LAST_COLUMN) return;
    const last = first + repeatsOf(attributes["number-columns-repeated"], LAST_COLUMN + 1 - first) - 1;
    this.#workbook.charge(last - first);
    for (let column = first; column <= last; column++)
      this.#columnStyles.push(attributes["default-cell-style-name"]);
    const style = this.#styles.properties("table-column", attributes["style-name"], "table-column");
    const width =
      isCollapsed || (attributes.visibility ?? "visible") !== "visible"
        ? 0
        : (pointsOf(style["column-width"]) ?? USUAL_WIDTH);
    this.#widths.set(first, last, width);
    if (width <= NARROWEST_VISIBLE) hide(this.sheet, "hidden-columns", columnsRange(first, last));
  }

  readRow(element: XmlElement, isCollapsed: boolean): void {
    const {
      visibility = "visible",
      "number-rows-repeated": repeated,
      "style-name": styleName,
    } = element.attributes;
    const [first, last] = [this.#row, this.#row + repeatsOf(repeated, LAST_ROW) - 1];
    const style = this.#styles.properties("table-row", styleName, "table-row");
    const given = pointsOf(style["row-height"]) ?? USUAL_HEIGHT;
    const height =
      isCollapsed || visibility !== "visible"
        ? 0
        : isTrue(style["use-optimal-row-height"])
          ? Math.max(given, USUAL_HEIGHT)
          : given;
    this.#heights.set(first, last, height);
    if (height <= NARROWEST_VISIBLE) hide(this.sheet, "hidden-rows", rowsRange(first, last));
    if (visibility === "filter") this.sheet.filters[0] = rowsRange(this.sheet.filters[0]?.[1] ?? first, last);
    const cells = this.#cellsOf(element);
    for (let row = first; row <= last && cells.length > 0; row++)
      for (const cell of cells) this.#workbook.addCell(this.sheet, row === first ? cell : { ...cell, row });
    this.#row = last + 1;
  }

  /** Takes what is left of the table's element when its rows are gone. */
  close(pkg: OfficePackage, table: XmlElement): void {
    for (const shape of childrenOf(child(table, "shapes"))) this.#shapes.push({ shape, column: 0, row: 0 });
    for (const [index, { shape, column, row }] of this.#shapes.entries())
      this.#readShape(shape, column, row, index + 1);
    for (const format of descendants(table, "conditional-format")) this.#readConditionalFormat(format);
    for (const part of childrenOf(table)) this.#stored.take(part);
    this.#stored.addTo(pkg, this.#location);
    this.#workbook.addText(`${this.#location}, formulas`, [...this.#literals].join("\n"), { kind: "other" });
  }

  #cellsOf(element: XmlElement): Cell[] {
    const cells: Cell[] = [];
    const row = this.#row;
    let column = 0;
    for (const cell of childrenOf(element)) {
      const { attributes } = cell;
      const end = column + repeatsOf(attributes["number-columns-repeated"], LAST_COLUMN + 1 - column);
      const [across, down] = [attributes["number-columns-spanned"], attributes["number-rows-spanned"]].map(
        (span) => repeatsOf(span, LAST_ROW),
      );
      if (across * down > 1)
        hide(this.sheet, "merged-cells", [column, row, column + across - 1, row + down - 1]);
      this.#readAnchored(cell, column);
      const content = this.#contentOf(cell);
      for (; content.value !== "" && column < end; column++) {
        const name =
          attributes["style-name"] ??
          element.attributes["default-cell-style-name"] ??
          this.#columnStyles[column];
        const style = this.#styles.cell(name);
        cells.push({ row, column, style, ...content, ...(style.format && { shown: "" }) });
      }
      column = end;
    }
    return cells;
  }

  /** The file gives each cell's text as it is displayed, and its value too where that differs. */
  #contentOf(cell: XmlElement): Pick<Cell, "value" | "shown" | "runs"> {
    const {
      formula,
      value,
      "value-type": type = "",
      "string-value": string,
      "date-value": date,
    } = cell.attributes;
    if (formula) addLiterals(this.#literals, formula);
    const runs = runsIn(cell, this.#styles);
    const shown = runs
      .map(({ text }) => text)
      .join("")
      .trim();
    const stored =
      NUMERIC.test(type) && Number.isFinite(Number(value))
        ? Number(value)
        : string || (shown ? undefined : date);
    if (stored !== undefined) return child(cell, "p") ? { value: stored, shown } : { value: stored };
    if (shown === "" && formula && !type) return { value: formula.replace(/"[^"]*"/g, '""') };
    return runs.some(({ color, size }) => color || size) ? { value: shown, runs } : { value: shown };
  }

  /** Records how much of each picture its frame shows. */
  async addPictures(pkg: OfficePackage): Promise<void> {
    for (const { shape } of this.#shapes) {
      for (const frame of [shape, ...descendants(shape)].filter(({ name }) => name === "frame")) {
        const picture = await pictureIn(pkg, frame, this.#styles);
        if (picture) pkg.pictures.add(picture.entry, picture.kept);
      }
    }
  }

  #readAnchored(cell: XmlElement, column: number): void {
    for (const part of childrenOf(cell)) {
      if (part.name === "p" && childrenOf(part).length === 0) continue;
      this.#stored.take(part);
      if (part.name === "annotation") {
        const location = `${this.#location}, comment on cell ${cellName({ column, row: this.#row })}`;
        this.#workbook.addText(location, textIn(part, this.#styles), { kind: "comment" });
        this.#stored.add("other", textOf(child(part, "creator")));
      } else if (!/^(?:p|h|list)$/.test(part.name))
        this.#shapes.push({ shape: part, column, row: this.#row });
    }
  }

  #readShape(shape: XmlElement, column: number, row: number, number: number): void {
    const all = [shape, ...descendants(shape)];
    const text = all
      .map((part) => textIn(part, this.#styles))
      .filter(Boolean)
      .join("\n");
    const state =
      this.sheet.visibility === "visible" ? { visible: true } : { hidden: EXPLANATIONS["hidden-shape"] };
    this.#workbook.addText(`${this.#location}, shape ${number}`, text, { kind: "content", ...state });
    for (const part of all)
      if (part.name === "title" || part.name === "desc") this.#stored.add("alt-text", textOf(part));
    if (!BOX_SHAPE.test(shape.name) || (shape.name === "frame" && !child(shape, "text-box"))) return;
    const [x, y, width, height] = ["x", "y", "width", "height"].map(
      (name) => pointsOf(shape.attributes[name]) || 0,
    );
    const edges: Box = [
      this.#widths.advance(column, x),
      this.#heights.advance(row, y),
      this.#widths.advance(column, x + width),
      this.#heights.advance(row, y + height),
    ];
    const fill = drawnFillOf(shape, this.#styles.ofShape(shape, "graphic"));
    cover(this.sheet, { edges, text, fill: typeof fill === "string" ? undefined : fill });
  }

  #readConditionalFormat(format: XmlElement): void {
    const ranges = rangesIn(format.attributes["target-range-address"]);
    for (const { attributes } of childrenOf(format, "condition")) {
      const { value = "", "apply-style-name": name, "base-cell-address": base } = attributes;
      const [column, row] = rangesIn(base)[0]?.range ?? [0, 0];
      const formula = /^[<>=!]/.test(value)
        ? `@${value.replace(/^!=/, "<>")}`
        : /^formula-is\((.*)\)$/s.exec(value)?.[1];
      const rule = {
        origin: { column, row },
        style: this.#styles.cell(name),
        condition: formula && inExcelNotation(formula),
      };
      for (const { range } of ranges)
        this.#workbook.addConditionalFormat(this.sheet, { ...rule, bbox: range });
    }
  }
}
