import { BLACK, type Color } from "@redact-audit/core/model/color";
import { child, childrenOf, descendants, textOf, type XmlElement } from "../../../xml/tree.ts";
import type { Theme } from "../../ooxml/theme.ts";
import { parseColor, tinted } from "../../package/colors.ts";
import { builtInFormat } from "../workbook/cell-display.ts";
import { DEFAULT_PALETTE } from "../workbook/palette.ts";
import type { RichText } from "../workbook/shared-strings.ts";
import type { CellStyle, Font } from "../workbook/workbook.ts";

/** A style numbers the theme's colors in this order, which is not the theme's own. */
const THEME_ORDER = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(
  " ",
);

/** Excel writes a control character as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    : text;

/** A workbook's cell styles, and the changes that its conditional formats make. */
export class Styles {
  readonly cells: CellStyle[];
  readonly changes: CellStyle[];
  readonly formats: Map<number, string>;
  readonly theme: Theme;
  readonly #palette: readonly (Color | undefined)[];

  constructor(root: XmlElement | undefined, theme: Theme) {
    const list = (name: string): XmlElement[] => childrenOf(child(root, name));
    this.theme = theme;
    this.#palette = descendants(child(root, "colors"), "rgbColor").map(({ attributes }) =>
      parseColor(attributes.rgb),
    );
    this.formats = new Map(
      list("numFmts").map(({ attributes }) => [Number(attributes.numFmtId), attributes.formatCode ?? ""]),
    );
    const fonts = list("fonts").map((font) => this.#font(font, BLACK));
    // Excel takes the first fill for none, whatever it says, and some programs leave a black one there.
    const fills = list("fills").map((fill, index) => (index === 0 ? undefined : this.#fill(fill)));
    this.cells = list("cellXfs").map(({ attributes: { fontId = 0, fillId = 0, numFmtId = 0 } }) => ({
      ...fonts[Number(fontId)],
      fill: fills[Number(fillId)],
      format: this.formats.get(Number(numFmtId)) ?? builtInFormat(Number(numFmtId)),
    }));
    this.changes = list("dxfs").map((change) => this.change(change));
  }

  /** It has only the keys that it changes. Here a solid fill's color is its background color. */
  change(element: XmlElement): CellStyle {
    const pattern = child(element, "fill", "patternFill");
    const fill =
      pattern?.attributes.patternType === "none"
        ? undefined
        : this.#color(child(pattern, "bgColor") ?? child(pattern, "fgColor"));
    const format = child(element, "numFmt")?.attributes.formatCode;
    return { ...this.#font(child(element, "font")), ...(fill && { fill }), ...(format && { format }) };
  }

  /** The text of a shared or inline string, without its phonetic reading. */
  richText(element: XmlElement | undefined): RichText {
    const own = unescaped(textOf(child(element, "t")));
    if (!child(element, "r")) return { value: own };
    const runs = childrenOf(element, "r").map((run) => ({
      ...this.#font(child(run, "rPr"), BLACK),
      text: unescaped(textOf(child(run, "t"))),
    }));
    return { value: own + runs.map(({ text }) => text).join(""), runs: [{ text: own }, ...runs] };
  }

  #font(element: XmlElement | undefined, automatic?: Color): Font {
    if (!element) return {};
    const given = child(element, "color");
    const color = given ? (this.#color(given) ?? "automatic") : automatic;
    const size = Number(child(element, "sz")?.attributes.val);
    return { ...(color && { color }), ...(size > 0 && { size }) };
  }

  #fill(element: XmlElement): CellStyle["fill"] {
    if (child(element, "gradientFill")) return "varied";
    const pattern = child(element, "patternFill");
    const type = pattern?.attributes.patternType ?? "none";
    if (type === "none") return undefined;
    const given = child(pattern, "fgColor");
    const color = given ? this.#color(given) : BLACK;
    const isSolid = type === "solid" || String(color) === String(this.#color(child(pattern, "bgColor")));
    return (isSolid && color) || "varied";
  }

  #color(element: XmlElement | undefined): Color | undefined {
    if (!element) return undefined;
    const { rgb, theme, indexed, tint = 0 } = element.attributes;
    const numbered = this.#palette[Number(indexed)] ?? DEFAULT_PALETTE[Number(indexed)] ?? BLACK;
    const color =
      theme === undefined ? (parseColor(rgb) ?? numbered) : this.theme.colors.get(THEME_ORDER[Number(theme)]);
    return color && tinted(color, Number(tint) || 0);
  }
}
