// Enough of a formula language to tell whether the usual conditional formats apply.
import { columnOf } from "./address.ts";
import type { Cell, ConditionalFormat, Value } from "./workbook.ts";

type ValueAt = (column: number, row: number) => Value;

const REFERENCE = /^(\$?)([A-Z]{1,3})(\$?)(\d+)$/;
const CALL = /^(\w+)\((.*)\)$/s;
const COMPARISON = /^((?:"[^"]*"|[^"<>=])+)(<>|<=|>=|[<>=])(.+)$/s;
const LONGEST_CONDITION = 200;

const FUNCTIONS: Record<string, (value: Value) => Value> = {
  LEN: (value) => String(value).length,
  TRIM: (value) => String(value).trim(),
  NOT: (value) => Number(!value),
  ISBLANK: (value) => Number(value === ""),
  ISTEXT: (value) => Number(typeof value === "string" && value !== ""),
  ISNUMBER: (value) => Number(typeof value === "number"),
  ISERROR: (value) => Number(/^#[A-Z/\d]+[!?]?$/.test(String(value))),
};

/** Excel puts every text after every number, and ignores case. */
function order(left: Value, right: Value): number {
  if (typeof left === "string" && typeof right === "string")
    return left.toLowerCase().localeCompare(right.toLowerCase());
  const rank = (value: Value): number => (typeof value === "number" ? value : value === "" ? 0 : Infinity);
  return rank(left) - rank(right);
}

function evaluate(formula: string, cell: Cell, rule: ConditionalFormat, valueAt: ValueAt): Value | undefined {
  const text = formula.trim();
  const inner = (part: string): Value | undefined => evaluate(part, cell, rule, valueAt);
  if (text === "@") return cell.value;
  if (/^(?:TRUE|FALSE)(?:\(\))?$/i.test(text)) return Number(/^T/i.test(text));
  if (/^-?[\d.]+$/.test(text)) return Number(text);
  if (/^"[^"]*"$/.test(text)) return text.slice(1, -1);
  const reference = REFERENCE.exec(text);
  if (reference) {
    const [, fixedColumn, column, fixedRow, row] = reference;
    return valueAt(
      columnOf(column) + (fixedColumn ? 0 : cell.column - rule.origin.column),
      Number(row) - 1 + (fixedRow ? 0 : cell.row - rule.origin.row),
    );
  }
  const comparison = COMPARISON.exec(text);
  if (comparison) {
    const [left, right] = [inner(comparison[1]), inner(comparison[3])];
    if (left === undefined || right === undefined) return undefined;
    return Number(comparison[2].includes("<=>"[Math.sign(order(left, right)) + 1]));
  }
  const [, name = "", argument] = CALL.exec(text) ?? [];
  const value = Object.hasOwn(FUNCTIONS, name) ? inner(argument) : undefined;
  return value === undefined ? undefined : FUNCTIONS[name](value);
}

/** Whether a conditional format applies to a cell. It is `undefined` if the condition is beyond us. */
export function applies(rule: ConditionalFormat, cell: Cell, valueAt: ValueAt): boolean | undefined {
  if (rule.condition === undefined || rule.condition.length > LONGEST_CONDITION) return undefined;
  const value = evaluate(rule.condition, cell, rule, valueAt);
  return value === undefined ? undefined : Boolean(value);
}
