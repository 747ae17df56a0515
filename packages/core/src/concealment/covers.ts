import type { Cover } from "../api/concealment.ts";
import { area, type Box, enclose, grow, height, overlaps, shareIn, union, width } from "../geometry/box.ts";
import { brightness, colourDistance } from "../model/colour.ts";
import type { Paint } from "../model/content.ts";
import { paintOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import { eachPatch, isBlockGlyph, type Patch, shareOf, thicknessOf } from "./patches.ts";
import { ABUTTING } from "./runs.ts";

/** In points: the height of the lower case in small print. */
const SMALLEST_COVER = 4;
/** A cover is a bar, a panel or the like when it fills this much of its box. */
const FULL = 0.7;
/** Patches make one cover when they leave no more of their joint box open than this. */
const SEAMLESS = 0.95;
const NEARLY_OPAQUE = 0.8;
/** Text this close to its cover's colour is no label: nobody can read it. */
const LEGIBLE = 56;
/** Multiplying by a colour this dark blots out what is under it. */
const BLOTTING = 64;

function hidesWhatIsUnder({ opacity, blend, colour }: Paint): boolean {
  if (opacity < NEARLY_OPAQUE) return false;
  return (
    blend === "Normal" ||
    ((blend === "Multiply" || blend === "Darken") && !!colour && brightness(colour) < BLOTTING)
  );
}

/** The cover that some patches make together. Its label is worked out when asked for. */
export function coverOf(patches: readonly Patch[], layout: Layout): Cover {
  const { content } = layout;
  const bbox = enclose(patches.map((patch) => patch.bbox));
  const paints = [...new Set(patches.map((patch) => patch.id))];
  // Its border, or a lattice on it, is not what gives a cover its colour.
  const thickest = patches.reduce((most, patch) => Math.max(most, thicknessOf(patch)), 0);
  const top = patches
    .filter((patch) => thicknessOf(patch) >= Math.min(thickest / 2, SMALLEST_COVER))
    .reduce((a, b) => (b.id > a.id ? b : a));
  const { colour, annotation } = top.paint;
  const isLabel = (id: number): boolean => {
    const text = paintOf(content, id);
    const isLegible = !colour || !text.colour || colourDistance(colour, text.colour) > LEGIBLE;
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
    colour,
    annotation,
    get label() {
      label ??= layout
        .spansOf(layout.glyphsIn(bbox, isLabel))
        .map((span) => span.text)
        .join(" ");
      return label;
    },
  };
}

interface Gathering {
  patches: Patch[];
  bbox: Box;
  painted: number;
}

/** Strips and typed blocks that make one bar follow each other, in one colour, and leave no corner open. */
function joins(open: Gathering, patch: Patch, painted: number): boolean {
  const { paint } = open.patches[0];
  const isAlike =
    paint.colour && patch.paint.colour && colourDistance(paint.colour, patch.paint.colour) === 0;
  if (
    !isAlike ||
    paint.annotation !== patch.paint.annotation ||
    !overlaps(grow(open.bbox, ABUTTING), patch.bbox)
  )
    return false;
  // A bar that takes in a smaller shape covers it, as it may the last of some letters drawn as outlines.
  if (shareIn(open.bbox, patch.bbox) >= FULL && area(open.bbox) < FULL * area(patch.bbox)) return false;
  return open.painted + painted >= SEAMLESS * area(union(open.bbox, patch.bbox));
}

/** The page's opaque patches, by geometry alone, whatever is under them. Scans are no covers. */
export function findCovers(layout: Layout, scanIds: ReadonlySet<number>): Cover[] {
  const { content } = layout;
  const smallest = SMALLEST_COVER * content.unit;
  const covers: Cover[] = [];
  let open: Gathering | undefined;
  const close = (): void => {
    if (
      !open ||
      Math.min(width(open.bbox), height(open.bbox)) < smallest ||
      open.painted < FULL * area(open.bbox)
    )
      return;
    // A frame, or a letter drawn as an outline, has a hole in it.
    const isHollow = open.patches.some((patch) => patch.points && shareOf(patch, patch.bbox) < FULL);
    if (!isHollow) covers.push(coverOf(open.patches, layout));
  };
  const take = (patch: Patch): void => {
    const painted = thicknessOf(patch) * Math.max(width(patch.bbox), height(patch.bbox));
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
      // A white box on a scan is no part of the white ground under it.
      close();
      open = undefined;
    } else if (!isRule && hidesWhatIsUnder(paint)) eachPatch(content, id, take);
  });
  close();
  return covers;
}
