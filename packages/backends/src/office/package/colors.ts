import { isBlack } from "@redact-audit/analysis/definitions/appearance";
import { BLACK, type Color, colorDistance, WHITE } from "@redact-audit/core/model/color";

const MAX_CHANNEL = 255;
/** Two dark colors cannot be told apart within this distance, in every channel. */
const SAME_DARK = 64;
/** The eye is keener among light ones: pale gray print on white can still be read. */
const SAME_LIGHT = 20;
const DEGREES = 360;

const NAMED: Record<string, Color | undefined> = {
  black: BLACK,
  white: WHITE,
  windowtext: BLACK,
  window: WHITE,
  blue: [0, 0, 255],
  cyan: [0, 255, 255],
  green: [0, 255, 0],
  magenta: [255, 0, 255],
  red: [255, 0, 0],
  yellow: [255, 255, 0],
  darkblue: [0, 0, 128],
  darkcyan: [0, 128, 128],
  darkgreen: [0, 128, 0],
  darkmagenta: [128, 0, 128],
  darkred: [128, 0, 0],
  darkyellow: [128, 128, 0],
  darkgray: [128, 128, 128],
  gray: [128, 128, 128],
  lightgray: [192, 192, 192],
};

/** `RRGGBB`, `AARRGGBB`, `#RRGGBB`, `#RGB` or one of Office's names. "auto" and "transparent" give none. */
export function parseColor(value = ""): Color | undefined {
  const full = value.replace(/^#([\da-f])([\da-f])([\da-f])\b/i, "$1$1$2$2$3$3");
  const hex = /^#?(?:[\da-f]{2})?([\da-f]{2})([\da-f]{2})([\da-f]{2})\b/i.exec(full);
  if (hex) return [Number.parseInt(hex[1], 16), Number.parseInt(hex[2], 16), Number.parseInt(hex[3], 16)];
  const [name] = value.toLowerCase().split(" ");
  return Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
}

/** `share` of `over`, from 0 to 1, on `under`. */
export function mix(under: Color, over: Color, share: number): Color {
  const channel = (index: number): number => Math.round(under[index] + (over[index] - under[index]) * share);
  return [channel(0), channel(1), channel(2)];
}

/** Hue in degrees; saturation and lightness from 0 to 1. */
export function fromHsl(hue: number, saturation: number, lightness: number): Color {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number): number => {
    const twelfth = (offset + (hue * 12) / DEGREES) % 12;
    return Math.round(
      MAX_CHANNEL * (lightness - reach * Math.max(-1, Math.min(twelfth - 3, 9 - twelfth, 1))),
    );
  };
  return [channel(0), channel(8), channel(4)];
}

/** The color with its HSL lightness changed, and its hue and saturation kept. */
export function withLightness(color: Color, change: (lightness: number) => number): Color {
  const before = (Math.max(...color) + Math.min(...color)) / 2 / MAX_CHANNEL;
  const after = Math.max(0, Math.min(1, change(before)));
  const room = (lightness: number): number => Math.min(lightness, 1 - lightness);
  const scale = room(before) === 0 ? 0 : room(after) / room(before);
  const channel = (index: number): number =>
    Math.round(after * MAX_CHANNEL + (color[index] - before * MAX_CHANNEL) * scale);
  return [channel(0), channel(1), channel(2)];
}

/** A spreadsheet's tint: -1 is black, 0 no change and 1 white. */
export const tinted = (color: Color, tint: number): Color =>
  withLightness(color, (lightness) => (tint < 0 ? lightness * (1 + tint) : lightness * (1 - tint) + tint));

/** Why text of one color cannot be read on another, if it cannot. */
export function hiddenByColor(text: Color, background: Color): "blacked-out" | "invisible" | undefined {
  const distance = colorDistance(text, background);
  if (isBlack(text) && isBlack(background) && distance <= SAME_DARK) return "blacked-out";
  return distance <= SAME_LIGHT ? "invisible" : undefined;
}
