// Removes all that a PDF stores beside its pages, whether or not it has a finding.
import type { FixResult } from "@redact-audit/core/model/fix-report";
import type { Limits } from "@redact-audit/core/model/limits";
import type { PDFDocument, PDFObject } from "mupdf";
import { removeLayers } from "./hidden-layers.ts";
import { entriesOf, valuesOf } from "./objects.ts";
import { removeImageMetadata } from "./picture-metadata.ts";
import { type Reachable, reachableObjects } from "./reachable.ts";

export type Tally = NonNullable<FixResult["sanitized"]>;

/** Dictionaries whose keys are names of the file's own choosing, and so may be "AA" or "Metadata". */
const NAME_MAPS = new Set(
  "Font XObject ExtGState ColorSpace Pattern Shading Properties CharProcs RoleMap ClassMap Dests".split(" "),
);
/** Actions that only lead somewhere. Any other runs code, opens a program or file, or works a form or a layer. */
const NAVIGATION = new Set(["GoTo", "GoToR", "URI", "Named", "Thread"]);
const ACTION_KEYS = ["A", "PA", "OpenAction", "Next"];
const NOT_COMMENTS = new Set(["Widget", "Popup", "Redact", "FileAttachment"]);
const METADATA_KEYS = ["Metadata", "LastModified", "SpiderInfo", "DPartRoot", "OPI"];

/** A structure element's `/A` is its attributes, which have an `/O`. */
const isActive = (action: PDFObject): boolean =>
  action.isDictionary() &&
  action.get("S").isName() &&
  action.get("O").isNull() &&
  !NAVIGATION.has(action.get("S").asName());

function removeActions(holder: PDFObject): number {
  let count = entriesOf(holder.get("AA")).length;
  holder.delete("AA");
  for (const key of ACTION_KEYS) {
    const value = holder.get(key);
    const actions = (value.isArray() && key === "Next" ? valuesOf(value) : [value]).filter(isActive);
    if (actions.length > 0) holder.delete(key);
    count += actions.length;
  }
  return count;
}

/** Takes the keys out of a dictionary, and returns how many it had. */
function removeKeys(holder: PDFObject, ...keys: string[]): number {
  const present = keys.filter((key) => !holder.get(key).isNull());
  for (const key of present) holder.delete(key);
  return present.length;
}

/** Deletes all annotations but links, and returns how many were comments. */
function removeAnnotations(document: PDFDocument, page: PDFObject): number {
  const annotations = page.get("Annots");
  let comments = 0;
  for (const [index, annotation] of entriesOf(annotations).reverse()) {
    const subtype = annotation.get("Subtype").asName();
    if (subtype === "Link") continue;
    if (annotation.isDictionary() && !NOT_COMMENTS.has(subtype)) comments++;
    annotations.delete(index);
    // The structure tree may refer to it.
    if (annotation.isIndirect()) document.deleteObject(annotation);
  }
  return comments;
}

const dictionariesOf = (all: readonly Reachable[]): PDFObject[] =>
  all.flatMap(({ object, key }) =>
    object.isDictionary() && (object.isStream() || !NAME_MAPS.has(key)) ? object : [],
  );

/** Returns how many things of each kind it removed. */
export function sanitize(document: PDFDocument, limits: Limits): Tally {
  const all = reachableObjects(document);
  const trailer = document.getTrailer();
  const root = trailer.get("Root");
  const dictionaries = dictionariesOf(all);
  const count = (test: (object: PDFObject) => number | boolean): number =>
    dictionaries.reduce((sum, object) => sum + Number(test(object)), 0);
  const scripts = all.filter(({ object }) => !object.get("JS").isNull()).length;
  let pictures = 0;
  removeImageMetadata(document, all, { limits }, ({ texts, previews, files }) => {
    const hasAny = texts.length + previews.length + files.length > 0;
    pictures += Number(hasAny);
    return hasAny;
  });
  const tally: Tally = {
    "hidden-layers": removeLayers(document, all),
    metadata:
      entriesOf(trailer.get("Info")).length +
      count((object) => removeKeys(object, ...METADATA_KEYS)) +
      pictures,
    attachments: count((object) => removeKeys(object, "EF", "RF") > 0),
    scripts: Math.max(scripts, count(removeActions)),
    "form-data":
      count((object) => object.getInheritable("FT").isName() && !object.get("T").isNull()) +
      Number(!root.get("AcroForm", "XFA").isNull()),
  };
  tally.comments = count((object) => removeAnnotations(document, object));
  for (const object of dictionaries) removeKeys(object, "AF");
  removeKeys(root, "AcroForm", "NeedsRendering", "Collection");
  for (const [name] of entriesOf(root.get("Names"))) if (name !== "Dests") root.get("Names").delete(name);
  if (/^Use(?:OC|Attachments)$/.test(root.get("PageMode").asName())) root.delete("PageMode");
  // On the first change to a file, mupdf starts a new revision with its own copy of the trailer.
  trailer.delete("Info");
  document.getTrailer().delete("Info");
  return Object.fromEntries(Object.entries(tally).filter(([, found]) => found > 0));
}
