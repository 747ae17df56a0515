import { type Box, height, width } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import type { Secrets } from "@redact-audit/core/mend/secrets";
import type { PDFDocument, PDFObject } from "mupdf";
import { contentOf, copyOf, matrixOf, numbersOf, removeFrom, UNMOVED, valuesOf } from "./objects.ts";

/** Fields do not nest this deep, but a chain of parents can be a loop. */
const DEEPEST_FIELD = 64;

export function rectOf(array: PDFObject): Box {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = numbersOf(array);
  return transformBox([x0, y0, x1, y1], UNMOVED);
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

/** The looks for a press or a hover go too, since they repeat the old one. */
export function setAppearance(document: PDFDocument, annotation: PDFObject, form: PDFObject): void {
  const normal = annotation.get("AP", "N");
  const states = normal.isStream() ? undefined : copyOf(document, normal);
  states?.put(annotation.get("AS").asName(), form);
  annotation.put("AP", { N: states ?? form });
}

function lineageOf(widget: PDFObject): PDFObject[] {
  const lineage = [widget];
  while (lineage.length < DEEPEST_FIELD && lineage[0].get("Parent").isDictionary())
    lineage.unshift(lineage[0].get("Parent"));
  return lineage;
}

/** Strikes the secrets from a comment's text, or from a field's value, which a parent may hold. */
export function strikeAnnotation(document: PDFDocument, annotation: PDFObject, secrets: Secrets): void {
  for (const holder of lineageOf(annotation)) {
    for (const key of ["RC", "RV", "I"]) holder.delete(key);
    for (const key of ["Contents", "V", "DV"]) {
      const value = holder.get(key);
      const text = value.isStream() ? contentOf(value) : value.asString();
      const struck = key === "Contents" ? secrets.strike(text) : secrets.strike(text, "");
      if (struck !== text) holder.put(key, document.newString(struck));
      // A field may show its value in another format, such as with hyphens, or show only a part of it.
      else if (key !== "Contents" && !value.isName()) holder.delete(key);
    }
  }
}

/** Deletes an annotation with its pop-up, and a field with its last widget. Nothing can refer to it afterwards. */
export function dropAnnotation(document: PDFDocument, page: PDFObject, annotation: PDFObject): void {
  const form = document.getTrailer().get("Root", "AcroForm");
  const doomed = [annotation.get("Popup")];
  const isWidget = annotation.get("Subtype").asName() === "Widget";
  for (const node of isWidget ? lineageOf(annotation).reverse() : [annotation]) {
    if (valuesOf(node.get("Kids")).length > 0) break;
    for (const list of [node.get("Parent", "Kids"), form.get("Fields"), form.get("CO")])
      removeFrom(list, node);
    doomed.push(node);
  }
  for (const object of doomed) {
    removeFrom(page.get("Annots"), object);
    if (object.isIndirect()) document.deleteObject(object);
  }
}
