import { height, width } from "@redact-audit/core/geometry/box";
import { dictOf } from "../engine/dict-of.ts";
import { parser } from "../engine/engine.ts";
import type { PdfAnnotation, Stream, XRef } from "../engine/parser-types.ts";
import type { AnnotationSource } from "./annotations.ts";

const PLAIN_TEXT = "/Helvetica 0 Tf 0 g";
const DEFAULT_SIZE = 12;
const LEADING = 1.2;
/** In points, between a note's edge and its text. */
const PADDING = 2;
/** Half an em is about the mean width of Helvetica's letters. */
const MEAN_ADVANCE = 0.5;

const fillColor = (color: Uint8ClampedArray): string =>
  `${Array.from(color, (value) => (value / 255).toFixed(3)).join(" ")} rg`;

/** A form of the annotation's size: its background, if it has one, and then `content`. */
function formOf(
  source: AnnotationSource,
  xref: XRef,
  background: Uint8ClampedArray | null,
  content = "",
): Stream {
  const bbox = [0, 0, width(source.parsed.rectangle), height(source.parsed.rectangle)];
  const fill = background ? `${fillColor(background)} ${bbox.join(" ")} re f` : "";
  const opacity = source.dict.get("CA");
  const state = dictOf(xref, { ca: typeof opacity === "number" ? opacity : 1 });
  const form = new parser.StringStream(`/State gs ${fill} ${content}`);
  form.dict = dictOf(xref, {
    BBox: bbox,
    Resources: dictOf(xref, { ExtGState: dictOf(xref, { State: state }) }),
  });
  return form;
}

/** A FreeText annotation's words. pdf.js uses Helvetica for a font that is missing from the resources. */
function noteOf({ data, rectangle }: PdfAnnotation): string {
  const size = data.defaultAppearanceData?.fontSize || DEFAULT_SIZE;
  const color = data.defaultAppearanceData?.fontColor ?? new Uint8ClampedArray(3);
  const columns = Math.max(1, Math.floor(width(rectangle) / (size * MEAN_ADVANCE)));
  const lines = data.contentsObj.str.match(new RegExp(`.{1,${columns}}(?=\\s|$)|\\S+`, "g")) ?? [];
  const shown = lines.map((line) => {
    const latin = line.trim().replace(/[^ -\u00ff]/gu, "?");
    return `<${Buffer.from(latin, "latin1").toString("hex")}> Tj T*`;
  });
  const start = `${PADDING} ${(height(rectangle) - size).toFixed(3)} Td`;
  return `BT /Note ${size} Tf ${size * LEADING} TL ${fillColor(color)} ${start} ${shown.join(" ")} ET`;
}

/** pdf.js shares a field's height among the lines that fit, and in a low field none does. */
function keepLinesFinite(field: PdfAnnotation): void {
  const compute = field._computeFontSize.bind(field);
  field._computeFontSize = (...request) => {
    const [operators, size, lineHeight] = compute(...request);
    return [operators, size, Number.isFinite(lineHeight) ? lineHeight : size];
  };
}

/**
 * pdf.js puts its own appearance in the place of some that the file has, and leaves others that the
 * file lacks to the HTML around its canvas. After this, each annotation paints what a reader sees.
 */
export function chooseAppearance(source: AnnotationSource, xref: XRef): void {
  const { parsed, dict } = source;
  const supplied = parsed.appearance;
  parsed.setAppearance(dict);
  // A tool that clears a field often leaves its old appearance, and asks viewers to make a new one.
  parsed._needAppearances = !parsed.appearance;
  if (parsed._hasText) keepLinesFinite(parsed);
  if (parsed.appearance) {
    parsed.data.rect = parsed.rectangle;
  } else if (parsed._hasText) {
    parsed._defaultAppearance ||= PLAIN_TEXT;
  } else if (parsed.data.subtype === "FreeText") {
    parsed.appearance = formOf(source, xref, dict.has("C") ? parsed.color : null, noteOf(parsed));
  } else if (parsed.data.subtype === "Widget" && parsed.backgroundColor && !dict.has("AP")) {
    parsed.appearance = formOf(source, xref, parsed.backgroundColor);
  } else {
    parsed.appearance = supplied;
  }
}
