// Which cells of a sheet a reader sees.
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import { contains, type Range, rowsRange } from "./address.ts";
import { fontCause, shownText, storedText, styleCause } from "./cell-display.ts";
import { applies } from "./conditions.ts";
import type { Explanation } from "./explanations.ts";
import { byPosition } from "./rows.ts";
import type { Cell, CellStyle, ConditionalFormat, HiddenArea, Sheet, Value } from "./workbook.ts";

/** What a reader sees of a cell, and what is kept from them and why. */
export interface CellView {
  shown: string;
  hidden?: { text: string; why: Explanation };
}

/** Of two areas that hide a cell, the earlier is reported. */
const AREA_ORDER = ["black-shape", "hidden-rows", "hidden-columns", "white-shape"] as const;
/** Of the rules for one cell, no more than this many are tried. Copying rows makes Excel repeat them by the thousand. */
const MOST_RULES = 32;

const isSame = ([column, row]: Range, cell: Cell): boolean => cell.column === column && cell.row === row;

export class Concealment {
  /** Whether a conditional format that we cannot evaluate could hide a cell. */
  hasDoubt = false;
  readonly #sheet: Sheet;
  readonly #from1904: boolean;
  readonly #areas: BoxIndex<HiddenArea>;
  readonly #rules: BoxIndex<ConditionalFormat & { order: number }>;
  #near = { row: -1, areas: [] as HiddenArea[], rules: [] as ConditionalFormat[] };

  /** The sheet's cells must be in reading order. */
  constructor(sheet: Sheet, from1904: boolean) {
    this.#sheet = sheet;
    this.#from1904 = from1904;
    this.#areas = new BoxIndex(sheet.areas);
    const colored = sheet.conditionalFormats.filter(({ style }) => style.color || style.fill || style.format);
    this.#rules = new BoxIndex(colored.map((rule, order) => ({ ...rule, order })));
  }

  view(cell: Cell): CellView {
    if (this.#near.row !== cell.row) {
      const row = rowsRange(cell.row);
      const rules = this.#rules.near(row).sort((a, b) => a.order - b.order);
      this.#near = { row: cell.row, areas: this.#areas.near(row), rules };
    }
    const style = this.#styleOf(cell);
    const shown = shownText(cell, style, this.#from1904);
    const byStyle = styleCause(cell, style, shown);
    const { visibility } = this.#sheet;
    const why = visibility === "visible" ? (this.#areaCause(cell) ?? byStyle) : visibility;
    if (!why) return cell.runs ? this.#viewOfRuns(cell, style, shown) : { shown };
    const text = byStyle === "blank-format" || byStyle === "masking-format" ? storedText(cell.value) : shown;
    return { shown: why === "masking-format" ? shown : "", hidden: { text, why } };
  }

  #viewOfRuns({ runs = [] }: Cell, style: CellStyle, shown: string): CellView {
    const causes = runs.map((run) =>
      run.text.trim() ? fontCause({ ...style, ...run }, style.fill) : undefined,
    );
    const why = causes.find(Boolean);
    if (!why) return { shown };
    const join = (isHidden: boolean): string =>
      runs
        .map(({ text }, index) => (Boolean(causes[index]) === isHidden ? text : " "))
        .join("")
        .trim();
    return { shown: join(false), hidden: { text: join(true), why } };
  }

  #areaCause(cell: Cell): Explanation | undefined {
    if (this.#near.areas.length === 0) return undefined;
    const areas = this.#near.areas.filter(({ bbox }) => contains(bbox, cell));
    const merge = areas.find(({ cause }) => cause === "merged-cells")?.bbox;
    if (merge && !isSame(merge, cell)) return "merged-cells";
    // A merged cell shows its value in whatever part of it is left in sight.
    const last = merge ? { column: merge[2], row: merge[3] } : cell;
    const hiding = areas.filter(({ bbox }) => contains(bbox, last));
    const cause = AREA_ORDER.find((each) => hiding.some((area) => area.cause === each));
    const isFiltered =
      cause === "hidden-rows" &&
      this.#sheet.filters.some((range) => cell.row >= range[1] && cell.row <= range[3]);
    return isFiltered ? "filtered-rows" : cause;
  }

  #styleOf(cell: Cell): CellStyle {
    if (this.#near.rules.length === 0) return cell.style;
    const rules = this.#near.rules.filter(({ bbox }) => contains(bbox, cell)).slice(0, MOST_RULES);
    const hides = (style: CellStyle): boolean =>
      !!styleCause(cell, style, shownText(cell, style, this.#from1904));
    let style = cell.style;
    for (const rule of rules.reverse()) {
      const verdict = applies(rule, cell, (column, row) => this.#valueAt({ ...cell, column, row }));
      if (verdict === false) continue;
      const changed = { ...style, ...rule.style };
      // A rule that may or may not apply gets the benefit of the doubt, and the doubt is reported.
      if (verdict === undefined && hides(changed) !== hides(style)) this.hasDoubt = true;
      if (verdict || hides(style)) style = changed;
    }
    return style;
  }

  #valueAt(place: Cell): Value {
    const { cells } = this.#sheet;
    let [low, high] = [0, cells.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (byPosition(cells[middle], place) < 0) low = middle + 1;
      else high = middle;
    }
    return cells[low] && byPosition(cells[low], place) === 0 ? cells[low].value : "";
  }
}
