import type { Box } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import type { Annotation } from "@redact-audit/core/model/content";
import { isAnnotationHidden } from "../../../syntax/annotation-flags.ts";
import { boxesOfQuads } from "../../../syntax/quads.ts";
import { DAMAGED_OBJECT } from "../../../syntax/reasons.ts";
import { parser } from "../engine/engine.ts";
import { logProblem, logWarning } from "../engine/mutex.ts";
import type { Dict, PdfAnnotation, PdfDocument, PdfPage } from "../engine/parser-types.ts";
import { decodeString } from "../file/object-model.ts";

/** Field trees are a few levels deep, unless they loop. */
const MAX_PARENTS = 32;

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
  const name = subtype instanceof parser.Name ? subtype.name : "";
  const appearances = dict.get("AP");
  const hasAppearance = appearances instanceof parser.Dict && appearances.has("N");
  if (name === "Popup" || (name === "Link" && !hasAppearance)) return undefined;
  const parsed = await parser.AnnotationFactory.create(xref, entry, globals, ids, false, null, null, ref);
  // pdf.js resizes a note to the icon that its viewer shows.
  if (parsed?.data.subtype === "Text") parsed.setRectangle(dict.getArray("Rect"));
  return parsed && { dict, parsed };
}

const isWidget = ({ parsed }: AnnotationSource): boolean => parsed.data.subtype === "Widget";

/** The page's annotations in paint order. Form fields come after the others, and links last. */
export async function annotationsOf(document: PdfDocument, page: PdfPage): Promise<AnnotationSource[]> {
  const globals = page.annotations.length > 0 && (await document.annotationGlobals);
  if (globals === null) logProblem(DAMAGED_OBJECT);
  if (!globals) return [];
  const sources: AnnotationSource[] = [];
  for (const entry of page.annotations) {
    try {
      const source = await parse(entry, page, globals);
      if (source) sources.push(source);
    } catch (error) {
      logWarning(error);
      logProblem(DAMAGED_OBJECT);
    }
  }
  const rankOf = ({ parsed }: AnnotationSource): number =>
    ["Widget", "Link"].indexOf(parsed.data.subtype ?? "");
  return sources.sort((a, b) => rankOf(a) - rankOf(b));
}

export const isHidden = ({ parsed }: AnnotationSource): boolean =>
  isAnnotationHidden(parsed.data.subtype ?? "", parsed.flags);

function quadsOf(points: unknown, matrix: Matrix): Box[] {
  const numbers = Array.isArray(points) ? points.map((value) => Number(value) || 0) : [];
  return boxesOfQuads(numbers, matrix);
}

function labelOf(widget: Dict): string {
  let field: unknown = widget;
  for (let level = 0; level < MAX_PARENTS && field instanceof parser.Dict; level++) {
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
  if (data.contentsObj.str && data.subtype !== "Link") annotation.contents = data.contentsObj.str;
  if (isWidget(source)) {
    const value = [data.fieldValue ?? []].flat().join(", ");
    annotation.field = { name: data.fieldName ?? "", label: labelOf(source.dict), value };
  }
  return annotation;
}
