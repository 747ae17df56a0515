import { namesUsed } from "@redact-audit/backends/pdf/syntax/content-syntax";
import type { PDFDocument, PDFObject } from "mupdf";
import { contentOf, entriesOf } from "./objects.ts";

/** Tables of numbers, which hold neither text nor a reference. */
const NUMBERS = new Set("Widths W MediaBox CropBox BBox Rect Matrix QuadPoints Differences".split(" "));
/** These name a form without drawing it. */
const MENTIONS = new Set(["Stm", "Obj"]);
/** A page as it was before it was redacted: its thumbnail, and an editor's own copy of it. */
const STALE = new Set(["Thumb", "PieceInfo"]);

/** A dictionary, an array or a stream that the file uses. */
export interface Reachable {
  object: PDFObject;
  /** The entry that led to it, or to the array that it is in. */
  key: string;
  /** Whether it is a stream of drawing instructions. */
  isContent: boolean;
  /** The resources that it inherits. */
  resources?: PDFObject;
}

const isForm = (object: PDFObject): boolean =>
  object.isStream() && (object.get("Subtype").asName() === "Form" || object.get("BBox").isArray());

/**
 * Every object that the file uses. It also deletes references to XObjects that no content draws, such
 * as an image that an edited copy replaced: resources often list more than their page uses.
 */
export function reachableObjects(document: PDFDocument): Reachable[] {
  const reachable: Reachable[] = [];
  const seen = new Set<number>();
  const references: [holder: PDFObject, key: string, target: PDFObject][] = [];
  const waiting: Reachable[] = [];
  const follow = (object: PDFObject, key: string, isContent = false, resources?: PDFObject): void => {
    const number = object.asIndirect();
    if (number ? seen.has(number) : !object.isDictionary() && !object.isArray()) return;
    seen.add(number);
    waiting.push({ object, key, isContent: isContent || isForm(object), resources });
  };
  const draw = (content: string, resources: PDFObject): void => {
    for (const name of namesUsed(content, "Do"))
      follow(resources.get("XObject", name), "XObject", false, resources);
  };
  follow(document.getTrailer(), "");
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { object, key, isContent } = next;
    reachable.push(next);
    const own = object.isDictionary() ? object.getInheritable("Resources") : document.newNull();
    const resources = own.isNull() ? (next.resources ?? own) : own;
    if (isContent && key !== "Contents" && object.isStream()) draw(contentOf(object), resources);
    const isPage = object.get("Contents").isStream() || object.get("Contents").isArray();
    for (const [inner, value] of entriesOf(object)) {
      if (typeof inner === "number") follow(value, key, isContent, resources);
      else if (key === "CharProcs") follow(value, inner, true, resources);
      else if (STALE.has(inner)) object.delete(inner);
      else if (inner === "XObject")
        for (const [name, target] of entriesOf(value)) references.push([value, String(name), target]);
      else if (MENTIONS.has(inner) && value.isStream()) references.push([object, inner, value]);
      else if (inner !== "Encrypt" && !NUMBERS.has(inner))
        follow(value, inner, isPage && inner === "Contents", resources);
    }
    // An instruction may be split between two of a page's streams.
    if (isPage) draw(contentOf(object.get("Contents")), resources);
  }
  for (const [holder, key, target] of references) if (!seen.has(target.asIndirect())) holder.delete(key);
  return reachable;
}
