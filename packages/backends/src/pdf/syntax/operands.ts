// Content streams, and the strings and names in them, are held with one character for each byte.

export interface Name {
  name: string;
}

export type Operand = number | string | boolean | null | Name | Operand[] | Map<string, Operand>;

/** An operator and its operands. An inline image is "BI", with its dictionary and its data. */
export interface Instruction {
  operator: string;
  operands: Operand[];
  /** As written in the stream. */
  source: string;
}

export const isName = (operand: Operand | undefined): operand is Name =>
  typeof operand === "object" && operand !== null && "name" in operand;

export const nameOf = (operand: Operand | undefined): string => (isName(operand) ? operand.name : "");
