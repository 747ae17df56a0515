import { BLACK, type Color } from "@redact-audit/core/model/color";
import { builtInFormat } from "../workbook/cell-display.ts";
import { DEFAULT_PALETTE } from "../workbook/palette.ts";
import type { RichText } from "../workbook/shared-strings.ts";
import { type CellStyle, type Font, PLAIN } from "../workbook/workbook.ts";
import { type BiffRecord, RECORD } from "./records.ts";

const TWIPS = 20;
/** No font has this number. */
const SKIPPED_FONT = 4;
const FIRST_CUSTOM_COLOR = 8;
const PATTERN = { none: 0, solid: 1 };
/** The blocks that a conditional format may have, and the flags that say that it leaves the fill's color alone. */
const BLOCK = { format: 1 << 25, font: 1 << 26, alignment: 1 << 27, border: 1 << 28, fill: 1 << 29 };
const KEEPS_FILL = 1 << 18;

/** The fonts, number formats, colors and cell styles of a workbook. */
export class Styles {
  readonly #fonts: { size: number; color: number }[] = [];
  readonly #formats = new Map<number, string>();
  readonly #palette: Color[] = [...DEFAULT_PALETTE];
  readonly #records: { font: number; format: number; pattern: number; colors: number }[] = [];
  readonly #styles: CellStyle[] = [];

  /** Whether the record was one of styles. */
  read(record: BiffRecord): boolean {
    switch (record.type) {
      case RECORD.font:
        this.#fonts.push({ size: record.u16() / TWIPS, color: record.skip(2).u16() });
        return true;
      case RECORD.format:
        this.#formats.set(record.u16(), record.string());
        return true;
      case RECORD.style:
        this.#records.push({
          font: record.u16(),
          format: record.u16(),
          pattern: record.skip(10).u32() >>> 26,
          colors: record.u16(),
        });
        return true;
      case RECORD.palette:
        for (let index = 0, count = record.u16(); index < count; index++) {
          const [red, green, blue] = record.bytes(4);
          this.#palette[FIRST_CUSTOM_COLOR + index] = [red, green, blue];
        }
        return true;
      default:
        return false;
    }
  }

  get formats(): string[] {
    return [...this.#formats.values()];
  }

  color(index: number): Color | undefined {
    return this.#palette[index];
  }

  at(index: number): CellStyle {
    if (!this.#records[index]) return PLAIN;
    const { font, format, pattern, colors } = this.#records[index];
    const isSolid = pattern === PATTERN.solid || (colors & 0x7f) === ((colors >> 7) & 0x7f);
    this.#styles[index] ??= {
      ...this.#font(font),
      format: this.#formats.get(format) ?? builtInFormat(format),
      fill: pattern === PATTERN.none ? undefined : isSolid ? this.color(colors & 0x7f) : "varied",
    };
    return this.#styles[index];
  }

  richText(record: BiffRecord): RichText {
    const { text, fonts } = record.richString();
    if (fonts.length === 0) return { value: text };
    const runs = fonts.map(([start, font], index) => ({
      ...this.#font(font),
      text: text.slice(start, fonts[index + 1]?.[0]),
    }));
    return { value: text, runs: [{ text: text.slice(0, fonts[0][0]) }, ...runs] };
  }

  /** Reads what a conditional format changes. */
  changes(record: BiffRecord): CellStyle {
    const flags = record.u32();
    const hasOwnFormat = record.u16() & 1;
    const style: CellStyle = {};
    if (flags & BLOCK.format) record.skip(hasOwnFormat ? record.u16() - 2 : 2);
    const color = flags & BLOCK.font ? this.color(record.bytes(118).readUInt32LE(80)) : undefined;
    if (color) style.color = color;
    if (flags & BLOCK.alignment) record.skip(8);
    if (flags & BLOCK.border) record.skip(8);
    const fill = flags & BLOCK.fill ? this.color((record.skip(2).u16() >> 7) & 0x7f) : undefined;
    if (fill && !(flags & KEEPS_FILL)) style.fill = fill;
    return style;
  }

  #font(number: number): Font {
    const font = this.#fonts[number > SKIPPED_FONT ? number - 1 : number];
    return { size: font?.size || undefined, color: this.color(font?.color) ?? BLACK };
  }
}
