// Works out how a run of a Word file looks, from its own formatting, its styles and the theme.
import { BLACK, type Color, WHITE } from "@redact-audit/core/model/color";
import type { Attributes } from "../../xml/stream.ts";
import { child, childrenOf, isTrue, type XmlElement } from "../../xml/tree.ts";
import { paintIn, type Theme } from "../ooxml/theme.ts";
import { mix, parseColor, tinted } from "../package/colors.ts";
import type { Fill, TextLook } from "../text/hiding.ts";

const THEME_NAMES: Record<string, string | undefined> = {
  text1: "dk1",
  dark1: "dk1",
  background1: "lt1",
  light1: "lt1",
  text2: "dk2",
  dark2: "dk2",
  background2: "lt2",
  light2: "lt2",
  hyperlink: "hlink",
  followedHyperlink: "folHlink",
};
/** The bits of an older `tblLook`. */
const LOOK_BITS = {
  firstRow: 0x20,
  lastRow: 0x40,
  firstColumn: 0x80,
  lastColumn: 0x100,
  noHBand: 0x200,
  noVBand: 0x400,
};
const DEFAULT_LOOK = "04A0";
/** In percent. Letters that are squeezed to this width run together. */
const NARROWEST = 10;
/** Styles may be based on each other in a circle. */
const LONGEST_CHAIN = 32;

const valueAt = (parent: XmlElement | undefined, ...path: string[]): string | undefined =>
  child(parent, ...path)?.attributes.val;

/** A switch such as `<w:vanish/>` is on unless its value says otherwise. */
export const isOn = (element: XmlElement | undefined): boolean =>
  !!element && isTrue(element.attributes.val ?? "1");

export interface CellPlace {
  row: number;
  rows: number;
  column: number;
  columns: number;
}

/** The parts of a table style that apply to a cell, the weakest first. */
function conditionsOf(look: Attributes, { row, rows, column, columns }: CellPlace): string[] {
  const bits = Number.parseInt(look.val ?? DEFAULT_LOOK, 16);
  const has = (flag: keyof typeof LOOK_BITS): boolean =>
    look[flag] ? isTrue(look[flag]) : (bits & LOOK_BITS[flag]) !== 0;
  const band = (index: number, skipsFirst: boolean): number => (Math.abs(index - Number(skipsFirst)) % 2) + 1;
  return [
    !has("noVBand") && `band${band(column, has("firstColumn"))}Vert`,
    !has("noHBand") && `band${band(row, has("firstRow"))}Horz`,
    has("firstColumn") && column === 0 && "firstCol",
    has("lastColumn") && column === columns - 1 && "lastCol",
    has("firstRow") && row === 0 && "firstRow",
    has("lastRow") && row === rows - 1 && "lastRow",
  ].filter((condition) => condition !== false);
}

export class WordStyles {
  readonly theme: Theme;
  readonly #byId = new Map<string | undefined, XmlElement>();
  readonly #defaultParagraph: string | undefined;
  /** How text looks where nothing else is said. */
  readonly base: TextLook;

  constructor(root: XmlElement | undefined, theme: Theme) {
    this.theme = theme;
    const styles = childrenOf(root, "style");
    for (const style of styles) this.#byId.set(style.attributes.styleId ?? "", style);
    const isDefault = ({ attributes }: XmlElement): boolean =>
      attributes.type === "paragraph" && isTrue(attributes.default);
    this.#defaultParagraph = styles.find(isDefault)?.attributes.styleId;
    const defaults = this.#withRun({}, child(root, "docDefaults", "rPrDefault", "rPr"));
    this.base = this.#chain(this.#defaultParagraph).reduce(
      (look, style) => this.#withStyle(look, style),
      defaults,
    );
  }

  ofParagraph(around: TextLook, properties: XmlElement | undefined): TextLook {
    // The default style is already in `base`, and must not undo a table style's color.
    const chain = this.#chain(valueAt(properties, "pStyle")).filter(
      ({ attributes }) => attributes.styleId !== this.#defaultParagraph,
    );
    const look = chain.reduce((inherited, style) => this.#withStyle(inherited, style), around);
    const shading = child(properties, "shd");
    return shading ? { ...look, background: this.#shading(shading) ?? around.background } : look;
  }

  ofRun(paragraph: TextLook, properties: XmlElement | undefined): TextLook {
    const sources = [
      ...this.#chain(valueAt(properties, "rStyle")).map((style) => child(style, "rPr")),
      properties,
    ];
    return sources.reduce<TextLook>((look, source) => this.#withRun(look, source), paragraph);
  }

  ofCell(
    around: TextLook,
    table: XmlElement | undefined,
    cell: XmlElement | undefined,
    place: CellPlace,
  ): TextLook {
    const chain = this.#chain(valueAt(table, "tblStyle"));
    const conditional = conditionsOf(child(table, "tblLook")?.attributes ?? {}, place).flatMap((type) =>
      chain.flatMap((style) =>
        childrenOf(style, "tblStylePr").filter(({ attributes }) => attributes.type === type),
      ),
    );
    let look = around;
    for (const style of [...chain, ...conditional]) {
      const shading =
        this.#shading(child(style, "tcPr", "shd")) ?? this.#shading(child(style, "tblPr", "shd"));
      look = { ...this.#withRun(look, child(style, "rPr")), ...(shading && { background: shading }) };
    }
    const own = child(cell, "shd");
    const background = own
      ? (this.#shading(own) ?? around.background)
      : (this.#shading(child(table, "shd")) ?? look.background);
    return { ...look, background };
  }

  /** A color attribute. Word goes by the theme's color where there is one, and the value is only its last result. */
  color(value?: string, name?: string, tint?: string, shade?: string): Color | undefined {
    const themed = name ? this.theme.colors.get(THEME_NAMES[name] ?? name) : undefined;
    if (!themed) return parseColor(value);
    const share = (hex: string): number => Number.parseInt(hex, 16) / 0xff;
    return tinted(themed, tint ? 1 - share(tint) : shade ? share(shade) - 1 : 0);
  }

  /** From the style that the others are based on, to the one with this id. */
  #chain(id: string | undefined): XmlElement[] {
    const chain: XmlElement[] = [];
    for (
      let style = this.#byId.get(id);
      style && chain.length < LONGEST_CHAIN;
      style = this.#byId.get(valueAt(style, "basedOn"))
    )
      chain.unshift(style);
    return chain;
  }

  #withStyle(look: TextLook, style: XmlElement): TextLook {
    const background = this.#shading(child(style, "pPr", "shd")) ?? look.background;
    return { ...this.#withRun(look, child(style, "rPr")), background };
  }

  #withRun(inherited: TextLook, properties: XmlElement | undefined): TextLook {
    const look = { ...inherited };
    for (const element of childrenOf(properties)) {
      const { val, themeColor, themeTint, themeShade } = element.attributes;
      if (element.name === "color") look.color = this.color(val, themeColor, themeTint, themeShade);
      else if (element.name === "highlight") look.highlight = parseColor(val);
      else if (element.name === "shd") look.shading = this.#shading(element);
      else if (element.name === "vanish") look.isHidden = isOn(element);
      else if (element.name === "sz") look.size = Number.parseFloat(val ?? "") / 2 || undefined;
    }
    if (Number.parseFloat(valueAt(properties, "w") ?? "") <= NARROWEST) look.size = 0;
    const fill = child(properties, "textFill");
    if (fill) look.color = paintIn(child(fill, "solidFill"), this.theme)?.color ?? "unknown";
    const isOutlined = child(properties, "textOutline", "solidFill") !== undefined;
    if (isOutlined) look.color = "unknown";
    else if (child(fill, "noFill")) look.isTransparent = true;
    return look;
  }

  /** Shading is a pattern of `color` on `fill`: "clear" has none of it, "pct25" a quarter, and "solid" all. */
  #shading(element: XmlElement | undefined): Fill | undefined {
    const { val = "clear", color, themeColor, themeTint, themeShade, ...rest } = element?.attributes ?? {};
    const fill = this.color(rest.fill, rest.themeFill, rest.themeFillTint, rest.themeFillShade);
    if (val === "clear" || val === "nil") return fill;
    const percent = val === "solid" ? "100" : /^pct(\d+)$/.exec(val)?.[1];
    const pattern = this.color(color, themeColor, themeTint, themeShade) ?? BLACK;
    return percent ? mix(fill ?? WHITE, pattern, Number(percent) / 100) : "unknown";
  }
}
