import type { Instruction, Operand } from "@redact-audit/backends/pdf/syntax/operands";
import { type Matrix, multiply } from "@redact-audit/core/geometry/matrix";
import type { PDFPage } from "mupdf";
import { type Announcements, announce } from "./announcements.ts";
import { write } from "./content-writer.ts";
import type { FontMetrics } from "./fonts.ts";
import type { GlyphMatcher } from "./glyph-matcher.ts";
import { IDENTITY_MATRIX, matrixOf } from "./objects.ts";
import { type PlacedItem, writePlaced } from "./placed-text.ts";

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
  /** The render mode. */
  mode: number;
  /** The instruction of this stream that chose the font. */
  fontSource?: string;
}

export const initialState = (ctm: Matrix): State => ({
  ctm,
  size: 0,
  characterSpacing: 0,
  wordSpacing: 0,
  scale: 1,
  leading: 0,
  rise: 0,
  mode: 0,
});

/** What a page's streams share while their text is edited. */
export interface TextWork {
  page: PDFPage;
  glyphEdits: GlyphMatcher;
  announcements: Announcements;
}

/** The numbers of a TJ array are in thousandths of an em. */
const TJ_UNITS = 1000;

/**
 * Removes glyphs from a stream's text, and leaves the others in place. The moves that led to them are
 * removed too, because a series of moves would reveal their widths.
 */
export class TextEditor {
  /** Whether any glyph was moved. */
  hasMoved = false;
  readonly #glyphEdits: GlyphMatcher;
  readonly #page: PDFPage;
  readonly #announcements: Announcements;
  /** Gives the name of the font for announcements. */
  readonly #spareFont: () => string;
  #line = IDENTITY_MATRIX;
  /** How far the pen has come from the start of the line, in text space. */
  #pen = 0;
  /** The moves since the last text. */
  #moves: Instruction[] = [];
  /** Whether the edited stream's text position differs from the original's. */
  #isOutOfStep = false;

  /** The `Tw` instructions since the last text. */
  #spacings: Instruction[] = [];
  /** Whether one was deleted, so that later text must set its own word spacing. */
  #lostSpacing = false;

  constructor({ glyphEdits, page, announcements }: TextWork, spareFont: () => string) {
    this.#announcements = announcements;
    this.#spareFont = spareFont;
    this.#glyphEdits = glyphEdits;
    this.#page = page;
  }

  /** Processes one instruction, and returns whether glyphs were removed from it. */
  follow(instruction: Instruction, state: State): boolean {
    const { operator, operands } = instruction;
    const [a, b] = [Number(operands[0]) || 0, Number(operands[1]) || 0];
    if (operator === "Tc") state.characterSpacing = a;
    else if (operator === "Tw") {
      state.wordSpacing = a;
      this.#spacings.push(instruction);
    } else if (operator === "Tr") state.mode = a;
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
    this.#move(IDENTITY_MATRIX);
    this.#moves = [];
    this.#isOutOfStep = false;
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
    const { kept, isCut, placed } = this.#filterGlyphs([instruction.operands.at(-1) ?? []].flat(), state);
    const moves = this.#moves.splice(0);
    const spacings = this.#spacings.splice(0);
    const isMoved = placed.some(({ shift }) => shift);
    const spacing = this.#lostSpacing ? `${write("Tw", state.wordSpacing)} ` : "";
    if (isMoved || placed.some(({ words }) => words)) {
      // The word spacing of a justified line was computed from the removed words.
      const dropsSpacing = state.wordSpacing !== 0 && placed.every(({ shift }) => shift);
      for (const each of dropsSpacing ? spacings : []) each.source = "";
      this.#lostSpacing ||= dropsSpacing;
      for (const move of moves) forget(move);
      const letters = instruction.operator === '"' ? `${write("Tc", state.characterSpacing)} ` : "";
      instruction.source = (dropsSpacing ? letters : spacing + lead) + this.#place(placed, state);
      this.#isOutOfStep = true;
      this.hasMoved ||= isMoved;
      return isCut;
    }
    if (!isCut && !this.#isOutOfStep) {
      instruction.source = spacing + instruction.source;
      return false;
    }
    const isShort = typeof kept.at(-1) === "number";
    if (isShort) kept.pop();
    instruction.source = spacing + lead;
    if (this.#isOutOfStep || kept.length === 0) {
      for (const move of moves) forget(move);
    }
    if (this.#isOutOfStep && kept.length > 0) {
      instruction.source += `${write("Tm", ...this.#line)} `;
      if (start !== 0)
        kept.unshift(toTj(start, state) + (typeof kept[0] === "number" ? Number(kept.shift()) : 0));
    }
    if (kept.length > 0) instruction.source += write("TJ", kept);
    this.#isOutOfStep = isShort || kept.length === 0;
    return isCut;
  }

  #place(items: readonly PlacedItem[], state: State): string {
    return writePlaced(items, {
      line: this.#line,
      ctm: state.ctm,
      vertical: !!state.font?.vertical,
      toTj: (distance) => toTj(distance, state),
      announce: (words, matrix) =>
        `${announce(words, this.#spareFont(), state.size, matrix)} ${state.fontSource} ${write("Tr", state.mode)}`,
    });
  }

  /** Advances over a TJ array, and returns it with one number in place of each run of removed glyphs. */
  #filterGlyphs(items: Operand[], state: State) {
    const { font, size, scale, rise } = state;
    const stretch = font?.vertical ? 1 : scale;
    const m = multiply(this.#line, state.ctm);
    const kept: (string | number)[] = [];
    const keep = (item: string | number): void => {
      if (typeof kept.at(-1) !== typeof item) kept.push(item);
      else (kept as string[])[kept.length - 1] += item;
    };
    const placed: PlacedItem[] = [];
    let isCut = false;
    for (const item of items) {
      if (typeof item === "number") {
        this.#pen -= (item / TJ_UNITS) * size * stretch;
        keep(item);
      }
      if (typeof item !== "string") continue;
      if (!font) keep(item);
      for (const { bytes, advance, offset, code } of font?.measure(font.codesOf(item), this.#page) ?? []) {
        const x = (font?.vertical ? 0 : this.#pen) + offset[0] * size;
        const y = (font?.vertical ? this.#pen : 0) + offset[1] * size + rise;
        const step =
          (advance * size + state.characterSpacing + (bytes === " " ? state.wordSpacing : 0)) * stretch;
        const [pageX, pageY] = [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
        const { remove: isRemoved = false, shift } = this.#glyphEdits.next(pageX, pageY, code) ?? {};
        // A font that this stream did not choose could not be chosen again after the announcement.
        const words = isRemoved && state.fontSource ? this.#announcements.take(pageX, pageY) : undefined;
        const [pen, end] = [this.#pen, this.#pen + step];
        if (words || !isRemoved) placed.push(words ? { pen, end, words } : { pen, end, bytes, shift });
        keep(isRemoved ? toTj(step, state) : bytes);
        isCut ||= isRemoved;
        if (font && isRemoved) font.removed++;
        this.#pen += step;
      }
    }
    return { kept, isCut, placed };
  }
}

/** Deletes a move, and keeps the leading that it may set. */
function forget(move: Instruction): void {
  move.source = move.operator === "TD" ? write("TL", -Number(move.operands[1])) : "";
}

function toTj(distance: number, { size, scale, font }: State): number {
  const unit = size * (font?.vertical ? 1 : scale);
  return unit === 0 ? 0 : (-distance * TJ_UNITS) / unit;
}
