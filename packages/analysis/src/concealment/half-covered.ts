import { type Box, enclose, height, shareIn, width } from "@redact-audit/core/geometry/box";
import { foldText } from "@redact-audit/core/text/fold";
import { BRIGHTNESS, isWhite } from "../definitions/appearance.ts";
import { isWordCharacter } from "../text/characters.ts";
import { paintOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Measured } from "./confirm.ts";
import { mean, UNREADABLE } from "./measure.ts";
import { type Patch, thicknessOf } from "./patches.ts";
import type { Run } from "./runs.ts";
import { isSlantedText } from "./slant.ts";

/** With more than this share of their ink left, a bar only grazes the words. */
const GRAZED = 0.75;
/** In ems. A thinner bar is a strike-through. A thicker one was drawn for the line above or below. */
const THINNEST = 0.45;
const THICKEST = 1.5;
/** In ems: how far a bar that was drawn for some words may extend beyond them. */
const OVERHANG = 1;
/** A bar with this share of its area on a line was drawn for that line. */
const ON_LINE = 0.6;
const FEWEST_LETTERS = 3;

/** A white box that takes part of a line is a careless correction, and a colored line is a strike-through. */
function hasBarColor({ paint: { color }, segment }: Patch): boolean {
  return !!color && (segment ? Math.max(...color) < BRIGHTNESS.dark : !isWhite(color));
}

/** The glyphs that each bar touches. */
function glyphsByBar(measured: readonly Measured[], layout: Layout): Map<Patch, Measured[]> {
  const bars = new Map<Patch, Measured[]>();
  for (const glyph of measured) {
    if (glyph.own || glyph.visible === undefined) continue;
    const size = layout.sizeOf(glyph.id);
    for (const patch of glyph.patches) {
      const thickness = thicknessOf(patch) / size;
      const isBar = thickness >= THINNEST && thickness <= THICKEST;
      if (isBar && hasBarColor(patch) && !bars.get(patch)?.push(glyph)) bars.set(patch, [glyph]);
    }
  }
  return bars;
}

/** One range for each line. A quotation mark above the bar does not interrupt it. */
function rangesByLine(glyphs: readonly Measured[], layout: Layout): [number, number][] {
  const ranges: [number, number][] = [];
  for (const [start, end] of layout.rangesOf(glyphs.map(({ id }) => id))) {
    const last = ranges.at(-1);
    if (last && !layout.text().slice(last[1], start).includes("\n")) last[1] = end;
    else ranges.push([start, end]);
  }
  return ranges;
}

function endsWith(bar: Box, words: Box, size: number): boolean {
  const axis = width(words) >= height(words) ? 0 : 1;
  return [axis, axis + 2].every((side) => Math.abs(bar[side] - words[side]) <= OVERHANG * size);
}

/** The words under a bar that was drawn for them, but too high, too low or too thin to hide them. */
export function findHalfCovered(measured: readonly Measured[], layout: Layout): Run[] {
  const text = layout.text();
  const runs: Run[] = [];
  for (const [bar, touched] of glyphsByBar(measured, layout)) {
    for (const [start, end] of rangesByLine(touched, layout)) {
      const span = layout.span(start, end);
      const glyphs = touched.filter(({ id }) => span.glyphs.includes(id));
      const visible = mean(glyphs.flatMap((glyph) => glyph.visible ?? []));
      if (visible <= UNREADABLE || visible > GRAZED || foldText(span.text).length < FEWEST_LETTERS) continue;
      const size = layout.sizeOf(span.glyphs[0]);
      const isWholeWords = !isWordCharacter(text[start - 1]) && !isWordCharacter(text[end]);
      const isAimed =
        endsWith(bar.bbox, span.bbox, size) && (isWholeWords || shareIn(bar.bbox, span.bbox) >= ON_LINE);
      // A translucent highlight leaves far more in sight than its place says.
      const isOpaque = visible <= 1 - shareIn(enclose(glyphs.map(({ body }) => body)), bar.bbox) / 2;
      const isKnown = runs.some((run) => run.start < end && start < run.end);
      if (!isAimed || !isOpaque || isKnown || isSlantedText(paintOf(layout.content, span.glyphs[0])))
        continue;
      const cause = bar.paint.annotation === undefined ? "box" : "annotation";
      runs.push({ ...span, start, end, size, cause, patches: [bar], visible, isHalfCovered: true });
    }
  }
  return runs;
}
