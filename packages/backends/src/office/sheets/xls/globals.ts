// The first part of an .xls workbook: its list of sheets, styles, shared strings, names and links.
import { type RichText, SharedStrings } from "../workbook/shared-strings.ts";
import type { Cache, Reference, Sheet, Workbook } from "../workbook/workbook.ts";
import { readLinkedCells } from "./caches.ts";
import { BiffRecord, RECORD } from "./records.ts";
import { Styles } from "./styles.ts";

const VISIBILITIES = ["visible", "hidden", "very-hidden"] as const;
/** A formula's first token, less the bits that give its class. */
const TOKEN = { name: 0x03, area: 0x05, areaOnSheet: 0x1b };
const TOKEN_MASK = 0x1f;
const CONSTANT = { string: 0x17, number: 0x1f };

export class Globals {
  readonly styles = new Styles();
  strings = new SharedStrings([]);
  /** By where each starts in the stream. */
  readonly sheets = new Map<number, Sheet>();
  readonly drawings: Buffer[] = [];
  readonly #workbook: Workbook;
  /** The formula of each defined name. */
  readonly #names: Buffer[] = [];
  #sheetNumbers: number[] = [];
  #link?: Cache;

  constructor(workbook: Workbook) {
    this.#workbook = workbook;
  }

  /** Whether the record was read. */
  read(record: BiffRecord): boolean {
    const workbook = this.#workbook;
    switch (record.type) {
      case RECORD.sheet: {
        const [offset, state] = [record.u32(), record.u8()];
        this.sheets.set(
          offset,
          workbook.addSheet(record.string(record.skip(1).u8()), VISIBILITIES[state & 3] ?? "hidden"),
        );
        return true;
      }
      case RECORD.sharedStrings: {
        const strings: RichText[] = [];
        for (record.skip(8); !record.isDone; ) strings.push(this.styles.richText(record));
        this.strings = new SharedStrings(strings);
        return true;
      }
      case RECORD.dateMode:
        workbook.from1904 = record.u16() === 1;
        return true;
      case RECORD.name:
        return this.#readName(record);
      case RECORD.externalSheets:
        this.#sheetNumbers = Array.from({ length: record.u16() }, () => record.bytes(6).readUInt16LE(2));
        return true;
      case RECORD.linkedSheet:
        this.#link = workbook.addCache("link-cache", `linked sheet ${workbook.caches.length + 1}`);
        return true;
      case RECORD.linkedCells:
        if (this.#link) readLinkedCells(workbook, this.#link, record);
        return this.#link !== undefined;
      case RECORD.drawingGroup:
        this.drawings.push(...record.parts);
        return true;
      default:
        return this.styles.read(record);
    }
  }

  /** The range that a formula names, if it does nothing else. */
  referenceIn(formula: Buffer, sheet: Sheet, followsNames = true): Reference | undefined {
    if (formula.length === 0 || formula[0] <= TOKEN_MASK) return undefined;
    const operands = new BiffRecord(0, 0, [formula.subarray(1)]);
    switch (formula[0] & TOKEN_MASK) {
      case TOKEN.area:
        return { sheet: sheet.name, range: operands.range() };
      case TOKEN.areaOnSheet:
        return {
          sheet: this.#workbook.sheets[this.#sheetNumbers[operands.u16()]]?.name ?? "",
          range: operands.range(),
        };
      case TOKEN.name: {
        const named = this.#names[operands.u16() - 1];
        return named && followsNames ? this.referenceIn(named, sheet, false) : undefined;
      }
      default:
        return undefined;
    }
  }

  #readName(record: BiffRecord): boolean {
    const [length, formulaBytes] = [record.skip(3).u8(), record.u16()];
    const label = record.skip(8).string(length);
    const formula = record.bytes(formulaBytes);
    this.#names.push(formula);
    const constant = constantIn(formula);
    if (constant === undefined) return false;
    this.#workbook.addText(`defined name ${this.#names.length}`, `${label}: ${constant}`, {
      kind: "value",
      label,
    });
    return record.isDone;
  }
}

/** The number or string that a formula consists of. */
function constantIn(formula: Buffer): string | undefined {
  const operands = new BiffRecord(0, 0, [formula.subarray(1)]);
  if (formula[0] !== CONSTANT.string && formula[0] !== CONSTANT.number) return undefined;
  const constant =
    formula[0] === CONSTANT.string ? operands.string(operands.u8()) : String(operands.double());
  return operands.isDone ? constant : undefined;
}
