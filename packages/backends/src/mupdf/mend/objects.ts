// Reading and copying a PDF's objects.
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import type { Buffer as EngineBuffer, PDFDocument, PDFObject } from "mupdf";
import { mupdf } from "../engine.ts";

// mupdf's null object belongs to no document, so asking it for an entry would throw. With this it answers null.
Object.assign(mupdf.PDFObject.Null, { _doc: mupdf.PDFDocument.prototype });

export const UNMOVED: Matrix = [1, 0, 0, 1, 0, 0];

/** Copies a buffer out of mupdf's memory, and frees it there. */
export function takeBytes(buffer: EngineBuffer): Buffer {
  const bytes = Buffer.from(buffer.asUint8Array());
  buffer.destroy();
  return bytes;
}

export const bytesOf = (stream: PDFObject, raw = false): Buffer =>
  takeBytes(raw ? stream.readRawStream() : stream.readStream());

export function entriesOf(object: PDFObject): [string | number, PDFObject][] {
  const entries: [string | number, PDFObject][] = [];
  if (!object.isNull()) object.forEach((value, key) => void entries.push([key, value]));
  return entries;
}

export const valuesOf = (object: PDFObject): PDFObject[] => entriesOf(object).map(([, value]) => value);

export const numbersOf = (array: PDFObject): number[] => valuesOf(array).map((value) => value.asNumber());

export function matrixOf(numbers: readonly unknown[]): Matrix {
  const [a, b, c, d, e, f] = UNMOVED.map((usual, at) =>
    typeof numbers[at] === "number" ? numbers[at] : usual,
  );
  return [a, b, c, d, e, f];
}

/** A page's or a form's content, one byte to a character. A page may have it in several streams. */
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

/** Takes the references to `object` out of an array. */
export function removeFrom(array: PDFObject, object: PDFObject): void {
  for (const [index, item] of entriesOf(array).reverse()) {
    if (item.pointer === object.pointer || (item.isIndirect() && item.asIndirect() === object.asIndirect()))
      array.delete(index);
  }
}
