// The text of a PowerPoint shape, which inherits its look from placeholders, the master and the theme.
import { child, childrenOf, textOf, type XmlElement } from "../../xml/tree.ts";
import { EMUS_IN_A_POINT, fillIn } from "../ooxml/shapes.ts";
import { paintIn, shareOf, type Theme } from "../ooxml/theme.ts";
import type { Fill, TextLook } from "../text/hiding.ts";
import { DEFAULT_SIZE, type Paragraph, type TextFrame } from "./slide.ts";

export interface TextInheritance {
  theme: Theme;
  /** The `txBody` of each placeholder that the shape inherits from, the nearest first. */
  bodies: readonly (XmlElement | undefined)[];
  /** The master's and the presentation's styles for each level of text. */
  styles: readonly (XmlElement | undefined)[];
  /** The color that the shape's or table's style gives. */
  color?: Fill;
}

const POSITIONS: Record<string, number | undefined> = { ctr: 0.5, r: 1, b: 1 };
/** Sizes and spaces are in hundredths of a point. */
const HUNDREDTHS = 100;

/** The first value that any of the sources gives. */
function firstOf<T>(
  sources: readonly (XmlElement | undefined)[],
  read: (source: XmlElement) => T | undefined,
): T | undefined {
  for (const source of sources) {
    const value = source && read(source);
    if (value !== undefined) return value;
  }
  return undefined;
}

function lookOf(
  own: readonly (XmlElement | undefined)[],
  inherited: readonly (XmlElement | undefined)[],
  from: TextInheritance,
  scale: number,
): TextLook {
  const { theme } = from;
  const all = [...own, ...inherited];
  const fillOf = (source: XmlElement) => fillIn(source, theme);
  const fill = firstOf(own, fillOf) ?? (from.color ? { fill: from.color } : firstOf(inherited, fillOf));
  // A link takes the theme's color for links, and an outline or a glow sets letters off from any background.
  const isSetOff = all.some(
    (source) =>
      child(source, "hlinkClick") ??
      child(source, "ln", "solidFill") ??
      childrenOf(child(source, "effectLst"))[0],
  );
  return {
    color: isSetOff ? "unknown" : (fill?.fill ?? theme.colors.get(theme.mapping.tx1 ?? "")),
    isTransparent: fill !== undefined && !fill.fill && !isSetOff,
    highlight: firstOf(all, (source) => paintIn(child(source, "highlight"), theme)?.color),
    size: (Number(firstOf(all, ({ attributes }) => attributes.sz)) / HUNDREDTHS || DEFAULT_SIZE) * scale,
  };
}

function paragraphOf(
  paragraph: XmlElement,
  body: XmlElement,
  from: TextInheritance,
  scale: number,
): Paragraph {
  const properties = child(paragraph, "pPr");
  const level = `lvl${Number(properties?.attributes.lvl ?? 0) + 1}pPr`;
  const own = [properties, child(body, "lstStyle", level)];
  const inherited = [...from.bodies.map((other) => child(other, "lstStyle")), ...from.styles].map((list) =>
    child(list, level),
  );
  const defaults = (sources: typeof own) => sources.map((source) => child(source, "defRPr"));
  const runs = childrenOf(paragraph)
    .filter(({ name }) => name !== "pPr" && name !== "endParaRPr")
    .map((run) => ({
      text: run.name === "br" ? "\n" : textOf(child(run, "t") ?? child(run, "Choice") ?? run),
      look: lookOf([child(run, "rPr"), ...defaults(own)], defaults(inherited), from, scale),
    }));
  const all = [...own, ...inherited];
  const size = runs[0]?.look.size ?? DEFAULT_SIZE;
  const space = (name: string, percentOf: number): number | undefined => {
    const [given] = childrenOf(firstOf(all, (source) => child(source, name)));
    return (
      given &&
      (given.name === "spcPct"
        ? shareOf(given.attributes.val) * percentOf
        : Number(given.attributes.val) / HUNDREDTHS)
    );
  };
  const singleLine = size * 1.2;
  return {
    runs,
    align: POSITIONS[firstOf(all, ({ attributes }) => attributes.algn) ?? ""] ?? 0,
    indent: Number(firstOf(all, ({ attributes }) => attributes.marL) ?? 0) / EMUS_IN_A_POINT,
    spaceBefore: (space("spcBef", singleLine) ?? 0) + (space("spcAft", singleLine) ?? 0),
    spacing: (space("lnSpc", singleLine) ?? singleLine) / singleLine,
  };
}

/** `cell` is the `tcPr` of a table's cell, which says where its text is anchored. */
export function textFrameOf(body: XmlElement, from: TextInheritance, cell?: XmlElement): TextFrame {
  const properties = [cell, ...[body, ...from.bodies].map((other) => child(other, "bodyPr"))];
  const scale = shareOf(child(body, "bodyPr", "normAutofit")?.attributes.fontScale) || 1;
  return {
    paragraphs: childrenOf(body, "p").map((paragraph) => paragraphOf(paragraph, body, from, scale)),
    anchor: POSITIONS[firstOf(properties, ({ attributes }) => attributes.anchor) ?? ""] ?? 0,
    wraps: firstOf(properties, ({ attributes }) => attributes.wrap) !== "none",
  };
}
