import type { DocumentText } from "@redact-audit/analysis/plugin";

/** Files store the same number with more or fewer digits in different places. */
const DIGITS = 10;
/** How many characters may be scanned for phrases in one file, so that the time stays linear in its size. */
const SCAN_BUDGET = 2e9;

function keyOf(cell: string): string {
  const number = Number(cell);
  return Number.isNaN(number) ? cell.toLowerCase().replace(/\s+/g, " ") : number.toPrecision(DIGITS);
}

/** What a reader sees of a file, to tell which hidden content only repeats it. */
export class ShownText {
  readonly #texts: readonly string[];
  #cells?: Set<string>;
  #prose?: string;
  #scanned = 0;

  constructor(texts: readonly DocumentText[], more = "") {
    this.#texts = [...texts.filter(({ visible }) => visible).map(({ text }) => text), more];
  }

  /** Whether it is a cell or a line of the visible text, or a phrase in it. */
  has(cell: string): boolean {
    const key = keyOf(cell);
    if (this.#allCells().has(key)) return true;
    if (!key.includes(" ") || this.#scanned > SCAN_BUDGET) return false;
    this.#prose ??= this.#texts.join(" ").toLowerCase().replace(/\s+/g, " ");
    this.#scanned += this.#prose.length;
    return this.#prose.includes(key);
  }

  some(test: (text: string) => boolean): boolean {
    return this.#texts.some(test);
  }

  #allCells(): Set<string> {
    if (this.#cells) return this.#cells;
    this.#cells = new Set();
    for (const text of this.#texts)
      for (const [cell] of text.matchAll(/[^\t\n]+/g)) this.#cells.add(keyOf(cell.trim()));
    return this.#cells;
  }
}
