import type { Box } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import type { Annotation } from "@redact-audit/core/model/content";
import { boxesOfQuads } from "../quads.ts";
import { BROKEN_OBJECT } from "./complaints.ts";
import { parser } from "./engine.ts";
import { decodeString } from "./objects.ts";
import type { Dict, PdfAnnotation, PdfDocument, PdfPage } from "./parser-types.ts";
import { complain, lose } from "./turns.ts";

/** The flags Invisible, Hidden and NoView. */
const UNSEEN = 1 | 2 | 32;
const LEFT_OUT = ["Link", "Popup"];
/** Field trees are a few levels deep, unless they loop. */
const MOST_PARENTS = 32;

// Given the annotation's box, pdf.js thins any line that is half as wide to one point, as a marker's stroke is.
const { setWidth } = parser.AnnotationBorderStyle.prototype;
parser.AnnotationBorderStyle.prototype.setWidth = function (width) {
  setWidth.call(this, width);
};

export interface AnnotationSource {
  dict: Dict;
  parsed: PdfAnnotation;
}

async function parse(entry: unknown, page: PdfPage, globals: object): Promise<AnnotationSource | undefined> {
  const { xref, ref, _localIdFactory: ids } = page;
  const dict = xref.fetchIfRef(entry);
  if (!(dict instanceof parser.Dict)) return undefined;
  const subtype = dict.get("Subtype");
  if (subtype instanceof parser.Name && LEFT_OUT.includes(subtype.name)) return undefined;
  const parsed = await parser.AnnotationFactory.create(xref, entry, globals, ids, false, null, null, ref);
  // pdf.js resizes a note to the icon that its viewer shows.
  if (parsed?.data.subtype === "Text") parsed.setRectangle(dict.getArray("Rect"));
  return parsed && { dict, parsed };
}

const isWidget = ({ parsed }: AnnotationSource): boolean => parsed.data.subtype === "Widget";

/** The page's annotations in paint order. Form fields come last, as pdf.js itself paints them. */
export async function annotationsOf(document: PdfDocument, page: PdfPage): Promise<AnnotationSource[]> {
  const globals = page.annotations.length > 0 && (await document.annotationGlobals);
  if (globals === null) lose(BROKEN_OBJECT);
  if (!globals) return [];
  const sources: AnnotationSource[] = [];
  for (const entry of page.annotations) {
    try {
      const source = await parse(entry, page, globals);
      if (source) sources.push(source);
    } catch (error) {
      complain(error);
      lose(BROKEN_OBJECT);
    }
  }
  return [...sources.filter((source) => !isWidget(source)), ...sources.filter(isWidget)];
}

export const isHidden = ({ parsed }: AnnotationSource): boolean => (parsed.flags & UNSEEN) !== 0;

function quadsOf(points: unknown, matrix: Matrix): Box[] {
  const numbers = Array.isArray(points) ? points.map((value) => Number(value) || 0) : [];
  return boxesOfQuads(numbers, matrix);
}

function labelOf(widget: Dict): string {
  let field: unknown = widget;
  for (let level = 0; level < MOST_PARENTS && field instanceof parser.Dict; level++) {
    const label = field.get("TU");
    if (typeof label === "string") return decodeString(label);
    field = field.get("Parent");
  }
  return "";
}

/** `matrix` goes from the page's own coordinates to those displayed. */
export function describeAnnotation(source: AnnotationSource, matrix: Matrix): Annotation {
  const { data, rectangle } = source.parsed;
  const annotation: Annotation = {
    subtype: data.subtype ?? "",
    bbox: transformBox(rectangle, matrix),
    quads: quadsOf(source.dict.getArray("QuadPoints"), matrix),
    hidden: isHidden(source),
  };
  if (data.contentsObj.str) annotation.contents = data.contentsObj.str;
  if (isWidget(source)) {
    const value = [data.fieldValue ?? []].flat().join(", ");
    annotation.field = { name: data.fieldName ?? "", label: labelOf(source.dict), value };
  }
  return annotation;
}
