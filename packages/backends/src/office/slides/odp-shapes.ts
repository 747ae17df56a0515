// The shapes of an OpenDocument slide or master, from the back to the front.
import { THINNEST_BAR } from "@redact-audit/analysis/definitions/appearance";
import { type Box, grow, height, width } from "@redact-audit/core/geometry/box";
import { BLACK } from "@redact-audit/core/model/color";
import type { Attributes } from "../../xml/stream.ts";
import { child, childrenOf, type XmlElement } from "../../xml/tree.ts";
import { isParagraph, isShape, readInline } from "../odf/inline.ts";
import { pictureIn } from "../odf/pictures.ts";
import { drawnFillOf, fillOf, type OdfStyles, withText } from "../odf/styles.ts";
import { parseColor } from "../package/colors.ts";
import { pointsOf } from "../package/lengths.ts";
import type { OfficePackage } from "../package/package.ts";
import type { TextLook } from "../text/hiding.ts";
import type { Paragraph, Run, Shape, TextFrame } from "./slide.ts";

export interface OdpSources {
  pkg: OfficePackage;
  styles: OdfStyles;
  /** The ids of the shapes that have an animation. */
  animated: ReadonlySet<string | undefined>;
  hiddenLayers: ReadonlySet<string | undefined>;
}

const POSITIONS: Record<string, number | undefined> = {
  center: 0.5,
  middle: 0.5,
  end: 1,
  right: 1,
  bottom: 1,
};
/** In points. A list's style gives the indent of each level, and it is near this. */
const LIST_INDENT = 27;
const BOXLIKE =
  /^(?:rectangle|round-rectangle|ooxml-rect|ooxml-roundRect|flowchart-process|mso-spt(?:1|202))$/;

const length = (value: string | undefined): number => pointsOf(value) ?? 0;

function paragraphsIn(
  parent: XmlElement,
  look: TextLook,
  inherited: Attributes,
  styles: OdfStyles,
  level = 0,
): Paragraph[] {
  return childrenOf(parent).flatMap((element) => {
    if (element.name === "table") return [];
    if (!isParagraph(element))
      return paragraphsIn(element, look, inherited, styles, level + Number(element.name === "list"));
    const group = (name: string): Attributes =>
      styles.properties("paragraph", element.attributes["style-name"], name);
    const layout = { ...inherited, ...group("paragraph") };
    const runs: Run[] = [];
    readInline(element, withText(look, group("text")), styles, {
      text: (text, own) => runs.push({ text, look: own }),
      element: () => false,
    });
    const spacing = layout["line-height"]?.endsWith("%") ? Number.parseFloat(layout["line-height"]) / 100 : 1;
    return {
      runs,
      align: POSITIONS[layout["text-align"] ?? ""] ?? 0,
      indent: length(layout["margin-left"]) || level * LIST_INDENT,
      spaceBefore: length(layout["margin-top"]) + length(layout["margin-bottom"]),
      spacing,
    };
  });
}

function textFrameOf(shape: XmlElement, styles: OdfStyles): TextFrame {
  const style = styles.ofShape(shape, "graphic");
  const look = withText({}, styles.ofShape(shape, "text"));
  return {
    paragraphs: paragraphsIn(shape, look, styles.ofShape(shape, "paragraph"), styles),
    anchor: POSITIONS[style["textarea-vertical-align"] ?? ""] ?? 0,
    wraps: style["wrap-option"] !== "no-wrap",
  };
}

function cellsOf(table: XmlElement, frame: Box | undefined, styles: OdfStyles): Shape[][] {
  const sizeOf = ({ name, attributes }: XmlElement, property: string): number =>
    length(styles.properties(name, attributes["style-name"], name)[property]);
  const widths = childrenOf(table, "table-column").map((column) => sizeOf(column, "column-width"));
  let top = frame?.[1] ?? 0;
  return childrenOf(table, "table-row").map((row) => {
    const bottom = top + sizeOf(row, "row-height");
    let left = frame?.[0] ?? 0;
    const cells = childrenOf(row).map((cell, column): Shape => {
      const box: Box = [left, top, left + (widths[column] ?? 0), bottom];
      left = box[2];
      const name = cell.attributes["style-name"] ?? row.attributes["default-cell-style-name"];
      const group = (kind: string): Attributes => styles.properties("table-cell", name, kind);
      const fill = fillOf(group("graphic")) ?? (table.attributes["template-name"] ? "unknown" : undefined);
      const paragraphs = paragraphsIn(cell, withText({}, group("text")), group("paragraph"), styles);
      return { box: frame && box, fill, text: { paragraphs, anchor: 0, wraps: true } };
    });
    top = bottom;
    return cells;
  });
}

/** A turned shape has a transform in place of its position. It then lies somewhere around the point it is moved to. */
function boxOf({ attributes }: XmlElement): Box | undefined {
  const { x, y, x1, y1, x2, y2, transform } = attributes;
  const [across, down] = [length(attributes.width), length(attributes.height)];
  if (x1)
    return [
      Math.min(length(x1), length(x2)),
      Math.min(length(y1), length(y2)),
      Math.max(length(x1), length(x2)),
      Math.max(length(y1), length(y2)),
    ];
  if (!transform)
    return across > 0 ? [length(x), length(y), length(x) + across, length(y) + down] : undefined;
  const [, left, top] = /translate ?\((\S+?)[ ,]+(\S+?)\)/.exec(transform) ?? [];
  return grow([length(left), length(top), length(left), length(top)], Math.hypot(across, down));
}

async function shapeOf(element: XmlElement, { pkg, styles }: OdpSources): Promise<Shape> {
  const style = styles.ofShape(element, "graphic");
  const box = boxOf(element);
  const isTurned = element.attributes.transform !== undefined;
  const table = child(element, "table");
  if (table) return { box, cells: cellsOf(table, box, styles) };
  const thickness = length(style["stroke-width"]);
  if (
    box &&
    element.name === "line" &&
    thickness >= THINNEST_BAR &&
    Math.min(width(box), height(box)) < thickness
  )
    return {
      box: grow(box, thickness / 2),
      fill: parseColor(style["stroke-color"]) ?? BLACK,
      isOpaque: true,
    };
  const picture = await pictureIn(pkg, element, styles);
  const fill = child(element, "image") ? "unknown" : drawnFillOf(element, style);
  const geometry = child(element, "enhanced-geometry")?.attributes.type ?? "";
  const isBoxlike = element.name === "rect" || element.name === "frame" || BOXLIKE.test(geometry);
  const isOpaque =
    !isTurned &&
    isBoxlike &&
    (picture ? /\.jpe?g$/i.test(picture.entry.name) : fill !== undefined && fill !== "unknown");
  const isGraphic = childrenOf(element).some(({ name }) => name.startsWith("object"));
  return {
    box,
    isTurned,
    fill,
    isOpaque,
    isGraphic,
    text: textFrameOf(element, styles),
    picture: isGraphic ? undefined : picture,
  };
}

export async function shapesOf(
  elements: readonly XmlElement[],
  sources: OdpSources,
  outer: Shape = {},
): Promise<Shape[]> {
  const shapes: Shape[] = [];
  for (const element of elements) {
    const { id, display, layer } = element.attributes;
    const state = {
      isHidden:
        outer.isHidden || display === "none" || display === "printer" || sources.hiddenLayers.has(layer),
      isAnimated: outer.isAnimated || (id !== undefined && sources.animated.has(id)),
    };
    if (element.name === "g" || element.name === "a")
      shapes.push(...(await shapesOf(childrenOf(element), sources, state)));
    else if (isShape(element)) shapes.push({ ...(await shapeOf(element, sources)), ...state });
  }
  return shapes;
}
