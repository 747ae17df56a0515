import { type Band, paintOf } from "@redact-audit/analysis/text/glyph-box";
import { transformBox } from "@redact-audit/core/geometry/matrix";
import { outlineOf } from "@redact-audit/core/geometry/outline";
import type { PageContent } from "@redact-audit/core/model/content";
import { inverse, transformOutline } from "../model/outlines.ts";

/** From the descenders to the accents. A font's own box would reach into the next line when leading is tight. */
const BAR_BAND: Band = [-0.2, 0.8];
/** In ems: a glyph farther than this from the first glyph's baseline is on another line. */
const SAME_LINE = 0.5;

/** One bar outline for each line of the glyphs, at the angle of the text. */
export function barsOver(content: PageContent, ids: readonly number[]): number[][] {
  const { x, y, advance } = content.glyphs;
  const bars: number[][] = [];
  for (let at = 0; at < ids.length; ) {
    const { matrix, vertical } = paintOf(content, ids[at]);
    const toPage = [...matrix, x[ids[at]], y[ids[at]]] as const;
    const [a, b, c, d, e, f] = inverse(toPage);
    let [left, right, bottom, top] = [0, advance[ids[at]], 0, 0];
    for (at++; at < ids.length; at++) {
      const id = ids[at];
      const [along, across] = [a * x[id] + c * y[id] + e, b * x[id] + d * y[id] + f];
      if (!(Math.abs(vertical ? along : across) <= SAME_LINE)) break;
      const own = paintOf(content, id).matrix;
      const scale = own === matrix ? 1 : transformBox([0, 0, own[0], own[1]], [a, b, c, d, 0, 0])[2];
      [left, right] = [Math.min(left, along), Math.max(right, along + advance[id] * scale)];
      [bottom, top] = [Math.min(bottom, across), Math.max(top, across)];
    }
    bars.push(transformOutline(outlineOf([left, bottom + BAR_BAND[0], right, top + BAR_BAND[1]]), toPage));
  }
  return bars;
}
