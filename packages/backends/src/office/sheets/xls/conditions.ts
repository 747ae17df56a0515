// The condition of a conditional format, from its tokens to the text that other formats have.
import { columnName } from "../workbook/address.ts";
import { BiffRecord } from "./records.ts";

/** References are offsets from the cell. Counted from this one, none is negative. */
export const ORIGIN = { column: 256, row: 65_536 };

const TOKEN = {
  parentheses: 0x15,
  string: 0x17,
  boolean: 0x1d,
  integer: 0x1e,
  number: 0x1f,
  call: 0x21,
  cell: 0x24,
  offset: 0x2c,
};
const COMPARISONS: Record<number, string | undefined> = {
  9: "<",
  10: "<=",
  11: "=",
  12: ">=",
  13: ">",
  14: "<>",
};
const FUNCTIONS: Record<number, string | undefined> = {
  3: "ISERROR",
  32: "LEN",
  38: "NOT",
  118: "TRIM",
  127: "ISTEXT",
  128: "ISNUMBER",
  129: "ISBLANK",
};
const TRUE_FUNCTION = 34;
/** From here on, each token comes in three classes. */
const FIRST_CLASSED = 0x20;
const RELATIVE = { column: 0x4000, row: 0x8000 };

function referenceIn(tokens: BiffRecord): string {
  const [row, column] = [tokens.bytes(2), tokens.bytes(2)];
  const flags = column.readUInt16LE();
  const letters =
    flags & RELATIVE.column ? columnName(ORIGIN.column + column.readInt8()) : `$${columnName(column[0])}`;
  return letters + (flags & RELATIVE.row ? ORIGIN.row + row.readInt16LE() + 1 : `$${row.readUInt16LE() + 1}`);
}

/** Takes the token's operands off `stack`. */
function textOf(token: number, tokens: BiffRecord, stack: string[]): string | undefined {
  switch (token < FIRST_CLASSED ? token : (token % FIRST_CLASSED) + FIRST_CLASSED) {
    case TOKEN.parentheses:
      return stack.pop();
    case TOKEN.string:
      return `"${tokens.string(tokens.u8())}"`;
    case TOKEN.boolean:
      return String(tokens.u8());
    case TOKEN.integer:
      return String(tokens.u16());
    case TOKEN.number:
      return String(tokens.double());
    case TOKEN.cell:
    case TOKEN.offset:
      return referenceIn(tokens);
    case TOKEN.call: {
      const number = tokens.u16();
      return number === TRUE_FUNCTION ? "TRUE" : FUNCTIONS[number] && `${FUNCTIONS[number]}(${stack.pop()})`;
    }
    default:
      return COMPARISONS[token] && stack.splice(-2).join(COMPARISONS[token]);
  }
}

/** Nothing if the formula has a token that conditions are not evaluated with. */
export function formulaText(formula: Buffer): string | undefined {
  const tokens = new BiffRecord(0, 0, [formula]);
  const stack: string[] = [];
  while (!tokens.isDone) {
    const text = textOf(tokens.u8(), tokens, stack);
    if (text === undefined) return undefined;
    stack.push(text);
  }
  return stack[0];
}
