import { type Matrix, multiply } from "@redact-audit/core/geometry/matrix";
import type { PDFPage } from "mupdf";
import type { FontMetrics } from "./fonts.ts";
import type { GlyphOrders } from "./glyph-orders.ts";
import { matrixOf, UNMOVED } from "./objects.ts";
import { type Instruction, type Operand, write } from "./syntax.ts";

/** The part of the graphics state that places things. */
export interface State {
  /** To the page as displayed. */
  ctm: Matrix;
  font?: FontMetrics;
  size: number;
  characterSpacing: number;
  wordSpacing: number;
  scale: number;
  leading: number;
  rise: number;
}

export const firstState = (ctm: Matrix): State => ({
  ctm,
  size: 0,
  characterSpacing: 0,
  wordSpacing: 0,
  scale: 1,
  leading: 0,
  rise: 0,
});

/** The numbers of a TJ array are in thousandths of an em. */
const TJ_UNITS = 1000;

/**
 * Takes glyphs out of a stream's text, and leaves the others where they were. The moves that led to
 * the glyphs go with them, since a run of moves would spell out their widths.
 */
export class TextEditor {
  readonly #orders: GlyphOrders;
  readonly #page: PDFPage;
  #line = UNMOVED;
  /** How far the pen has come from the start of the line, in text space. */
  #pen = 0;
  /** The moves since the last text. */
  #moves: Instruction[] = [];
  /** Whether the edited stream has its pen elsewhere than the original had. */
  #isAdrift = false;

  constructor(orders: GlyphOrders, page: PDFPage) {
    this.#orders = orders;
    this.#page = page;
  }

  /** Follows one instruction, and says whether glyphs went from it. */
  follow(instruction: Instruction, state: State): boolean {
    const { operator, operands } = instruction;
    const [a, b] = [Number(operands[0]) || 0, Number(operands[1]) || 0];
    if (operator === "Tc") state.characterSpacing = a;
    else if (operator === "Tw") state.wordSpacing = a;
    else if (operator === "Tz") state.scale = a / 100;
    else if (operator === "TL") state.leading = a;
    else if (operator === "Ts") state.rise = a;
    else if (operator === "BT") this.#begin();
    else if (operator === "Tm") this.#move(matrixOf(operands), instruction);
    else if (operator === "T*") this.#move(this.#shifted(0, -state.leading), instruction);
    else if (operator === "Td" || operator === "TD") {
      if (operator === "TD") state.leading = -b;
      this.#move(this.#shifted(a, b), instruction);
    } else if (operator === "Tj" || operator === "TJ") return this.#show(instruction, state, "");
    else if (operator === "'" || operator === '"') {
      if (operator === '"') [state.wordSpacing, state.characterSpacing] = [a, b];
      this.#move(this.#shifted(0, -state.leading));
      return this.#show(
        instruction,
        state,
        `${operator === '"' ? `${write("Tw", a)} ${write("Tc", b)} ` : ""}T* `,
      );
    }
    return false;
  }

  #begin(): void {
    this.#move(UNMOVED);
    this.#moves = [];
    this.#isAdrift = false;
  }

  #shifted(x: number, y: number): Matrix {
    return multiply([1, 0, 0, 1, x, y], this.#line);
  }

  #move(line: Matrix, instruction?: Instruction): void {
    this.#line = line;
    this.#pen = 0;
    if (instruction) this.#moves.push(instruction);
  }

  /** `lead` is what the operator does besides showing text. */
  #show(instruction: Instruction, state: State, lead: string): boolean {
    const start = this.#pen;
    const { kept, isCut } = this.#sift([instruction.operands.at(-1) ?? []].flat(), state);
    const moves = this.#moves.splice(0);
    if (!isCut && !this.#isAdrift) return false;
    const isShort = typeof kept.at(-1) === "number";
    if (isShort) kept.pop();
    instruction.source = lead;
    if (this.#isAdrift || kept.length === 0) {
      for (const move of moves)
        move.source = move.operator === "TD" ? write("TL", -Number(move.operands[1])) : "";
    }
    if (this.#isAdrift && kept.length > 0) {
      instruction.source += `${write("Tm", ...this.#line)} `;
      if (start !== 0)
        kept.unshift(toTj(start, state) + (typeof kept[0] === "number" ? Number(kept.shift()) : 0));
    }
    if (kept.length > 0) instruction.source += write("TJ", kept);
    this.#isAdrift = isShort || kept.length === 0;
    return isCut;
  }

  /** Moves the pen over a TJ array, and gives the array with one number for each run of glyphs that go. */
  #sift(items: Operand[], state: State): { kept: (string | number)[]; isCut: boolean } {
    const { font, size, scale, rise } = state;
    const stretch = font?.vertical ? 1 : scale;
    const m = multiply(this.#line, state.ctm);
    const kept: (string | number)[] = [];
    const keep = (item: string | number): void => {
      if (typeof kept.at(-1) !== typeof item) kept.push(item);
      else (kept as string[])[kept.length - 1] += item;
    };
    let isCut = false;
    for (const item of items) {
      if (typeof item === "number") {
        this.#pen -= (item / TJ_UNITS) * size * stretch;
        keep(item);
      }
      if (typeof item !== "string") continue;
      if (!font) keep(item);
      for (const { bytes, advance, offset, code } of font?.read(item, this.#page) ?? []) {
        const x = (font?.vertical ? 0 : this.#pen) + offset[0] * size;
        const y = (font?.vertical ? this.#pen : 0) + offset[1] * size + rise;
        const step =
          (advance * size + state.characterSpacing + (bytes === " " ? state.wordSpacing : 0)) * stretch;
        const goes = this.#orders.removes(m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5], code);
        keep(goes ? toTj(step, state) : bytes);
        isCut ||= goes;
        this.#pen += step;
      }
    }
    return { kept, isCut };
  }
}

function toTj(distance: number, { size, scale, font }: State): number {
  const unit = size * (font?.vertical ? 1 : scale);
  return unit === 0 ? 0 : (-distance * TJ_UNITS) / unit;
}
