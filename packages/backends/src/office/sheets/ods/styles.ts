import { childrenOf, isTrue, type XmlElement } from "../../../xml/tree.ts";
import { OdfStyles } from "../../odf/styles.ts";
import { parseColor } from "../../package/colors.ts";
import { pointsOf } from "../../package/lengths.ts";
import type { CellStyle } from "../workbook/workbook.ts";

/** A spreadsheet's styles, as the cells of a workbook have them. */
export class Styles extends OdfStyles {
  readonly #cells = new Map<string, CellStyle>();
  /** Conditional formats name a style as people see it. */
  readonly #byDisplayName: Map<string | undefined, string | undefined>;

  constructor(lists: readonly (XmlElement | undefined)[]) {
    super(lists);
    const all = lists.flatMap((list) => childrenOf(list));
    this.#byDisplayName = new Map(all.map(({ attributes }) => [attributes["display-name"], attributes.name]));
  }

  /** The style of a cell, or with the family "text" of a part of one. It has only the keys that are set. */
  cell(given = "Default", family = "table-cell"): CellStyle {
    const key = `${family} ${given}`;
    const known = this.#cells.get(key);
    if (known) return known;
    const [text, cell] = ["text", "table-cell"].map((group) =>
      this.properties(family, this.#byDisplayName.get(given) ?? given, group),
    );
    const color = isTrue(text["use-window-font-color"]) ? "automatic" : parseColor(text.color);
    const fill = parseColor(cell["background-color"]);
    const size = pointsOf(text["font-size"]);
    const isBlank = cell["cell-protect"] === "hidden-and-protected" || text.display === "none";
    const style: CellStyle = {
      ...(color && { color }),
      ...(fill && { fill }),
      ...(size && { size }),
      ...(isBlank && { format: ";;;" }),
    };
    this.#cells.set(key, style);
    return style;
  }
}
