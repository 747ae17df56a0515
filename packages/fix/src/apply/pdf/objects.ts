// Reading and copying a PDF's objects.

import { mupdf, wasm } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import "@redact-audit/backends/pdf/mupdf/internals/null-object";
import { objects } from "@redact-audit/backends/pdf/mupdf/internals/object-model";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import type { Buffer as EngineBuffer, Image, PDFDocument, PDFObject } from "mupdf";

export const IDENTITY_MATRIX: Matrix = [1, 0, 0, 1, 0, 0];

/** Whether mupdf or Node failed to get memory, which is no fault of what was being edited. */
export const isOutOfMemory = (error: unknown): boolean => /alloc.*failed|out of memory/i.test(String(error));

/** Copies a buffer out of mupdf's memory, and frees it there. */
export function takeBytes(buffer: EngineBuffer): Buffer {
  const bytes = Buffer.from(buffer.asUint8Array());
  buffer.destroy();
  return bytes;
}

export const bytesOf = (stream: PDFObject, raw = false): Buffer =>
  takeBytes(raw ? stream.readRawStream() : stream.readStream());

/** Sets a stream's encoded data. mupdf's own method keeps it until a finalizer runs, even once it is replaced. */
export function writeRaw(stream: PDFObject, data: Uint8Array): void {
  const buffer = new mupdf.Buffer(data);
  stream.writeRawStream(buffer);
  buffer.destroy();
}

/** Loads an image that `destroy` frees. mupdf's own method counts one reference too many, so it never does. */
export function loadImage(document: PDFDocument, stream: PDFObject): Image {
  const image = document.loadImage(stream);
  wasm._wasm_drop_image(image.pointer);
  return image;
}

export function entriesOf(object: PDFObject): [string | number, PDFObject][] {
  const entries: [string | number, PDFObject][] = [];
  if (!object.isNull()) object.forEach((value, key) => void entries.push([key, value]));
  return entries;
}

export const valuesOf = (object: PDFObject): PDFObject[] => entriesOf(object).map(([, value]) => value);

export const numbersOf = (array: PDFObject): number[] => valuesOf(array).map((value) => value.asNumber());

export function matrixOf(numbers: readonly unknown[]): Matrix {
  const [a, b, c, d, e, f] = IDENTITY_MATRIX.map((usual, at) =>
    typeof numbers[at] === "number" ? numbers[at] : usual,
  );
  return [a, b, c, d, e, f];
}

/** A page's or form's content, one byte per character. A page may split it across several streams. */
export function contentOf(contents: PDFObject): string {
  return (contents.isArray() ? valuesOf(contents) : [contents])
    .filter((stream) => stream.isStream())
    .map((stream) => bytesOf(stream).toString("latin1"))
    .join("\n");
}

/** The resource that a content stream names. */
export function resourceOf(resources: PDFObject, category: string, name: string): PDFObject {
  return resources.get(category, Buffer.from(name, "latin1").toString());
}

/** A new dictionary with the same entries, so that it can change while others keep the old one. */
export function copyOf(document: PDFDocument, dictionary: PDFObject): PDFObject {
  const copy = document.newDictionary();
  for (const [key, value] of entriesOf(dictionary)) copy.put(document.newName(String(key)), value);
  return copy;
}

export const addContent = (document: PDFDocument, content: string, dictionary: object = {}): PDFObject =>
  document.addStream(Buffer.from(content, "latin1"), dictionary);

/** Removes the references to these objects from an array. It reads addresses, since a page can have thousands. */
export function removeFrom(array: PDFObject, removed: readonly PDFObject[]): void {
  const addresses = new Set(removed.map(({ pointer }): number => pointer));
  const numbers = new Set(removed.map((object) => object.asIndirect()).filter(Boolean));
  for (let index = objects.countItems(array.pointer) - 1; index >= 0; index--) {
    const item = objects.itemAt(array.pointer, index);
    if (addresses.has(item) || numbers.has(objects.numberOf(item))) array.delete(index);
  }
}
