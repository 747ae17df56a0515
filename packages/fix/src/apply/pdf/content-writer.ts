// Writes content streams, with one character for each byte.
import { type Instruction, isName, type Operand } from "@redact-audit/backends/pdf/syntax/operands";

export const writeContent = (instructions: readonly Instruction[]): string =>
  instructions.flatMap(({ source }) => source || []).join("\n");

const hexOf = (bytes: string): string => Buffer.from(bytes, "latin1").toString("hex");

function writeOperand(operand: Operand): string {
  // PDF has no exponents, which JavaScript would use below a millionth.
  if (typeof operand === "number") return String(Math.round(operand * 1e6) / 1e6);
  if (typeof operand === "string") return `<${hexOf(operand)}>`;
  if (Array.isArray(operand)) return `[${operand.map(writeOperand).join(" ")}]`;
  if (operand instanceof Map) return `<<${writeEntries(operand)}>>`;
  if (isName(operand)) return `/${operand.name.replace(/[^\w.+-]/g, (byte) => `#${hexOf(byte)}`)}`;
  return String(operand);
}

export const writeEntries = (entries: Map<string, Operand>): string =>
  [...entries].map(([name, value]) => `${writeOperand({ name })} ${writeOperand(value)}`).join(" ");

export const write = (operator: string, ...operands: Operand[]): string =>
  [...operands.map(writeOperand), operator].join(" ");
