// One description of a workbook serves all three formats. A sheet is
// `{ rows, hidden, hiddenRows, hiddenColumns, narrowColumns, merge, listOn }`, with rows and columns counted from 0.
// `merge` is `[left, top, right, bottom]`, and `listOn` is the number of the sheet whose column A feeds a drop-down.
// A cell is a value, or `{ value, font, fill, format, shown, comment }` with colors as RRGGBB.
import { strToU8, zipSync } from "fflate";

export const cellOf = (cell) => (typeof cell === "object" ? cell : { value: cell });

export const address = (column, row) => `${String.fromCharCode(65 + column)}${row + 1}`;

export const escapeXml = (text) =>
  String(text).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Gives each distinct item a number, in the order in which they are met. */
export class Numbering {
  #numbers = new Map();
  items = [];

  of(item) {
    const key = JSON.stringify(item);
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.items.push(item) - 1);
    return this.#numbers.get(key);
  }
}

export const zipParts = (parts, level = 1) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), {
    level,
    mtime: "2020-01-01T12:00:00",
  });
