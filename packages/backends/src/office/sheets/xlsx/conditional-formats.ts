import { child, childrenOf, descendants, textOf, type XmlElement } from "../../../xml/tree.ts";
import { parseRanges } from "../workbook/address.ts";
import type { CellStyle } from "../workbook/workbook.ts";
import type { SheetContext } from "./context.ts";

const OPERATORS: Record<string, string | undefined> = {
  equal: "=",
  notEqual: "<>",
  greaterThan: ">",
  greaterThanOrEqual: ">=",
  lessThan: "<",
  lessThanOrEqual: "<=",
};
/** A color scale gives every cell some fill. */
const SCALE: CellStyle = { fill: "varied" };

function conditionOf(rule: XmlElement): string | undefined {
  const { type, operator = "" } = rule.attributes;
  const formula = textOf(child(rule, "formula") ?? child(rule, "f"));
  if (type === "colorScale") return "ISNUMBER(@)";
  if (type === "cellIs") return OPERATORS[operator] && `@${OPERATORS[operator]}${formula}`;
  // Rules such as "contains" and "no blanks" come with a formula that means the same.
  return formula || undefined;
}

/** Reads both the rules of Excel 2007 and the later ones, which carry their own style. */
export function readConditionalFormats({ sheet, styles, workbook }: SheetContext, root: XmlElement): void {
  const rules = descendants(root, "conditionalFormatting").flatMap((group) => {
    const ranges = parseRanges(group.attributes.sqref ?? textOf(child(group, "sqref")));
    return childrenOf(group, "cfRule").map((rule) => ({ rule, ranges }));
  });
  rules.sort((a, b) => Number(a.rule.attributes.priority) - Number(b.rule.attributes.priority));
  for (const { rule, ranges } of rules) {
    const own = child(rule, "dxf");
    const named =
      rule.attributes.type === "colorScale" ? SCALE : styles.changes[Number(rule.attributes.dxfId)];
    const style = own ? styles.change(own) : named;
    if (!style || ranges.length === 0) continue;
    const [origin, condition] = [{ column: ranges[0][0], row: ranges[0][1] }, conditionOf(rule)];
    for (const bbox of ranges) workbook.addConditionalFormat(sheet, { bbox, origin, style, condition });
  }
}
