// The shapes of a PowerPoint slide, layout or master, from the back to the front.
import { THINNEST_BAR } from "@redact-audit/analysis/definitions/appearance";
import { type Box, grow, height, width } from "@redact-audit/core/geometry/box";
import type { ZipEntry } from "../../archive/zip.ts";
import { child, childrenOf, descendants, isTrue, type XmlElement } from "../../xml/tree.ts";
import { keptBy } from "../ooxml/pictures.ts";
import { EMUS_IN_A_POINT, fillIn, outlineOf, type ShapeFill, shapeFill } from "../ooxml/shapes.ts";
import { paintIn, type Theme } from "../ooxml/theme.ts";
import type { Fill } from "../text/hiding.ts";
import { textFrameOf } from "./pptx-text.ts";
import type { Shape } from "./slide.ts";

export interface SlideSources {
  theme: Theme;
  background: Fill;
  /** The roots of the layout and the master that the slide inherits from, the nearest first. */
  templates: readonly (XmlElement | undefined)[];
  /** The presentation's `defaultTextStyle`. */
  defaultStyle?: XmlElement;
  /** The ids of the shapes that have an animation. */
  animated: ReadonlySet<string | undefined>;
  pictureOf(id: string | undefined): ZipEntry | undefined;
}

/** What a group passes on to its members. */
interface Group extends Pick<Shape, "isHidden" | "isAnimated" | "isTurned"> {
  /** From the members' coordinates to the slide's. */
  place(box: Box): Box;
  fill?: ShapeFill;
}

/** Angles are in 60,000ths of a degree. */
const QUARTER_TURN = 90 * 60_000;
const SLIGHT_TURN = 2 * 60_000;
/** Geometries that fill their box, or all but its corners. */
const BOXLIKE = /^(?:rect|round\w*Rect|snip\w*Rect|flowChart(?:Alternate)?Process)$/;
const TITLE = /^(?:title|ctrTitle)$/;
const BODY = /^(?:body|subTitle|obj|tbl|chart|dgm|media|clipArt|pic)$/;

const points = (emus: string | undefined): number => Number(emus ?? 0) / EMUS_IN_A_POINT;

function boxIn(transform: XmlElement | undefined, offset = "off", extent = "ext"): Box | undefined {
  const [at, size] = [child(transform, offset)?.attributes, child(transform, extent)?.attributes];
  return (
    at && size && [points(at.x), points(at.y), points(at.x) + points(size.cx), points(at.y) + points(size.cy)]
  );
}

const nonVisual = (shape: XmlElement): XmlElement | undefined =>
  childrenOf(shape).find(({ name }) => name.startsWith("nv"));
export const placeholderOf = (shape: XmlElement) => child(nonVisual(shape), "nvPr", "ph")?.attributes;
const roleOf = (type = "obj"): string => (TITLE.test(type) ? "title" : BODY.test(type) ? "body" : type);

/** The placeholders of the layout and master that a shape takes its place and look from. */
function ancestorsOf(shape: XmlElement, { templates }: SlideSources): XmlElement[] {
  const own = placeholderOf(shape);
  if (!own) return [];
  return templates.flatMap((template, level) => {
    const candidates = childrenOf(child(template, "cSld", "spTree")).filter(placeholderOf);
    const byIndex =
      level === 0 && own.idx ? candidates.find((other) => placeholderOf(other)?.idx === own.idx) : undefined;
    return (
      byIndex ?? candidates.find((other) => roleOf(placeholderOf(other)?.type) === roleOf(own.type)) ?? []
    );
  });
}

function placementOf(
  transform: XmlElement | undefined,
  group: Group,
): Pick<Shape, "box" | "isTurned"> & { isUpright: boolean } {
  const box = boxIn(transform);
  const angle = Number(transform?.attributes.rot ?? 0);
  const quarters = Math.round(angle / QUARTER_TURN);
  const isUpright = Math.abs(angle - quarters * QUARTER_TURN) <= SLIGHT_TURN && !group.isTurned;
  const spill = box && quarters % 2 !== 0 ? (height(box) - width(box)) / 2 : 0;
  return {
    box: box && group.place(grow(box, spill, -spill)),
    isTurned: !isUpright || quarters % 4 !== 0,
    isUpright,
  };
}

function cellsOf(table: XmlElement, frame: Box | undefined, sources: SlideSources): Shape[][] {
  const { theme } = sources;
  const properties = child(table, "tblPr");
  const isStyled = childrenOf(properties).length > 0;
  const { firstRow, lastRow, firstCol, lastCol } = properties?.attributes ?? {};
  const widths = childrenOf(child(table, "tblGrid")).map(({ attributes }) => points(attributes.w));
  const rows = childrenOf(table, "tr");
  let top = frame?.[1] ?? 0;
  return rows.map((row, rowIndex) => {
    const bottom = top + points(row.attributes.h);
    let left = frame?.[0] ?? 0;
    const cells = childrenOf(row, "tc").map((cell, column): Shape => {
      const spanned = widths.slice(column, column + Number(cell.attributes.gridSpan ?? 1));
      const box: Box = [left, top, spanned.reduce((sum, more) => sum + more, left), bottom];
      left += widths[column] ?? 0;
      // A table style has its own colors for headings and totals, and most styles are not in the file.
      const edges = [
        rowIndex === 0 && firstRow,
        rowIndex === rows.length - 1 && lastRow,
        column === 0 && firstCol,
        column === widths.length - 1 && lastCol,
      ];
      const color = isStyled && edges.some((flag) => flag && isTrue(flag)) ? "unknown" : undefined;
      const body = child(cell, "txBody");
      const fill =
        fillIn(child(cell, "tcPr"), theme) ?? (isStyled ? { fill: "unknown" as const } : undefined);
      const text =
        body &&
        textFrameOf(body, { theme, bodies: [], styles: [sources.defaultStyle], color }, child(cell, "tcPr"));
      return { box: frame && box, fill: fill?.fill, text };
    });
    top = bottom;
    return cells;
  });
}

function textOf(shape: XmlElement, ancestors: readonly XmlElement[], sources: SlideSources): Shape["text"] {
  const body = child(shape, "txBody");
  const role = placeholderOf(shape) && roleOf(placeholderOf(shape)?.type);
  const masterStyle =
    role &&
    child(
      sources.templates.at(-1),
      "txStyles",
      role === "title" || role === "body" ? `${role}Style` : "otherStyle",
    );
  const from = {
    theme: sources.theme,
    bodies: ancestors.map((other) => child(other, "txBody")),
    styles: [masterStyle || undefined, sources.defaultStyle],
    color: [shape, ...ancestors]
      .map((other) => paintIn(child(other, "style", "fontRef"), sources.theme)?.color)
      .find(Boolean),
  };
  return body && textFrameOf(body, from);
}

function shapeOf(element: XmlElement, sources: SlideSources, group: Group): Shape {
  const { theme } = sources;
  const ancestors = ancestorsOf(element, sources);
  const lineage = [element, ...ancestors];
  const transform = lineage
    .map((shape) => child(shape, "spPr", "xfrm") ?? child(shape, "xfrm"))
    .find(Boolean);
  const { box, isTurned, isUpright } = placementOf(transform, group);
  if (element.name === "graphicFrame") {
    const [table] = descendants(element, "tbl");
    return { box, isTurned, isGraphic: !table, cells: table && cellsOf(table, box, sources) };
  }
  const outline = outlineOf(element, theme);
  if (
    box &&
    outline.width >= THINNEST_BAR &&
    Math.min(width(box), height(box)) < outline.width &&
    !child(element, "txBody", "p", "r")
  )
    return { box: grow(box, outline.width / 2), fill: outline.fill, isOpaque: outline.isOpaque && isUpright };

  const inherited = child(element, "spPr", "grpFill")
    ? group.fill
    : lineage.map((shape) => shapeFill(shape, theme)).find(Boolean);
  const own = isTrue(element.attributes.useBgFill) ? { fill: sources.background, isOpaque: true } : inherited;
  const blipFill = child(element, "blipFill") ?? child(element, "spPr", "blipFill");
  const entry = sources.pictureOf(child(blipFill, "blip")?.attributes["r:embed"]);
  const isPhotograph =
    /\.jpe?g$/i.test(entry?.name ?? "") &&
    childrenOf(child(blipFill, "blip")).every(({ name }) => name === "extLst");
  const geometry = child(element, "spPr", "custGeom")
    ? ""
    : (child(element, "spPr", "prstGeom")?.attributes.prst ?? "rect");
  return {
    box,
    isTurned: isTurned || (child(element, "txBody", "bodyPr")?.attributes.vert ?? "horz") !== "horz",
    fill: blipFill ? "unknown" : own?.fill,
    isOpaque: isUpright && BOXLIKE.test(geometry) && (blipFill ? isPhotograph : own?.isOpaque),
    text: textOf(element, ancestors, sources),
    picture: entry && blipFill && { entry, kept: keptBy(blipFill) },
  };
}

function groupOf(element: XmlElement, outer: Group, theme: Theme): Group {
  const transform = child(element, "grpSpPr", "xfrm");
  const [to, from] = [boxIn(transform), boxIn(transform, "chOff", "chExt")];
  const { rot = "0", flipH, flipV } = transform?.attributes ?? {};
  const place = (box: Box): Box => {
    if (!to || !from) return outer.place(box);
    const x = (at: number): number => to[0] + (at - from[0]) * (width(to) / width(from) || 1);
    const y = (at: number): number => to[1] + (at - from[1]) * (height(to) / height(from) || 1);
    return outer.place([x(box[0]), y(box[1]), x(box[2]), y(box[3])]);
  };
  const isTurned = outer.isTurned || Number(rot) !== 0 || isTrue(flipH) || isTrue(flipV);
  return {
    ...outer,
    place,
    isTurned,
    fill: child(element, "grpSpPr", "grpFill") ? outer.fill : fillIn(child(element, "grpSpPr"), theme),
  };
}

export function shapesOf(
  elements: readonly XmlElement[],
  sources: SlideSources,
  outer: Group = { place: (box) => box },
): Shape[] {
  return elements.flatMap((element) => {
    const { id, hidden } = child(nonVisual(element), "cNvPr")?.attributes ?? {};
    const state = {
      isHidden: outer.isHidden || isTrue(hidden),
      isAnimated: outer.isAnimated || sources.animated.has(id),
    };
    if (element.name === "AlternateContent")
      return shapesOf(childrenOf(childrenOf(element)[0]), sources, outer);
    if (element.name === "grpSp")
      return shapesOf(childrenOf(element), sources, { ...groupOf(element, outer, sources.theme), ...state });
    return /^(?:sp|pic|cxnSp|graphicFrame)$/.test(element.name)
      ? { ...shapeOf(element, sources, outer), ...state }
      : [];
  });
}
