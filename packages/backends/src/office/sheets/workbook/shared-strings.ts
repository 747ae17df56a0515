import { PLAIN, type Run, type Workbook } from "./workbook.ts";

export interface RichText {
  value: string;
  runs?: Run[];
}

/** The table in which Excel keeps each text once. Some programs leave in it the texts of deleted cells. */
export class SharedStrings {
  readonly #strings: readonly RichText[];
  readonly #used: Uint8Array;

  constructor(strings: readonly RichText[]) {
    this.#strings = strings;
    this.#used = new Uint8Array(strings.length);
  }

  use(index: number): RichText | undefined {
    this.#used[index] = 1;
    return this.#strings[index];
  }

  addLeftovers(workbook: Workbook): void {
    const cache = workbook.addCache("leftover-strings", "shared strings");
    for (const [index, { value }] of this.#strings.entries())
      if (!this.#used[index])
        workbook.addCell(cache, { row: cache.cells.length, column: 0, value, style: PLAIN });
  }
}
