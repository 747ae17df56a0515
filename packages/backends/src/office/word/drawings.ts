// The shapes in a run of a Word file, in DrawingML or in the older VML.
import { THINNEST_BAR } from "@redact-audit/analysis/definitions/appearance";
import { BLACK, WHITE } from "@redact-audit/core/model/color";
import { child, childrenOf, descendants, isTrue, textOf, type XmlElement } from "../../xml/tree.ts";
import { EMUS_IN_A_POINT, OPAQUE, outlineOf, shapeFill } from "../ooxml/shapes.ts";
import { paintIn, type Theme } from "../ooxml/theme.ts";
import { parseColor } from "../package/colors.ts";
import { pointsOf } from "../package/lengths.ts";
import type { FloatingShape } from "../text/floating-shapes.ts";
import type { Fill } from "../text/hiding.ts";

export interface WordShape extends FloatingShape {
  /** Its paragraphs and tables, if it is a text box. */
  content?: XmlElement;
  /** The color that its style gives to automatic text. */
  textColor?: Fill;
  isHidden: boolean;
  /** Whether it is placed freely, and not in the line like a letter. */
  isFloating: boolean;
}

const VML_SHAPE = /^(?:shape|rect|roundrect|oval|line|polyline|image)$/;

/** The elements that match, without looking into them: a text box has drawings of its own. */
const outermost = (parent: XmlElement, pattern: RegExp): XmlElement[] =>
  childrenOf(parent).flatMap((element) =>
    pattern.test(element.name) ? [element] : outermost(element, pattern),
  );

const wordsIn = (content: XmlElement | undefined): string => descendants(content, "t").map(textOf).join("");

function drawingShapes(frame: XmlElement, theme: Theme): WordShape[] {
  const members = outermost(frame, /^(?:wsp|pic)$/);
  const isFloating = frame.name === "anchor";
  const isOverText =
    isFloating && !isTrue(frame.attributes.behindDoc) && child(frame, "wrapNone") !== undefined;
  return members.map((shape, index) => {
    const extent = members.length > 1 ? child(shape, "spPr", "xfrm", "ext") : child(frame, "extent");
    const [width, height] = [extent?.attributes.cx, extent?.attributes.cy].map(
      (emus) => Number(emus ?? 0) / EMUS_IN_A_POINT,
    );
    const outline = outlineOf(shape, theme);
    const isThickLine = outline.width >= THINNEST_BAR && Math.min(width, height) < outline.width;
    const content = child(shape, "txbx", "txbxContent");
    return {
      fill: shape.name === "pic" ? "unknown" : isThickLine ? outline.fill : shapeFill(shape, theme)?.fill,
      width: Math.max(width, outline.width),
      height: Math.max(height, outline.width),
      // In a group or a canvas, a shape lies over the picture that comes before it.
      isOverText: isOverText || (index > 0 && members[0].name === "pic"),
      hasOutline: outline.fill !== undefined && String(outline.fill) !== String(WHITE),
      text: wordsIn(content),
      content,
      textColor: paintIn(child(shape, "style", "fontRef"), theme)?.color,
      isHidden: isTrue(child(frame, "docPr")?.attributes.hidden),
      isFloating: isFloating || members.length > 1,
    };
  });
}

function vmlFill(shape: XmlElement): Fill | undefined {
  const { filled = "t", fillcolor } = shape.attributes;
  const { on = "t", type = "solid", opacity = "1", color } = child(shape, "fill")?.attributes ?? {};
  if (child(shape, "imagedata")?.attributes["r:id"]) return "unknown";
  if (!isTrue(filled) || !isTrue(on) || child(shape, "textpath")) return undefined;
  const share = Number.parseFloat(opacity) / (opacity.endsWith("f") ? 65_536 : 1);
  const named = color ?? fillcolor;
  return type === "solid" && share >= OPAQUE ? (named ? (parseColor(named) ?? "unknown") : WHITE) : "unknown";
}

function vmlShape(shape: XmlElement, isGrouped: boolean): WordShape {
  const { style = "", stroked = "t", strokecolor, strokeweight } = shape.attributes;
  const css = new Map(
    style.split(";").map((rule) => [rule.split(":")[0].trim(), rule.split(":")[1]?.trim()]),
  );
  const isFloating = isGrouped || css.get("position") === "absolute";
  // A group's members are measured in its own units.
  const length = (name: string): number => pointsOf(css.get(name)) ?? (Number(css.get(name)) || 0);
  const weight = pointsOf(strokeweight) ?? 0;
  const isLine = shape.name === "line";
  const content = outermost(shape, /^txbxContent$/)[0];
  return {
    fill: isLine ? (parseColor(strokecolor) ?? BLACK) : vmlFill(shape),
    width: isLine ? Infinity : length("width"),
    height: isLine ? weight : length("height"),
    isOverText:
      isFloating &&
      !css.get("z-index")?.startsWith("-") &&
      (child(shape, "wrap")?.attributes.type ?? "none") === "none",
    hasOutline: isTrue(stroked) && String(parseColor(strokecolor)) !== String(WHITE),
    text: wordsIn(content),
    content,
    isHidden: css.get("visibility") === "hidden",
    isFloating,
  };
}

/** The shapes of a `drawing`, `pict` or `object` element. */
export function shapesIn(element: XmlElement, theme: Theme): WordShape[] {
  if (element.name === "drawing") return childrenOf(element).flatMap((frame) => drawingShapes(frame, theme));
  return outermost(element, VML_SHAPE).map((shape) => vmlShape(shape, child(element, "group") !== undefined));
}
