import { isUtf8 } from "node:buffer";
import type { Limits } from "@redact-audit/core/model/limits";
import { type Address, KIND, type ObjectFile, type ObjectModel } from "../../../objects/object-model.ts";
import { parser } from "../engine/engine.ts";
import type { XRef } from "../engine/parser-types.ts";
import { fetchNumber } from "./cross-references.ts";
import { readImageFile, readStream } from "./read-stream.ts";

type ParsedFile = ObjectFile & { xref: XRef };

interface Node {
  value: unknown;
  xref?: XRef;
  /** What it holds, by key or index, so that a string has the same address each time. */
  children?: Map<string | number, Address>;
  keys?: string[];
}

/** pdf.js gives a name or a string with a character for each byte. Many producers write UTF-8 unmarked. */
function asUtf8(bytes: string): string | undefined {
  if (!/[\x80-\xff]/.test(bytes)) return undefined;
  const buffer = Buffer.from(bytes, "latin1");
  return isUtf8(buffer) ? buffer.toString().replace(/^\ufeff/, "") : undefined;
}

export const decodeString = (bytes: string): string => asUtf8(bytes) ?? parser.stringToPDFString(bytes);

/** Gives pdf.js's objects the addresses that the readers of a file's structure know them by. */
export class Objects implements ObjectModel {
  readonly #nodes: Node[] = [{ value: null }];
  readonly #resolved = new Map<XRef, Map<number, Address>>();
  readonly #trailers = new Map<XRef, Address>();
  /** Streams are told from dictionaries here, since only their dictionaries are kept. */
  readonly #streams = new Set<Address>();

  /** The object itself, with a reference not followed. */
  rawValue(object: Address): unknown {
    return this.#nodes[object]?.value;
  }

  kindOf(object: Address): number {
    const value = this.rawValue(object);
    if (typeof value === "string") return KIND.string;
    if (value instanceof parser.Name) return KIND.name;
    if (value instanceof parser.Ref) return KIND.reference;
    if (value instanceof parser.Dict) return KIND.dictionary;
    return Array.isArray(value) ? KIND.array : 0;
  }

  resolve(reference: Address): Address {
    const { value, xref } = this.#nodes[reference] ?? this.#nodes[0];
    if (!(value instanceof parser.Ref && xref)) return reference ?? 0;
    const known = this.#resolved.get(xref) ?? new Map<number, Address>();
    this.#resolved.set(xref, known);
    let address = known.get(value.num);
    if (address === undefined) {
      // References that lead only to each other stand for nothing.
      known.set(value.num, 0);
      const fetched = fetchNumber(xref, value.num);
      address = this.resolve(this.#add(fetched instanceof parser.BaseStream ? fetched.dict : fetched, xref));
      if (fetched instanceof parser.BaseStream) this.#streams.add(address);
      known.set(value.num, address);
    }
    return address;
  }

  numberOf(object: Address): number {
    const value = this.rawValue(object);
    return value instanceof parser.Ref ? value.num : 0;
  }

  nameOf(object: Address): string {
    const { value } = this.#target(object);
    return value instanceof parser.Name ? (asUtf8(value.name) ?? value.name) : "";
  }

  textOf(object: Address): string {
    const { value } = this.#target(object);
    return typeof value === "string" ? decodeString(value) : "";
  }

  bytesOf(object: Address): Buffer {
    const { value } = this.#target(object);
    return Buffer.from(typeof value === "string" ? value : "", "latin1");
  }

  numericValue(object: Address): number {
    return this.isNumeric(object) ? (this.#target(object).value as number) : 0;
  }

  isNumeric(object: Address): boolean {
    return typeof this.#target(object).value === "number";
  }

  isStream(reference: Address): boolean {
    return this.#streams.has(this.resolve(reference));
  }

  entry(dictionary: Address, key: string): Address {
    const node = this.#target(dictionary);
    return node.value instanceof parser.Dict ? this.#child(node, key, node.value.getRaw(key)) : 0;
  }

  countEntries(dictionary: Address): number {
    return this.#keysOf(dictionary).length;
  }

  keyAt(dictionary: Address, index: number): string {
    const key = this.#keysOf(dictionary)[index];
    return asUtf8(key) ?? key;
  }

  valueAt(dictionary: Address, index: number): Address {
    return this.entry(dictionary, this.#keysOf(dictionary)[index]);
  }

  countItems(array: Address): number {
    const { value } = this.#target(array);
    return Array.isArray(value) ? value.length : 0;
  }

  itemAt(array: Address, index: number): Address {
    const node = this.#target(array);
    return this.#child(node, index, (node.value as unknown[])[index]);
  }

  trailerOf({ xref }: ParsedFile): Address {
    const address = this.#trailers.get(xref) ?? this.#add(xref.trailer, xref);
    this.#trailers.set(xref, address);
    return address;
  }

  withReference<T>({ xref }: ParsedFile, number: number, use: (reference: Address) => T): T {
    return use(xref.getEntry(number) ? this.#add(parser.Ref.get(number, 0), xref) : 0);
  }

  readStream(reference: Address, limits: Limits, onDamage: () => void): Buffer {
    return readStream(this.#nodes[reference].xref as XRef, this.numberOf(reference), limits, onDamage);
  }

  readImageFile(reference: Address, limits: Limits): Buffer | undefined {
    return readImageFile(this.#nodes[reference].xref as XRef, this.numberOf(reference), limits);
  }

  #add(value: unknown, xref: XRef | undefined): Address {
    return value === null || value === undefined ? 0 : this.#nodes.push({ value, xref }) - 1;
  }

  #target(object: Address): Node {
    return this.#nodes[this.resolve(object)];
  }

  #child(node: Node, key: string | number, value: unknown): Address {
    if (value === undefined) return 0;
    node.children ??= new Map();
    const address = node.children.get(key) ?? this.#add(value, node.xref);
    node.children.set(key, address);
    return address;
  }

  #keysOf(dictionary: Address): string[] {
    const node = this.#target(dictionary);
    node.keys ??= node.value instanceof parser.Dict ? [...node.value.getKeys()] : [];
    return node.keys;
  }
}
