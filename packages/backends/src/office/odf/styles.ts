// The styles of an OpenDocument file.
import { WHITE } from "@redact-audit/core/model/color";
import type { Attributes } from "../../xml/stream.ts";
import { childrenOf, isTrue, type XmlElement } from "../../xml/tree.ts";
import { OPAQUE } from "../ooxml/shapes.ts";
import { parseColor } from "../package/colors.ts";
import { pointsOf } from "../package/lengths.ts";
import type { Fill, TextLook } from "../text/hiding.ts";

/** Styles may be based on each other in a circle. */
const LONGEST_CHAIN = 32;

const percentOf = (value = "100%"): number => Number.parseFloat(value) / 100;

export class OdfStyles {
  readonly #styles = new Map<string, XmlElement>();
  readonly #merged = new Map<string, Attributes>();

  /** Later lists replace earlier ones. Each part has automatic styles of its own, which may share names. */
  constructor(lists: readonly (XmlElement | undefined)[]) {
    for (const style of lists.flatMap((list) => childrenOf(list))) {
      const { family = style.name, name = "" } = style.attributes;
      this.#styles.set(`${family} ${name}`, style);
    }
  }

  /** One group of a style's properties, such as "text", with what it inherits. The name "" is the family's default. */
  properties(family: string, name: string | undefined, group: string): Attributes {
    const key = `${family} ${name} ${group}`;
    const known = this.#merged.get(key);
    if (known) return known;
    let merged: Attributes = {};
    let style = name === undefined ? undefined : this.#styles.get(`${family} ${name}`);
    for (let length = 0; style && length < LONGEST_CHAIN; length++) {
      const [own] = childrenOf(style, `${group}-properties`);
      // A color of its own ends the automatic color that a style would inherit.
      const automatic = own?.attributes.color && { "use-window-font-color": "false" };
      const picture = childrenOf(own, "background-image")[0]?.attributes.href && { fill: "bitmap" };
      merged = { ...automatic, ...own?.attributes, ...picture, ...merged };
      const parent: string | undefined = style.attributes["parent-style-name"];
      style = parent === undefined ? undefined : this.#styles.get(`${family} ${parent}`);
    }
    this.#merged.set(key, merged);
    return merged;
  }

  /** A shape's style is of either of two families. */
  ofShape({ attributes }: XmlElement, group: string): Attributes {
    const name = attributes["style-name"];
    return { ...this.properties("graphic", name, group), ...this.properties("presentation", name, group) };
  }
}

export function withText(inherited: TextLook, properties: Attributes): TextLook {
  const look = { ...inherited };
  const { color, display, opacity, "background-color": shading, "font-size": size } = properties;
  if (color) look.color = parseColor(color);
  if (isTrue(properties["use-window-font-color"])) look.color = undefined;
  if (shading) look.shading = parseColor(shading);
  if (display) look.isHidden = display !== "true";
  // LibreOffice writes an opacity of zero for the automatic color.
  if (opacity || color) look.isTransparent = look.color !== undefined && percentOf(opacity) === 0;
  if (size) look.size = pointsOf(size) ?? (look.size && look.size * percentOf(size));
  return look;
}

/** The fill of a shape, a paragraph, a cell or a page. */
export function fillOf(properties: Attributes): Fill | undefined {
  const { fill, opacity, "fill-color": color, "background-color": background } = properties;
  if (fill === undefined || fill === "none") return parseColor(background);
  if (percentOf(opacity) === 0) return undefined;
  const isPlain = fill === "solid" && percentOf(opacity) >= OPAQUE && !properties["opacity-name"];
  return isPlain ? (parseColor(color) ?? "unknown") : "unknown";
}

/** The same for a drawn shape, which is filled unless its style says otherwise. */
export const drawnFillOf = (shape: XmlElement, properties: Attributes): Fill | undefined =>
  fillOf(
    shape.name === "frame" || /line|connector/.test(shape.name)
      ? properties
      : { fill: "solid", ...properties },
  );

export const hasOutline = (properties: Attributes): boolean =>
  properties.stroke !== "none" && String(parseColor(properties["stroke-color"])) !== String(WHITE);
