import type { Box } from "@redact-audit/core/geometry/box";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import type { Annotation } from "@redact-audit/core/model/content";
import type { PDFAnnotation, PDFObject, PDFWidget } from "mupdf";
import { isAnnotationHidden } from "../syntax/annotation-flags.ts";
import { boxesOfQuads } from "../syntax/quads.ts";
import { mupdf } from "./internals/engine.ts";

function quadsOf(points: PDFObject, matrix: Matrix): Box[] {
  const numbers = Array.from({ length: points.length }, (_, index) => points.get(index).asNumber());
  return boxesOfQuads(numbers, matrix);
}

function fieldOf(widget: PDFWidget, object: PDFObject): Annotation["field"] {
  try {
    return {
      name: widget.getName(),
      label: object.getInheritable("TU").asString(),
      value: widget.getValue(),
    };
  } catch {
    // A field that is its own ancestor inherits nothing.
    const [name, label, value] = ["T", "TU", "V"].map((key) => object.get(key).asString());
    return { name, label, value };
  }
}

/** `matrix` goes from the page's own coordinates to those displayed. */
export function describeAnnotation(source: PDFAnnotation, matrix: Matrix): Annotation {
  const object = source.getObject();
  const subtype = object.get("Subtype").asName();
  const annotation: Annotation = {
    subtype,
    bbox: source.getBounds(),
    quads: [],
    hidden: isAnnotationHidden(subtype, source.getFlags()),
  };
  const contents = source.getContents();
  if (contents && subtype !== "Link") annotation.contents = contents;
  if (source instanceof mupdf.PDFWidget) {
    annotation.field = fieldOf(source, object);
  } else {
    annotation.quads = quadsOf(object.get("QuadPoints"), matrix);
  }
  object.destroy();
  return annotation;
}
