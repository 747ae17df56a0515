import type { Bar, Page } from "@redact-audit/core/api/page";
import { grow, height, width } from "@redact-audit/core/geometry/box";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { isColorful } from "../definitions/appearance.ts";
import { shortSide } from "../definitions/dimensions.ts";
import { overviewOf } from "../scan/overview.ts";
import { LINE, WORD } from "./marks.ts";

/** No color is as dark as this gray. */
const PURE_BLACK = 12;
const CHANNELS = 3;

function isMostlyColored({ data }: Pixels): boolean {
  let colored = 0;
  for (let at = 0; at < data.length; at += CHANNELS)
    if (isColorful([data[at], data[at + 1], data[at + 2]])) colored++;
  return 2 * colored > data.length / CHANNELS;
}

/**
 * Leaves out the logos, chart columns and parts of photographs that look like bars in gray. A patch in the shape of a
 * line of words stays whatever its color, since it may be blue or red marker.
 */
export async function withoutColoredPatches(page: Page, bars: readonly Bar[]): Promise<readonly Bar[]> {
  const isOverLine = ({ bbox }: Bar): boolean =>
    height(bbox) <= LINE * page.unit && width(bbox) >= WORD * page.unit;
  const doubtful = bars.filter((bar) => bar.plain && bar.brightness >= PURE_BLACK && !isOverLine(bar));
  if (doubtful.length === 0 || page.scans().every(({ oneBit, stencil }) => oneBit || stencil)) return bars;
  // At the overview's scale, the pictures are already decoded.
  const { scale, withoutPaints } = overviewOf(page);
  const middles = await page.renderAll(
    doubtful.map(({ bbox }) => ({ bbox: grow(bbox, -shortSide(bbox) / 4), scale, withoutPaints })),
  );
  const colored = new Set(doubtful.filter((_, at) => isMostlyColored(middles[at])));
  return bars.filter((bar) => !colored.has(bar));
}
