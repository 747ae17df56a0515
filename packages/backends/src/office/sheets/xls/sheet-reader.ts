// One sheet of an .xls workbook.
import { cellName, columnsRange, LAST_ROW, type Range, rowsRange } from "../workbook/address.ts";
import { addRedactedLinks, type CellLink } from "../workbook/links.ts";
import { cover, type Shape } from "../workbook/shapes.ts";
import type { RichText } from "../workbook/shared-strings.ts";
import {
  hide,
  NARROWEST_VISIBLE,
  POINTS_PER_DIGIT,
  type Sheet,
  type Value,
  type Workbook,
} from "../workbook/workbook.ts";
import { formulaText, ORIGIN } from "./conditions.ts";
import { shapeIn } from "./drawings.ts";
import type { Globals } from "./globals.ts";
import { type BiffRecord, damaged, RECORD } from "./records.ts";

const ROW_FLAG = { hidden: 0x20, customHeight: 0x40 };
const TWIPS = 20;
/** A column's width is in 256ths of a digit. */
const POINTS_PER_WIDTH = POINTS_PER_DIGIT / 256;
const LIST_VALIDATION = 3;
const COMMENT_OBJECT = 0x19;
/** A formula's result that is not a number ends in this, and starts with its type. */
const NOT_A_NUMBER = 0xffff;
const TEXT_RESULT = 0;
/** A conditional format has a formula, or compares the cell in one of these ways. */
const FORMULA_CONDITION = 2;
const OPERATORS: Record<number, string | undefined> = { 3: "=", 4: "<>", 5: ">", 6: "<", 7: ">=", 8: "<=" };

/** A link's record has its words and then its address, in UTF-16 that ends with a zero. */
const LINK_ADDRESS = /(?:mailto|tel):[^\0]*/gi;

/** A number in 30 bits: an integer or the start of a double, and perhaps a hundred times too large. */
function shortNumber(bits: number): number {
  const double = Buffer.alloc(8);
  double.writeInt32LE(bits & ~3, 4);
  return (bits & 2 ? bits >> 2 : double.readDoubleLE()) / (bits & 1 ? 100 : 1);
}

interface Place {
  row: number;
  column: number;
  style: number;
}

const placeIn = (record: BiffRecord): Place => ({
  row: record.u16(),
  column: record.u16(),
  style: record.u16(),
});

export class SheetReader {
  readonly #workbook: Workbook;
  readonly #globals: Globals;
  readonly #sheet: Sheet;
  readonly #location: string;
  readonly #shapes: Shape[] = [];
  readonly #links: CellLink[] = [];
  /** By their objects' numbers. */
  readonly #comments = new Map<number, { text: string; cell?: string }>();
  #object: { number: number; isComment: boolean; shape?: Shape } = { number: 0, isComment: false };
  #shape?: Shape;
  #awaitsResult?: Place;
  #conditionalRanges: Range[] = [];

  constructor(workbook: Workbook, globals: Globals, sheet: Sheet) {
    this.#workbook = workbook;
    this.#globals = globals;
    this.#sheet = sheet;
    this.#location = `sheet ${workbook.sheets.indexOf(sheet) + 1}`;
  }

  /** Whether all the text in the record was read. */
  read(record: BiffRecord): boolean {
    return this.#readCells(record) || this.#readLayout(record) || this.#readObject(record);
  }

  close(): void {
    addRedactedLinks(this.#workbook, this.#sheet, this.#location, this.#links);
    for (const shape of this.#shapes) cover(this.#sheet, shape);
    for (const { text, cell } of this.#comments.values())
      this.#workbook.addText(`${this.#location}, comment${cell ? ` on cell ${cell}` : ""}`, text, {
        kind: "comment",
      });
  }

  #add({ row, column, style }: Place, content: RichText | { value: Value }): true {
    this.#workbook.addCell(this.#sheet, { row, column, style: this.#globals.styles.at(style), ...content });
    return true;
  }

  #readCells(record: BiffRecord): boolean {
    switch (record.type) {
      case RECORD.sharedLabel: {
        const [place, text] = [placeIn(record), this.#globals.strings.use(record.u32())];
        if (!text) throw damaged();
        return this.#add(place, text);
      }
      case RECORD.label:
      case RECORD.richLabel:
        return this.#add(placeIn(record), { value: record.string() });
      case RECORD.number:
        return this.#add(placeIn(record), { value: record.double() });
      case RECORD.shortNumber:
        return this.#add(placeIn(record), { value: shortNumber(record.u32()) });
      case RECORD.shortNumbers: {
        const [row, first] = [record.u16(), record.u16()];
        for (let index = 0; index < Math.floor(record.parts[0].length / 6) - 1; index++)
          this.#add(
            { row, column: first + index, style: record.u16() },
            { value: shortNumber(record.u32()) },
          );
        return true;
      }
      case RECORD.boolean: {
        const [place, value, isError] = [placeIn(record), record.u8(), record.u8()];
        return this.#add(place, { value: isError ? "#N/A" : value ? "TRUE" : "FALSE" });
      }
      case RECORD.formula: {
        const [place, result] = [placeIn(record), record.bytes(8)];
        if (result.readUInt16LE(6) !== NOT_A_NUMBER) this.#add(place, { value: result.readDoubleLE() });
        else if (result[0] === TEXT_RESULT) this.#awaitsResult = place;
        // The strings in the formula itself are still to be searched.
        return false;
      }
      case RECORD.formulaResult:
        return this.#awaitsResult !== undefined && this.#add(this.#awaitsResult, { value: record.string() });
      default:
        return record.type === RECORD.blank || record.type === RECORD.blanks;
    }
  }

  #readLayout(record: BiffRecord): boolean {
    const sheet = this.#sheet;
    switch (record.type) {
      case RECORD.row: {
        const [row, height, flags] = [record.u16(), record.skip(4).u16() / TWIPS, record.skip(4).u16()];
        if (flags & ROW_FLAG.hidden || (flags & ROW_FLAG.customHeight && height <= NARROWEST_VISIBLE))
          hide(sheet, "hidden-rows", rowsRange(row));
        return true;
      }
      case RECORD.columns: {
        const [first, last, width, flags] = [record.u16(), record.u16(), record.u16(), record.skip(2).u8()];
        if (flags & 1 || width * POINTS_PER_WIDTH <= NARROWEST_VISIBLE)
          hide(sheet, "hidden-columns", columnsRange(first, last));
        return true;
      }
      case RECORD.mergedCells:
        for (let left = record.u16(); left > 0; left--) hide(sheet, "merged-cells", record.range());
        return true;
      case RECORD.filterMode:
        sheet.filters.push(rowsRange(0, LAST_ROW));
        return true;
      case RECORD.conditionalRanges:
        this.#conditionalRanges = Array.from({ length: record.skip(12).u16() }, () => record.range());
        return true;
      case RECORD.conditionalFormat:
        this.#readConditionalFormat(record);
        return false;
      case RECORD.validation:
        this.#readValidation(record);
        return false;
      default:
        return false;
    }
  }

  #readConditionalFormat(record: BiffRecord): void {
    const [type, operator, firstBytes, secondBytes] = [
      record.u8(),
      OPERATORS[record.u8()],
      record.u16(),
      record.u16(),
    ];
    const style = this.#globals.styles.changes(record);
    const formula = formulaText(record.parts[0].subarray(-firstBytes - secondBytes).subarray(0, firstBytes));
    const condition = type === FORMULA_CONDITION ? formula : formula && operator && `@${operator}${formula}`;
    const rule = { style, origin: ORIGIN, condition };
    for (const bbox of this.#conditionalRanges)
      this.#workbook.addConditionalFormat(this.#sheet, { ...rule, bbox });
  }

  #readValidation(record: BiffRecord): void {
    if ((record.u32() & 0xf) !== LIST_VALIDATION) return;
    // The titles and texts of its prompt and its error message.
    for (let left = 4; left > 0; left--) record.string();
    const length = record.u16();
    const list = this.#globals.referenceIn(record.skip(2).bytes(length), this.#sheet);
    if (list) this.#workbook.addList([list]);
  }

  #readObject(record: BiffRecord): boolean {
    switch (record.type) {
      case RECORD.drawing:
        this.#shape =
          shapeIn(Buffer.concat(record.parts), (index) => this.#globals.styles.color(index)) ?? this.#shape;
        return false;
      case RECORD.object:
        this.#object = { isComment: record.skip(4).u16() === COMMENT_OBJECT, number: record.u16() };
        if (this.#shape && !this.#object.isComment) this.#shapes.push(this.#shape);
        this.#object.shape = this.#shape;
        this.#shape = undefined;
        return false;
      case RECORD.textObject: {
        const length = record.skip(10).u16();
        const text = length === 0 ? "" : record.skip(record.parts[0].length - 12).string(length);
        if (this.#object.shape) this.#object.shape.text = text;
        if (this.#object.isComment) this.#comments.set(this.#object.number, { text });
        else
          this.#workbook.addText(`${this.#location}, text box ${this.#object.number}`, text, {
            visible: true,
          });
        return true;
      }
      case RECORD.link: {
        const [row, column] = [record.u16(), record.skip(2).u16()];
        const targets = record.parts[0].toString("utf16le").match(LINK_ADDRESS);
        this.#links.push({ row, column, target: targets?.at(-1) ?? "" });
        return false;
      }
      case RECORD.note: {
        const cell = cellName({ row: record.u16(), column: record.u16() });
        const comment = this.#comments.get(record.skip(2).u16());
        if (comment) comment.cell = cell;
        return false;
      }
      default:
        return false;
    }
  }
}
