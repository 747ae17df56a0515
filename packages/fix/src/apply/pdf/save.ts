import { asBuffer } from "@redact-audit/backends/bytes/buffer";
import { makeRoom } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { objects } from "@redact-audit/backends/pdf/mupdf/internals/object-model";
import { type Address, KIND } from "@redact-audit/backends/pdf/objects/object-model";
import type { PDFDocument } from "mupdf";
import { takeBytes } from "./objects.ts";

/** mupdf finds the objects in use by recursion, and a chain of several thousand bookmarks overflows its stack. */
const MAX_DEPTH = 1000;
/** mupdf's output buffer grows by half each time, so it can end that much larger than the file. */
const ROOM = 1.6;

function childrenOf(object: Address): Address[] {
  const kind = objects.kindOf(object);
  if (kind === KIND.array)
    return Array.from({ length: objects.countItems(object) }, (_, at) => objects.itemAt(object, at));
  if (kind !== KIND.dictionary) return [];
  return Array.from({ length: objects.countEntries(object) }, (_, at) => objects.valueAt(object, at));
}

/**
 * Walks from the trailer in mupdf's order. Returns the numbers of the objects it met, how deep it went, and
 * whether two of them share a dictionary or an array of references, as a form and its edited copy do.
 */
function findUsed(document: PDFDocument): { used: Set<number>; depth: number; sharesReferences: boolean } {
  const used = new Set<number>();
  const holders = new Set<Address>();
  let sharesReferences = false;
  const path = [[objects.trailerOf(document)]];
  let depth = 0;
  while (path.length > 0) {
    let object = path[path.length - 1].pop();
    if (object === undefined) {
      path.pop();
      continue;
    }
    while (objects.kindOf(object) === KIND.reference && !used.has(objects.numberOf(object))) {
      used.add(objects.numberOf(object));
      object = objects.resolve(object);
    }
    const children = childrenOf(object);
    if (children.some((child) => objects.kindOf(child) === KIND.reference)) {
      sharesReferences ||= holders.has(object);
      holders.add(object);
    }
    depth = Math.max(depth, path.push(children.reverse()));
  }
  return { used, depth, sharesReferences };
}

/** Writes only the objects that the trailer leads to, and keeps the encryption of `source`. */
export function save(document: PDFDocument, source: Uint8Array): Buffer {
  const options = ["compress", "encrypt=keep"];
  // A tagged file or a form would double in size without the object streams that it had.
  if (asBuffer(source).includes("/ObjStm")) options.push("objstms");
  const { used, depth, sharesReferences } = findUsed(document);
  // Compacting would renumber a shared reference once for each owner, and it would then lead to another object.
  if (depth <= MAX_DEPTH && !sharesReferences) options.push("garbage=compact");
  else {
    const count = document.countObjects();
    for (let number = 1; number < count; number++) if (!used.has(number)) document.deleteObject(number);
  }
  makeRoom(source.length * ROOM);
  return takeBytes(document.saveToBuffer(options.join()));
}
