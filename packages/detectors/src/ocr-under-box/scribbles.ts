import { boxes, type Cover, type Page, type ShapePaint } from "@redact-audit/core/plugin";

/** A pen that has laid down this much ink, as a share of its box, has blotted it out. A signature has a fifth. */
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

/** Where a pen went to and fro, as people redact on a phone. Its line is too thin to be among the page's covers. */
export function scribblesOf(page: Page): Cover[] {
  const covering = new Set(page.covers().flatMap((cover) => cover.paints));
  return page.paints.flatMap((paint, id) => {
    if (paint.kind !== "stroke" || paint.opacity < NEARLY_OPAQUE || covering.has(id)) return [];
    const { bbox, colour, annotation } = paint;
    const isThick = Math.min(boxes.width(bbox), boxes.height(bbox)) >= THINNEST * page.unit;
    if (!isThick || inkOf(paint) < DENSE * boxes.area(bbox)) return [];
    return { bbox, paints: [id], colour, annotation, label: "" };
  });
}
