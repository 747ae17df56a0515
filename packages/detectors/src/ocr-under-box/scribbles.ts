import { boxes, type Cover, type Page, type ShapePaint } from "@redact-audit/analysis/plugin";
import { thicknessOf } from "../measure/extents.ts";

/** A pen stroke hides its box when its ink adds up to this share of it. A signature has about a fifth. */
const DENSE = 0.9;
/** In points: the height of small print. */
const THINNEST = 6;
const NEARLY_OPAQUE = 0.8;

function inkOf({ outline, lineWidth }: ShapePaint): number {
  let length = 0;
  for (const points of outline)
    for (let i = 2; i < points.length; i += 2)
      length += Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]);
  return length * lineWidth;
}

/** Back-and-forth pen strokes, as people draw on a phone. They are too thin to be among the page's covers. */
export function scribblesOf(page: Page): Cover[] {
  const covering = new Set(page.covers().flatMap((cover) => cover.paints));
  return page.paints.flatMap((paint, id) => {
    if (paint.kind !== "stroke" || paint.opacity < NEARLY_OPAQUE || covering.has(id)) return [];
    const { bbox, color, annotation } = paint;
    const isThick = thicknessOf(bbox) >= THINNEST * page.unit;
    if (!isThick || inkOf(paint) < DENSE * boxes.area(bbox)) return [];
    return { bbox, paints: [id], color, annotation, label: "" };
  });
}
