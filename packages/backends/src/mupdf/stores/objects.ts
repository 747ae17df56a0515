import type { PDFDocument } from "mupdf";
import { wasm } from "../engine.ts";

/**
 * The address of one of mupdf's objects, or 0 for none. It is good while its document is open. A
 * tagged file has tens of thousands, too many for a `PDFObject` and a finalizer each.
 */
export type Address = number;

/** Null, the booleans and the names that mupdf knows are small numbers, below any real address. */
const CONSTANTS = 0x10000;
/** Where pdf_obj keeps the letter that tells its type. */
const KIND_AT = 2;
export const KIND = { reference: 0x72, dictionary: 0x64, array: 0x61, string: 0x73 };

/** One of `KIND`, or something else. A reference is not followed. */
export const kindOf = (object: Address): number => (object < CONSTANTS ? 0 : wasm.HEAPU8[object + KIND_AT]);

export const resolve = (object: Address): Address =>
  kindOf(object) === KIND.reference ? wasm._wasm_pdf_resolve_indirect(object) : object;

/** The number of the object that a reference names, and 0 for anything else. */
export const numberOf = (object: Address): number => wasm._wasm_pdf_to_num(object);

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

/** An entry of a dictionary, or of the dictionaries within it. Keys are ours, never the file's. */
export function get(object: Address, ...path: string[]): Address {
  let found = object;
  for (const key of path) found &&= wasm._wasm_pdf_dict_gets(found, keyOf(key));
  return found;
}

/** An entry of a page or a field, or of the nearest of its parents that has it. */
export function inherited(object: Address, key: string): Address {
  const passed = new Set<Address>();
  for (let node = resolve(object); node && !passed.has(node); node = resolve(get(node, "Parent"))) {
    const value = get(node, key);
    if (value) return value;
    passed.add(node);
  }
  return 0;
}

const constantNames = new Map<Address, string>();

/** Empty for what is no name. */
export function nameOf(object: Address): string {
  const name = constantNames.get(object) ?? wasm.UTF8ToString(wasm._wasm_pdf_to_name(object));
  if (object < CONSTANTS) constantNames.set(object, name);
  return name;
}

/** Empty for what is no string. */
export const textOf = (object: Address): string => wasm.UTF8ToString(wasm._wasm_pdf_to_text_string(object));

export const numericValue = (object: Address): number => wasm._wasm_pdf_to_real(object);

export const isNumeric = (object: Address): boolean => wasm._wasm_pdf_is_number(object) !== 0;

export const isStream = (object: Address): boolean => wasm._wasm_pdf_is_stream(object) !== 0;

export function itemsOf(array: Address): Address[] {
  const items: Address[] = [];
  const length = wasm._wasm_pdf_array_len(array);
  for (let index = 0; index < length; index++) items.push(wasm._wasm_pdf_array_get(array, index));
  return items;
}

/** Many entries take one thing or an array of them. */
export function oneOrMany(object: Address): Address[] {
  if (kindOf(resolve(object)) === KIND.array) return itemsOf(object);
  return object ? [object] : [];
}

export function entriesOf(dictionary: Address): [string, Address][] {
  return Array.from({ length: wasm._wasm_pdf_dict_len(dictionary) }, (_, index) => [
    nameOf(wasm._wasm_pdf_dict_get_key(dictionary, index)),
    wasm._wasm_pdf_dict_get_val(dictionary, index),
  ]);
}

export const trailerOf = (document: PDFDocument): Address => wasm._wasm_pdf_trailer(document.pointer);

/** Lends `use` a reference to an object. A stream can only be read through one. */
export function withReference<T>(document: PDFDocument, number: number, use: (reference: Address) => T): T {
  const reference = wasm._wasm_pdf_new_indirect(document.pointer, number);
  try {
    return use(reference);
  } finally {
    wasm._wasm_pdf_drop_obj(reference);
  }
}

/** A reference to each page, or 0 for one that the page tree has lost. */
export function pagesOf(document: PDFDocument): Address[] {
  const pages: Address[] = [];
  const passed = new Set<Address>();
  // Asking mupdf for each page in turn would go through a flat tree once for each.
  const pending = [get(trailerOf(document), "Root", "Pages")];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const kids = get(node, "Kids");
    if (!kids) pages.push(node);
    else if (!passed.has(kids)) for (const kid of itemsOf(kids).reverse()) pending.push(kid);
    passed.add(kids);
  }
  return pages;
}
