import type { Limits } from "@redact-audit/core/model/limits";

/**
 * An engine's number for one of a file's objects, or 0 for none. A tagged file has tens of thousands,
 * too many for a wrapper and a finalizer each.
 */
export type Address = number;

/** The type tags that mupdf uses. */
export const KIND = { reference: 0x72, dictionary: 0x64, array: 0x61, string: 0x73, name: 0x6e };

/** One version of a file, open in an engine. */
export interface ObjectFile {
  /** One more than the highest number that its cross-reference table has. */
  countObjects(): number;
  wasRepaired(): boolean;
}

/** All that the readers in this folder ask of an engine. Unless it says otherwise, each follows references. */
export interface ObjectModel {
  /** One of `KIND`, or something else, as a standard name may be. A reference is not followed. A stream is a dictionary. */
  kindOf(object: Address): number;
  resolve(reference: Address): Address;
  /** The number of the object that a reference names, and 0 for anything else. */
  numberOf(object: Address): number;
  /** Empty if it is not a name. */
  nameOf(object: Address): string;
  /** Empty if it is not a string. */
  textOf(object: Address): string;
  /** A string as it is stored. */
  bytesOf(object: Address): Buffer;
  numericValue(object: Address): number;
  isNumeric(object: Address): boolean;
  isStream(reference: Address): boolean;
  /** Keys are ours, never the file's. */
  entry(dictionary: Address, key: string): Address;
  countEntries(dictionary: Address): number;
  keyAt(dictionary: Address, index: number): string;
  valueAt(dictionary: Address, index: number): Address;
  countItems(array: Address): number;
  itemAt(array: Address, index: number): Address;
  trailerOf(file: ObjectFile): Address;
  /** Calls `use` with a temporary reference to an object. A stream can only be read through one. */
  withReference<T>(file: ObjectFile, number: number, use: (reference: Address) => T): T;
  /** As much of a stream as decodes. It throws an `UnreadableError` past the limit `inflatedMegabytes`. */
  readStream(reference: Address, limits: Limits, onDamage: () => void): Buffer;
  /** The JPEG or JPEG 2000 file in an image's stream, or undefined if it cannot be got out. */
  readImageFile(reference: Address, limits: Limits): Buffer | undefined;
}

/** The engine whose objects are being read. */
export let model: ObjectModel;

/** Runs `work` on an engine's objects. It must be synchronous, or another file could be read in between. */
export function readingWith<T>(engine: ObjectModel, work: () => T): T {
  const outer = model;
  model = engine;
  try {
    return work();
  } finally {
    model = outer;
  }
}

export const kindOf = (object: Address): number => model.kindOf(object);
export const resolve = (object: Address): Address =>
  kindOf(object) === KIND.reference ? model.resolve(object) : object;
export const numberOf = (object: Address): number => model.numberOf(object);
export const nameOf = (object: Address): string => model.nameOf(object);
export const textOf = (object: Address): string => model.textOf(object);
export const numericValue = (object: Address): number => model.numericValue(object);
export const isNumeric = (object: Address): boolean => model.isNumeric(object);
export const isStream = (object: Address): boolean => model.isStream(object);
export const trailerOf = (file: ObjectFile): Address => model.trailerOf(file);
export const withReference: ObjectModel["withReference"] = (file, number, use) =>
  model.withReference(file, number, use);

/** An entry of a dictionary, or of the dictionaries within it. */
export function get(object: Address, ...path: string[]): Address {
  let found = object;
  for (const key of path) found &&= model.entry(found, key);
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

export function itemsOf(array: Address): Address[] {
  const items: Address[] = [];
  const length = model.countItems(array);
  for (let index = 0; index < length; index++) items.push(model.itemAt(array, index));
  return items;
}

/** Many entries take one thing or an array of them. */
export function oneOrMany(object: Address): Address[] {
  if (kindOf(resolve(object)) === KIND.array) return itemsOf(object);
  return object ? [object] : [];
}

export function entriesOf(dictionary: Address): [string, Address][] {
  return Array.from({ length: model.countEntries(dictionary) }, (_, index) => [
    model.keyAt(dictionary, index),
    model.valueAt(dictionary, index),
  ]);
}

/** A reference to each page, or 0 for one that is missing. */
export function pagesOf(document: ObjectFile, onLoop?: () => void): Address[] {
  const pages: Address[] = [];
  const passed = new Set<Address>();
  // Asking an engine for each page in turn would go through a flat tree once for each.
  const pending = [get(trailerOf(document), "Root", "Pages")];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const kids = get(node, "Kids");
    if (!kids) pages.push(node);
    else if (passed.has(kids)) onLoop?.();
    else for (const kid of itemsOf(kids).reverse()) pending.push(kid);
    passed.add(kids);
  }
  return pages;
}

/** Some producers leave out a page's `/Type`. */
export const isPage = (node: Address): boolean =>
  nameOf(get(node, "Type")) === "Page" || get(node, "Contents") !== 0 || get(node, "MediaBox") !== 0;
