import type { Cover } from "@redact-audit/core/api/concealment";
import { area, type Box, enclose, grow, overlaps, shareIn, union } from "@redact-audit/core/geometry/box";
import { colorDistance } from "@redact-audit/core/model/color";
import type { Paint } from "@redact-audit/core/model/content";
import { isBlack, SIMILAR_COLOR } from "../definitions/appearance.ts";
import { longSide, shortSide } from "../definitions/dimensions.ts";
import { paintOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import { ABUTTING, eachPatch, isBlockGlyph, type Patch, shareOf, thicknessOf } from "./patches.ts";

/** In points: the height of the lower case in small print. */
const SMALLEST_COVER = 4;
/** A cover is a bar, a panel or the like when it fills this much of its box. */
const FULL = 0.7;
/** Patches make one cover when they leave no more of their joint box open than this. */
const SEAMLESS = 0.95;
const NEARLY_OPAQUE = 0.8;

function hidesWhatIsUnder({ opacity, blend, color }: Paint): boolean {
  if (opacity < NEARLY_OPAQUE) return false;
  return blend === "Normal" || ((blend === "Multiply" || blend === "Darken") && isBlack(color));
}

/** The cover that some patches make together. Its label is computed on demand. */
export function coverOf(patches: readonly Patch[], layout: Layout): Cover {
  const { content } = layout;
  const bbox = enclose(patches.map((patch) => patch.bbox));
  const paints = [...new Set(patches.map((patch) => patch.id))];
  // Its border, or a lattice on it, is not what gives a cover its color.
  const thickest = patches.reduce((most, patch) => Math.max(most, thicknessOf(patch)), 0);
  const top = patches
    .filter((patch) => thicknessOf(patch) >= Math.min(thickest / 2, SMALLEST_COVER))
    .reduce((a, b) => (b.id > a.id ? b : a));
  const { color, annotation } = top.paint;
  const isLabel = (id: number): boolean => {
    const text = paintOf(content, id);
    const isLegible = !color || !text.color || colorDistance(color, text.color) > SIMILAR_COLOR;
    return (
      content.glyphs.paint[id] > top.id &&
      isLegible &&
      text.mode !== "invisible" &&
      !text.layerOff &&
      !isBlockGlyph(content, id)
    );
  };
  let label: string | undefined;
  return {
    bbox,
    paints,
    color,
    colour: color,
    annotation,
    get label() {
      label ??= layout.textOf(layout.glyphsIn(bbox, isLabel));
      return label;
    },
  };
}

interface PartialCover {
  patches: Patch[];
  bbox: Box;
  painted: number;
}

/** Strips and typed blocks that make one bar follow each other, in one color, and leave no corner open. */
function joins(open: PartialCover, patch: Patch, painted: number): boolean {
  const { paint } = open.patches[0];
  const isAlike = paint.color && patch.paint.color && colorDistance(paint.color, patch.paint.color) === 0;
  if (
    !isAlike ||
    paint.annotation !== patch.paint.annotation ||
    !overlaps(grow(open.bbox, ABUTTING), patch.bbox)
  )
    return false;
  // A bar that takes in a smaller shape covers it, as it may the last of some letters drawn as outlines.
  if (shareIn(open.bbox, patch.bbox) >= FULL && area(open.bbox) < FULL * area(patch.bbox)) return false;
  // A letter drawn as an outline on a bar of its own color is not part of the bar.
  if (patch.points && shareIn(patch.bbox, open.bbox) >= FULL && area(patch.bbox) < FULL * area(open.bbox))
    return false;
  return open.painted + painted >= SEAMLESS * area(union(open.bbox, patch.bbox));
}

/** The page's opaque patches, by geometry alone, whatever is under them. Scans are not covers. */
export function findCovers(layout: Layout, scanIds: ReadonlySet<number>): Cover[] {
  const { content } = layout;
  const smallest = SMALLEST_COVER * content.unit;
  const covers: Cover[] = [];
  let open: PartialCover | undefined;
  const close = (): void => {
    if (!open || shortSide(open.bbox) < smallest || open.painted < FULL * area(open.bbox)) return;
    // A frame, or a letter drawn as an outline, has a hole in it.
    const isHollow = open.patches.some((patch) => patch.points && shareOf(patch, patch.bbox) < FULL);
    if (!isHollow) covers.push(coverOf(open.patches, layout));
  };
  const take = (patch: Patch): void => {
    const painted = thicknessOf(patch) * longSide(patch.bbox);
    if (open && joins(open, patch, painted)) {
      open.patches.push(patch);
      open.bbox = union(open.bbox, patch.bbox);
      open.painted = Math.min(area(open.bbox), open.painted + painted);
    } else {
      close();
      open = { patches: [patch], bbox: patch.bbox, painted };
    }
  };
  content.paints.forEach((paint, id) => {
    const isRule = paint.kind === "stroke" && paint.lineWidth < smallest / 2;
    if (scanIds.has(id)) {
      // A white box on a scan is not part of the white background under it.
      close();
      open = undefined;
    } else if (!isRule && hidesWhatIsUnder(paint)) eachPatch(content, id, take);
  });
  close();
  return covers;
}
