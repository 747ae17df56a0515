import type { BackendPage } from "../model/backend.ts";
import type { Pixels } from "../model/pixels.ts";
import type { PageEdit } from "./edits.ts";
import { blankOutline, transformOutline } from "./outlines.ts";

/** 200 dpi, as an office scanner gives. */
const RASTER_SCALE = 200 / 72;
const MOST_PIXELS = 25e6;

/** Paints an edit's areas black in a picture of the whole page. */
export function burnIn(
  pixels: Pick<Pixels, "data" | "width" | "height" | "channels">,
  edit: PageEdit,
  scale: number,
): void {
  for (const { outline, only } of edit.areas) {
    if (!only)
      blankOutline(
        { ...pixels, bits: pixels.channels * 8 },
        transformOutline(outline, [scale, 0, 0, scale, 0, 0]),
      );
  }
}

/** The page as it looks once it is mended. Nothing that a reader cannot see survives in that. */
export async function rasterOf(page: BackendPage, edit: PageEdit): Promise<Pixels> {
  const { width, height } = page.content;
  const scale = Math.min(RASTER_SCALE, Math.sqrt(MOST_PIXELS / (width * height)));
  const withoutGlyphs = [...edit.glyphs].flatMap(([id, { remove }]) => (remove ? id : []));
  const [pixels] = await page.render([{ bbox: [0, 0, width, height], scale, withoutGlyphs }]);
  burnIn(pixels, edit, scale);
  return pixels;
}
