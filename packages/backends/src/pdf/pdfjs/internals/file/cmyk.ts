import { parser } from "../engine/engine.ts";

const CMYK_CHANNELS = 4;
const RGB_CHANNELS = 3;

function convert(
  from: ArrayLike<number>,
  at: number,
  full: number,
  to: Uint8ClampedArray,
  toAt: number,
): void {
  for (let channel = 0; channel < RGB_CHANNELS; channel++) {
    to[toAt + channel] = 255 * (1 - (from[at + channel] + from[at + RGB_CHANNELS]) / full);
  }
}

/**
 * pdf.js imitates a press, whose black ink is a dark gray. Text in that black would then show against
 * a bar in any other, where no reader could make it out. This is the PDF standard's own conversion.
 */
export function plainCmyk(): void {
  const { prototype } = parser.DeviceCmykCS;
  prototype.getRgbItem = (from, at, to, toAt) => convert(from, at, 1, to, toAt);
  prototype.getRgbBuffer = (from, at, count, to, toAt, bits, padding) => {
    const full = 2 ** bits - 1;
    for (let i = 0; i < count; i++)
      convert(from, at + i * CMYK_CHANNELS, full, to, toAt + i * (RGB_CHANNELS + padding));
  };
}
