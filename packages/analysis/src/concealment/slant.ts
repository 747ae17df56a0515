import type { Span } from "@redact-audit/core/api/text";
import type { Box } from "@redact-audit/core/geometry/box";
import type { TextPaint } from "@redact-audit/core/model/content";
import { shortSide } from "../definitions/dimensions.ts";
import { BODY_BAND, glyphBox, paintOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Patch } from "./patches.ts";

// The upright box around a slanted line takes in the lines above and below it, and much blank paper.

/** The tangent of about one degree. */
const LEVEL = 0.02;

export function isSlantedText({ matrix: [a, b] }: TextPaint): boolean {
  return Math.min(Math.abs(a), Math.abs(b)) > LEVEL * Math.max(Math.abs(a), Math.abs(b));
}

/** The wanted glyphs whose centers are on a span. */
export function glyphsOn(span: Span, layout: Layout, isWanted: (id: number) => boolean): number[] {
  const { content } = layout;
  if (!isSlantedText(paintOf(content, span.glyphs[0]))) return layout.glyphsIn(span.bbox, isWanted);
  // The boxes of the outermost glyphs reach the words beside them.
  const inner = span.glyphs.slice(1, -1);
  return [...new Set(inner.flatMap((id) => layout.glyphsIn(glyphBox(content, id, BODY_BAND), isWanted)))];
}

/** How thick the cover in `bbox` is, measured across the text where that is slanted. */
export function thicknessAcross({ patches }: { patches: Patch[] }, bbox: Box, text: TextPaint): number {
  const upright = shortSide(bbox);
  if (!isSlantedText(text)) return upright;
  const [a, b] = text.matrix;
  let [least, most] = [Infinity, -Infinity];
  for (const { points, segment, bbox } of patches) {
    const corners = points ?? segment ?? [...bbox, bbox[0], bbox[3], bbox[2], bbox[1]];
    for (let at = 0; at < corners.length; at += 2) {
      const across = (corners[at + 1] * a - corners[at] * b) / Math.hypot(a, b);
      [least, most] = [Math.min(least, across), Math.max(most, across)];
    }
  }
  return Math.min(upright, most - least);
}
