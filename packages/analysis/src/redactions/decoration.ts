import type { Page } from "@redact-audit/core/api/page";
import { type Box, height, shareIn } from "@redact-audit/core/geometry/box";
import { isUprightRectangle } from "@redact-audit/core/geometry/outline";
import type { Paint } from "@redact-audit/core/model/content";
import { COLORFUL, isColorful, isCurved } from "../definitions/appearance.ts";
import { longSide, shortSide } from "../definitions/dimensions.ts";

const MOSTLY = 0.5;
/** In points. Nobody redacts up to the edge of the sheet, where a design's banners and sidebars end. */
const EDGE = 2;
/** A logo is painted within this many paints of its background. */
const LOGO_PAINTS = 20;
/** In points. A round or slanted shape no longer than this is part of an icon. */
const ICON = 20;

/** A rule is too thin for a line of print, in points, and many times as long. Or it runs along most of the sheet. */
const RULE = { thickness: 6.25, shape: 15, ofSheet: 0.9 };

function isRule(page: Page, bar: Box): boolean {
  const [thickness, length] = [shortSide(bar), longSide(bar)];
  const isTall = height(bar) >= RULE.ofSheet * page.height;
  return length >= RULE.shape * thickness && (thickness <= RULE.thickness * page.unit || isTall);
}

const isShaped = (paint: Paint): boolean => paint.kind === "fill" && !paint.outline.every(isUprightRectangle);

/** Whether a dark area is a banner, a thick rule, a colored panel, an icon or the background of a logo. `bar` may be a cover's own `bbox`. */
export function isDecoration(page: Page, bar: Box, { edge = EDGE, colorful = COLORFUL } = {}): boolean {
  const [x0, y0, x1, y1] = bar;
  if (Math.min(x0, y0, page.width - x1, page.height - y1) < edge * page.unit) return true;
  const cover = page.covers().find(({ bbox }) => bbox === bar);
  if (isColorful(cover?.color, colorful) || (cover && isRule(page, bar))) return true;
  if (longSide(bar) <= ICON * page.unit && cover?.paints.some((id) => isShaped(page.paints[id]))) return true;
  const later = cover ? page.paints.slice(cover.paints.at(-1), (cover.paints.at(-1) ?? 0) + LOGO_PAINTS) : [];
  return later.some(
    (paint) =>
      (paint.kind === "image" || (paint.kind === "fill" && paint.outline.some(isCurved))) &&
      shareIn(paint.bbox, bar) >= MOSTLY,
  );
}
