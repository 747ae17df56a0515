import {
  type Box,
  boxes,
  type Color,
  looksLikeRedaction,
  type Page,
  type Pixels,
  type View,
} from "@redact-audit/analysis/plugin";
import { fill } from "./canvas.ts";

/** Not black, or a reader would think that the file itself is redacted there. */
const BLANK: Color = [148, 163, 184];
/** In points. Accents, swashes and smoothing reach beyond a text's box. */
const MARGIN = 1.5;
/** A cover or bar hides a finding when it holds this share of the finding's box. */
const HIDES = 0.3;

export const hides = (cover: Box, box: Box): boolean => boxes.shareIn(box, cover) >= HIDES;

/** The page with the boxes in `secret` painted over, along with anything that shows through their covers. */
export async function blanked(page: Page, view: View, secret: readonly Box[]): Promise<Pixels> {
  const pixels = await page.render(view);
  if (secret.length === 0) return pixels;
  const hidesSecret = ({ bbox }: { bbox: Box }): boolean => secret.some((box) => hides(bbox, box));
  // OCR may have read only some of the words that show through a marker stroke.
  const bars = (await page.bars()).filter(hidesSecret);
  const margin = Math.max(MARGIN * page.unit, 1 / view.scale);
  for (const box of secret) fill(pixels, boxes.grow(box, margin), BLANK);
  for (const bar of bars) fill(pixels, bar.bbox, [bar.brightness, bar.brightness, bar.brightness]);
  // A repainted bar looks the same and is certain to be opaque.
  for (const cover of page.covers()) {
    if (cover.color && looksLikeRedaction(cover, page.unit) && hidesSecret(cover))
      fill(pixels, cover.bbox, cover.color);
  }
  return pixels;
}
