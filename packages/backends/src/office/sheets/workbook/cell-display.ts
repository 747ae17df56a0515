// What a cell displays, and whether a reader can make it out.
import { isRedactionLabel } from "@redact-audit/analysis/definitions/wording";
import { type Color, WHITE } from "@redact-audit/core/model/color";
import { format, formatColor, getFormatFromId, isDateFormat } from "numfmt";
import { hiddenByColor } from "../../package/colors.ts";
import { DEFAULT_PALETTE } from "./palette.ts";
import type { Cell, CellStyle, Font, Value } from "./workbook.ts";

export type StyleCause = "blacked-out" | "invisible" | "tiny-font" | "blank-format" | "masking-format";

/** In points. */
const LARGEST_UNREADABLE_FONT = 2;
/** Excel keeps 15 significant digits, but the endless decimals of a quotient only look like identifiers. */
const DECIMALS = 6;
const DAYS_1900_TO_1904 = 1462;
const FORMAT_OPTIONS = { throws: true, nbsp: false, dateErrorNumber: true };
const COLOR_IN_FORMAT = /\[(?:black|white|color ?\d+)\]/i;

export const storedText = (value: Value): string =>
  typeof value === "string"
    ? value
    : String(Number.isInteger(value) ? value : Number(value.toFixed(DECIMALS)));

/** The text that the cell's number format makes of its value. */
export function shownText({ value, shown }: Cell, { format: pattern }: CellStyle, from1904: boolean): string {
  if (shown !== undefined) return shown;
  if (!pattern || pattern === "General" || pattern === "@") return storedText(value);
  try {
    const isShifted = from1904 && typeof value === "number" && isDateFormat(pattern);
    return format(pattern, isShifted ? value + DAYS_1900_TO_1904 : value, FORMAT_OPTIONS).trim();
  } catch {
    // Excel shows a value as it is when it cannot apply the format.
    return storedText(value);
  }
}

/** Why a font cannot be read on a fill, if it cannot. */
export function fontCause({ color, size }: Font, fill: CellStyle["fill"] = WHITE): StyleCause | undefined {
  if (size !== undefined && size <= LARGEST_UNREADABLE_FONT) return "tiny-font";
  if (fill === "varied" || color === undefined || color === "automatic") return undefined;
  return hiddenByColor(color, fill);
}

/** A format such as `[White]General` overrides the font's color. */
function colorInFormat(pattern: string | undefined, value: Value): Color | undefined {
  if (!pattern?.includes("[") || !COLOR_IN_FORMAT.test(pattern)) return undefined;
  const color = formatColor(pattern, value, { throws: false, indexColors: false });
  if (typeof color === "number") return DEFAULT_PALETTE[color + 7];
  return color === "white" || color === "black" ? DEFAULT_PALETTE[color === "white" ? 1 : 0] : undefined;
}

/** Why a reader cannot see a cell's value, going by its style and the text that it shows. */
export function styleCause({ value, runs }: Cell, style: CellStyle, shown: string): StyleCause | undefined {
  // Accountants blank out zeros, which says nothing.
  if (value === 0) return undefined;
  if (shown === "") return "blank-format";
  const isReplaced = shown !== value && !/\d/.test(shown) && !shown.includes(storedText(value).trim());
  if (isReplaced && (/^[*#█■•\s-]{3,}$/.test(shown) || isRedactionLabel(shown))) return "masking-format";
  const color = colorInFormat(style.format, value);
  if (color) return fontCause({ ...style, color }, style.fill);
  return runs ? undefined : fontCause(style, style.fill);
}

/** The digits of a number, if the cell displays it rounded or with separators that would keep it from being found. */
export function storedDigits({ value }: Cell, shown: string): string | undefined {
  if (typeof value === "string") return shown.includes(value.trim()) ? undefined : value;
  const stored = storedText(value);
  // A date's serial number is not what anyone would search for.
  if (stored === shown || /^\d+[/.-]\w+[/.-]\d+(?: |$)|\d:\d/.test(shown)) return undefined;
  return shown.replace(/[\s()-]/g, "").includes(stored.replace("-", "")) ? undefined : stored;
}

/** The formats that Excel knows by number. */
export const builtInFormat = (id: number): string | undefined => getFormatFromId(id) || undefined;
