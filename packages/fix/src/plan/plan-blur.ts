import type { ConcealedRun } from "@redact-audit/core/api/concealment";
import { grow, height, isWithin, overlaps, width } from "@redact-audit/core/geometry/box";
import { outlineOf } from "@redact-audit/core/geometry/outline";
import { footprintOf } from "./footprints.ts";
import type { PageEditBuilder } from "./page-edit-builder.ts";
import { barsOver } from "./text-bars.ts";

/** In line heights: how far a blur may spread its words. */
const SPREAD = 2;

/**
 * Replaces blurred words with a bar, and erases the picture of them, from which they could be restored. A picture
 * that is drawn through a soft mask cannot be erased, so its page fails verification unless it is rasterized.
 */
export function planBlur(builder: PageEditBuilder, { glyphs, bbox }: ConcealedRun): void {
  const reach = grow(bbox, SPREAD * Math.min(width(bbox), height(bbox)));
  for (const [id, paint] of builder.page.paints.entries()) {
    const isPicture = paint.kind === "image" || (paint.kind !== "text" && paint.masked);
    if (!isPicture || !overlaps(paint.bbox, bbox) || !isWithin(paint.bbox, reach)) continue;
    builder.blurs.push(id);
    if (paint.kind !== "image") continue;
    builder.clear(outlineOf(paint.bbox), { only: footprintOf(paint), inImage: true });
    builder.changed.push(paint.bbox);
  }
  for (const outline of barsOver(builder.content, glyphs)) builder.bar(outline, { inImage: true });
}
