// The fills and outlines of DrawingML shapes.
import { type Color, colorDistance } from "@redact-audit/core/model/color";
import { child, childrenOf, descendants, type XmlElement } from "../../xml/tree.ts";
import type { Fill } from "../text/hiding.ts";
import { paintIn, type Theme } from "./theme.ts";

export const EMUS_IN_A_POINT = 12_700;
/** Text cannot be read through a fill of this opacity. */
export const OPAQUE = 0.9;
/** A gradient whose stops are this close, in every channel, looks like one color. */
const FLAT_GRADIENT = 72;

/** `fill` is absent for no fill. */
export interface ShapeFill {
  fill?: Fill;
  isOpaque: boolean;
}

const NO_FILL: ShapeFill = { isOpaque: false };

function fillOfElement(element: XmlElement, theme: Theme, placeholder?: Color): ShapeFill {
  if (element.name === "noFill") return NO_FILL;
  const holders = element.name === "solidFill" ? [element] : descendants(child(element, "gsLst"), "gs");
  const paints = holders.flatMap((holder) => paintIn(holder, theme, placeholder) ?? []);
  if (paints.length === 0) return { fill: "unknown", isOpaque: element.name === "pattFill" };
  if (paints.every(({ opacity }) => opacity === 0)) return NO_FILL;
  const isOpaque = paints.every(({ opacity }) => opacity >= OPAQUE);
  const isFlat = paints.every(({ color }) => colorDistance(color, paints[0].color) <= FLAT_GRADIENT);
  // A gradient's color is too uncertain to say that text on it cannot be read, unless it is nearly flat.
  return { fill: isOpaque && isFlat ? paints[0].color : "unknown", isOpaque };
}

/** The fill that is set in properties such as `spPr`, `tcPr` or `rPr`, if one is. */
export function fillIn(properties: XmlElement | undefined, theme: Theme): ShapeFill | undefined {
  const element = childrenOf(properties).find(({ name }) =>
    /^(?:no|solid|grad|blip|patt|grp)Fill$/.test(name),
  );
  return element && fillOfElement(element, theme);
}

/** The theme's fill that a `fillRef` or `bgRef` names. */
export function referredFill(reference: XmlElement | undefined, theme: Theme): ShapeFill | undefined {
  if (!reference) return undefined;
  const index = Number(reference.attributes.idx);
  if (index === 0) return NO_FILL;
  const element = theme.fills.get(index) ?? { ...reference, name: "solidFill" };
  return fillOfElement(element, theme, paintIn(reference, theme)?.color);
}

export const shapeFill = (shape: XmlElement, theme: Theme): ShapeFill | undefined =>
  fillIn(child(shape, "spPr"), theme) ?? referredFill(child(shape, "style", "fillRef"), theme);

/** A shape's outline, with its width in points. */
export function outlineOf(shape: XmlElement, theme: Theme): ShapeFill & { width: number } {
  const line = child(shape, "spPr", "ln");
  const reference = child(shape, "style", "lnRef");
  const inherited = reference?.attributes.idx === "0" ? undefined : paintIn(reference, theme)?.color;
  const fill = fillIn(line, theme) ?? { fill: inherited, isOpaque: inherited !== undefined };
  return { ...fill, width: Number(line?.attributes.w ?? 0) / EMUS_IN_A_POINT };
}
