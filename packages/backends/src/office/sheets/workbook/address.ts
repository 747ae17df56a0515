import type { Box } from "@redact-audit/core/geometry/box";

/** The first column and row and the last column and row of a block of cells, each counted from 0. */
export type Range = Box;

export const LAST_COLUMN = 2 ** 14 - 1;
export const LAST_ROW = 2 ** 24 - 1;
const LETTERS = 26;
const BEFORE_A = "A".charCodeAt(0) - 1;

export function columnName(column: number): string {
  const letter = String.fromCharCode(BEFORE_A + 1 + (column % LETTERS));
  return column < LETTERS ? letter : columnName(Math.floor(column / LETTERS) - 1) + letter;
}

export const cellName = ({ column, row }: { column: number; row: number }): string =>
  `${columnName(column)}${row + 1}`;

/** The column of "B7" or "B". It is -1 if there are no letters. */
export function columnOf(address: string): number {
  let number = 0;
  for (let at = 0; at < Math.min(address.length, 3) && address.charCodeAt(at) > BEFORE_A; at++)
    number = number * LETTERS + (address.charCodeAt(at) - BEFORE_A);
  return number - 1;
}

const RANGE = /^([A-Z]{0,3})(\d{0,8})(?::([A-Z]{0,3})(\d{0,8}))?$/;

/** Reads "B7", "$A$2:$A$9", "A:C" or "2:5". */
export function parseRange(address = ""): Range | undefined {
  const match = RANGE.exec(address.replaceAll("$", "").toUpperCase());
  if (!match?.[0]) return undefined;
  const [, left, top, right = left, bottom = top] = match;
  return [
    left ? columnOf(left) : 0,
    top ? Number(top) - 1 : 0,
    right ? columnOf(right) : LAST_COLUMN,
    bottom ? Number(bottom) - 1 : LAST_ROW,
  ];
}

/** Reads a list of ranges with spaces between them. */
export const parseRanges = (addresses = ""): Range[] =>
  addresses
    .split(" ")
    .map(parseRange)
    .filter((range) => range !== undefined);

export const rowsRange = (first: number, last = first): Range => [0, first, LAST_COLUMN, last];
export const columnsRange = (first: number, last: number): Range => [first, 0, last, LAST_ROW];

export const contains = (range: Range, { column, row }: { column: number; row: number }): boolean =>
  column >= range[0] && row >= range[1] && column <= range[2] && row <= range[3];
