// The colors of DrawingML, which Word, Excel and PowerPoint share.
import { BLACK, type Color, WHITE } from "@redact-audit/core/model/color";
import type { Attributes } from "../../xml/stream.ts";
import { child, childrenOf, type XmlElement } from "../../xml/tree.ts";
import { fromHsl, mix, parseColor, withLightness } from "../package/colors.ts";
import type { OfficePackage } from "../package/package.ts";

export interface Theme {
  /** By the scheme's names: dk1, lt1, dk2, lt2, accent1 to accent6, hlink and folHlink. */
  colors: ReadonlyMap<string, Color>;
  /** Which of those stand for bg1, tx1, bg2 and tx2. A slide master may change that. */
  mapping: Attributes;
  /** The fills that a shape's style names by number: from 1 for shapes, and from 1001 for backgrounds. */
  fills: ReadonlyMap<number, XmlElement>;
}

/** A color, and how much of what lies under it is hidden, from 0 to 1. */
export interface Paint {
  color: Color;
  opacity: number;
}

const FIRST_BACKGROUND_FILL = 1001;
const MAPPING = { bg1: "lt1", tx1: "dk1", bg2: "lt2", tx2: "dk2" };
const DEGREE = 60_000;
/** The exponent between linear light and sRGB. */
const GAMMA = 2.2;

/** Thousandths of a percent, or "50%" in the strict format, as a share of 1. */
export const shareOf = (value = "0"): number =>
  Number.parseFloat(value) / (value.endsWith("%") ? 100 : 100_000) || 0;

function baseColor({ name, attributes }: XmlElement, theme?: Theme, placeholder?: Color): Color | undefined {
  const { val = "", lastClr, r, g, b, hue, sat, lum } = attributes;
  const fromLinear = (value?: string): number => Math.round(255 * Math.max(0, shareOf(value)) ** (1 / GAMMA));
  if (name === "schemeClr")
    return val === "phClr" ? placeholder : theme?.colors.get(theme.mapping[val] ?? val);
  if (name === "scrgbClr") return [fromLinear(r), fromLinear(g), fromLinear(b)];
  if (name === "hslClr") return fromHsl(Number(hue) / DEGREE, shareOf(sat), shareOf(lum));
  return parseColor(lastClr ?? val);
}

/** The color that an element such as `solidFill` holds, with its adjustments applied. */
export function paintIn(
  holder: XmlElement | undefined,
  theme?: Theme,
  placeholder?: Color,
): Paint | undefined {
  const element = childrenOf(holder).find(({ name }) => name.endsWith("Clr"));
  let color = element && baseColor(element, theme, placeholder);
  if (!color) return undefined;
  let opacity = 1;
  for (const { name, attributes } of childrenOf(element)) {
    const share = shareOf(attributes.val);
    if (name === "alpha") opacity = share;
    else if (name === "lumMod") color = withLightness(color, (lightness) => lightness * share);
    else if (name === "lumOff") color = withLightness(color, (lightness) => lightness + share);
    else if (name === "shade") color = mix(BLACK, color, Math.max(0, share) ** (1 / GAMMA));
    else if (name === "tint") color = mix(WHITE, color, share);
  }
  return { color, opacity };
}

/** The theme that `part` refers to. With none, only black and white are known. */
export async function readTheme(pkg: OfficePackage, part: string): Promise<Theme> {
  const [name] = await pkg.related(part, "theme");
  const elements = name ? child(await pkg.xml(name, "the theme"), "themeElements") : undefined;
  const colors = new Map(Object.entries({ dk1: BLACK, lt1: WHITE }));
  for (const entry of childrenOf(child(elements, "clrScheme"))) {
    const paint = paintIn(entry);
    if (paint) colors.set(entry.name, paint.color);
  }
  const fillsFrom = (first: number, list: string): [number, XmlElement][] =>
    childrenOf(child(elements, "fmtScheme", list)).map((fill, index) => [first + index, fill]);
  const fills = new Map([
    ...fillsFrom(1, "fillStyleLst"),
    ...fillsFrom(FIRST_BACKGROUND_FILL, "bgFillStyleLst"),
  ]);
  return { colors, mapping: MAPPING, fills };
}
