import type { PDFDocument } from "mupdf";
import type { Address, ObjectModel } from "../../objects/object-model.ts";
import { captureWarnings, wasm } from "./engine.ts";
import { isStreamDamage } from "./engine-warnings.ts";
import { readImageFile, readStream } from "./streams.ts";

/** Null, the booleans and the names that mupdf knows are small numbers, below any real address. */
const CONSTANTS = 0x10000;
/** Where pdf_obj keeps the letter that tells its type. */
const KIND_AT = 2;

const keys = new Map<string, number>();

function keyOf(name: string): number {
  let address = keys.get(name);
  if (address === undefined) {
    address = wasm._wasm_malloc(name.length + 1);
    wasm.HEAPU8.set(Buffer.from(`${name}\0`, "latin1"), address);
    keys.set(name, address);
  }
  return address;
}

const constantNames = new Map<Address, string>();

function nameOf(object: Address): string {
  const name = constantNames.get(object) ?? wasm.UTF8ToString(wasm._wasm_pdf_to_name(object));
  if (object < CONSTANTS) constantNames.set(object, name);
  return name;
}

const LENGTH = wasm._wasm_malloc(4);

function bytesOf(object: Address): Buffer {
  const start = wasm._wasm_pdf_to_string(object, LENGTH);
  return Buffer.from(wasm.HEAPU8.subarray(start, start + wasm.HEAP32[LENGTH >> 2]));
}

/** Each address is one in mupdf's memory. It is valid while its document is open. */
export const objects: ObjectModel = {
  kindOf: (object) => (object < CONSTANTS ? 0 : wasm.HEAPU8[object + KIND_AT]),
  resolve: (reference) => wasm._wasm_pdf_resolve_indirect(reference),
  numberOf: (object) => wasm._wasm_pdf_to_num(object),
  nameOf,
  textOf: (object) => wasm.UTF8ToString(wasm._wasm_pdf_to_text_string(object)),
  bytesOf,
  numericValue: (object) => wasm._wasm_pdf_to_real(object),
  isNumeric: (object) => wasm._wasm_pdf_is_number(object) !== 0,
  isStream: (reference) => wasm._wasm_pdf_is_stream(reference) !== 0,
  entry: (dictionary, key) => wasm._wasm_pdf_dict_gets(dictionary, keyOf(key)),
  countEntries: (dictionary) => wasm._wasm_pdf_dict_len(dictionary),
  keyAt: (dictionary, index) => nameOf(wasm._wasm_pdf_dict_get_key(dictionary, index)),
  valueAt: (dictionary, index) => wasm._wasm_pdf_dict_get_val(dictionary, index),
  countItems: (array) => wasm._wasm_pdf_array_len(array),
  itemAt: (array, index) => wasm._wasm_pdf_array_get(array, index),
  trailerOf: (document: PDFDocument) => wasm._wasm_pdf_trailer(document.pointer),
  withReference(document: PDFDocument, number, use) {
    const reference = wasm._wasm_pdf_new_indirect(document.pointer, number);
    try {
      return use(reference);
    } finally {
      wasm._wasm_pdf_drop_obj(reference);
    }
  },
  readImageFile,
  readStream: (reference, limits, onDamage) =>
    captureWarnings(
      (message) => isStreamDamage(message) && onDamage(),
      () => readStream(reference, limits),
    ),
};
