import {
  type Box,
  type Color,
  type Page,
  type Pixels,
  type View,
  windowOf,
} from "@redact-audit/analysis/plugin";
import sharp from "sharp";

/** Enough for black text on white with smooth edges, and a seal or a stamp in color. */
const PALETTE_COLORS = 16;

sharp.cache(false);

export function viewOf({ width, height }: Page, pixels: number): View {
  return { bbox: [0, 0, width, height], scale: pixels / Math.max(width, height) };
}

/** Calls `visit` with the index of each pixel that shows `box`. */
export function eachPixel(pixels: Pixels, box: Box, visit: (index: number) => void): void {
  const [x0, y0, x1, y1] = windowOf(pixels, box);
  for (let y = y0; y < y1; y++) for (let x = x0; x < x1; x++) visit(y * pixels.width + x);
}

export function fill(pixels: Pixels, box: Box, color: Color): void {
  eachPixel(pixels, box, (index) => pixels.data.set(color, index * pixels.channels));
}

/** A `data:` URL. A scan's grain would bloat a PNG, and a JPEG would blur text. */
export async function encode(
  { data, width, height, channels }: Pixels,
  { photographic, compact }: { photographic: boolean; compact: boolean },
): Promise<string> {
  const image = sharp(data, { raw: { width, height, channels } });
  if (photographic) image.jpeg({ quality: compact ? 60 : 85 });
  else image.png(compact ? { colors: PALETTE_COLORS, dither: 0, effort: 1 } : { compressionLevel: 3 });
  return `data:image/${photographic ? "jpeg" : "png"};base64,${(await image.toBuffer()).toString("base64")}`;
}
