import { type Box, height, width } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import type { PDFDocument, PDFObject, PDFPage } from "mupdf";
import type { Secrets } from "../../model/secrets.ts";
import { contentOf, copyOf, IDENTITY_MATRIX, matrixOf, numbersOf, removeFrom } from "./objects.ts";

/** Fields never nest this deep, but a chain of parents can be a loop. */
const MAX_FIELD_DEPTH = 64;
const PASSWORD_FLAG = 1 << 13;

export function rectOf(array: PDFObject): Box {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = numbersOf(array);
  return transformBox([x0, y0, x1, y1], IDENTITY_MATRIX);
}

/** The form that draws an annotation, and the matrix that fits it to its place on the page. */
export function appearanceOf(annotation: PDFObject): { form: PDFObject; matrix: Matrix } | undefined {
  const normal = annotation.get("AP", "N");
  const form = normal.isStream() ? normal : normal.get(annotation.get("AS").asName());
  if (!form.isStream()) return undefined;
  const from = transformBox(rectOf(form.get("BBox")), matrixOf(numbersOf(form.get("Matrix"))));
  const to = rectOf(annotation.get("Rect"));
  const [sx, sy] = [width(to) / (width(from) || 1), height(to) / (height(from) || 1)];
  return { form, matrix: [sx, 0, 0, sy, to[0] - from[0] * sx, to[1] - from[1] * sy] };
}

/** Whether viewers show a field's value in place of its stored appearance. */
export function isDrawnFromValue(document: PDFDocument, widget: PDFObject): boolean {
  return (
    document.getTrailer().get("Root", "AcroForm", "NeedAppearances").asBoolean() &&
    /^(?:Tx|Ch)$/.test(widget.getInheritable("FT").asName()) &&
    !(widget.getInheritable("Ff").asNumber() & PASSWORD_FLAG)
  );
}

/** Stores the appearance that a viewer would draw for a field or a stamp that has none. */
export function storeAppearance(page: PDFPage, object: PDFObject): void {
  if (appearanceOf(object) || !object.isIndirect()) return;
  const annotation = [...page.getAnnotations(), ...page.getWidgets()].find(
    (each) => each.getObject().asIndirect() === object.asIndirect(),
  );
  // mupdf writes an appearance into the file only for an annotation that has changed.
  annotation?.setFlags(annotation.getFlags());
  annotation?.update();
}

/** The rollover and pressed appearances are dropped, because they repeat the old content. */
export function setAppearance(document: PDFDocument, annotation: PDFObject, form: PDFObject): void {
  const normal = annotation.get("AP", "N");
  const states = normal.isStream() ? undefined : copyOf(document, normal);
  states?.put(annotation.get("AS").asName(), form);
  annotation.put("AP", { N: states ?? form });
}

function ancestorsOf(widget: PDFObject): PDFObject[] {
  const ancestors = [widget];
  while (ancestors.length < MAX_FIELD_DEPTH && ancestors[0].get("Parent").isDictionary())
    ancestors.unshift(ancestors[0].get("Parent"));
  return ancestors;
}

/** Redacts the secrets in a comment's text, or in a field's value, which may be stored in a parent. */
export function redactAnnotation(document: PDFDocument, annotation: PDFObject, secrets: Secrets): void {
  const holders = ancestorsOf(annotation);
  // A field with a fixed length or a format, such as a date, would not accept the marker.
  const isFreeText = holders.every((one) => one.get("MaxLen").isNull() && one.get("AA", "F").isNull());
  for (const holder of holders) {
    for (const key of ["RC", "RV", "I"]) holder.delete(key);
    for (const key of ["Contents", "V", "DV"]) {
      const value = holder.get(key);
      const text = value.isStream() ? contentOf(value) : value.asString();
      const redacted = key === "Contents" || isFreeText ? secrets.redact(text) : secrets.redact(text, "");
      if (redacted !== text) holder.put(key, document.newString(redacted));
      // A field may show its value in another format, such as with hyphens, or show only a part of it.
      else if (key !== "Contents" && !value.isName()) holder.delete(key);
    }
  }
}

/** Deletes annotations with their pop-ups, and a field with its last widget. Nothing can refer to them afterwards. */
export function dropAnnotations(
  document: PDFDocument,
  page: PDFObject,
  annotations: readonly PDFObject[],
): void {
  const form = document.getTrailer().get("Root", "AcroForm");
  const removed: PDFObject[] = [];
  for (const annotation of annotations) {
    removed.push(annotation.get("Popup"));
    const isWidget = annotation.get("Subtype").asName() === "Widget";
    for (const node of isWidget ? ancestorsOf(annotation).reverse() : [annotation]) {
      if (node.get("Kids").length > 0) break;
      removeFrom(node.get("Parent", "Kids"), [node]);
      removed.push(node);
    }
  }
  if (removed.length === 0) return;
  for (const list of [form.get("Fields"), form.get("CO"), page.get("Annots")]) removeFrom(list, removed);
  for (const object of removed) if (object.isIndirect()) document.deleteObject(object);
}
