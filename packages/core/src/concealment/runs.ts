import type { Cause } from "../api/concealment.ts";
import type { Span } from "../api/text.ts";
import { type Box, enclose, grow, height, overlaps, width } from "../geometry/box.ts";
import { brightness, type Colour } from "../model/colour.ts";
import { BODY_BAND, paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Measured } from "./confirm.ts";
import { MARKER, withHatching } from "./hatching.ts";
import { type Ground, groundOf, meanGround } from "./measure.ts";
import { isThin, type Patch, thicknessOf } from "./patches.ts";
import { isAslant } from "./slant.ts";

/** Concealed text on one line, as measured and before it is judged. */
export interface Run extends Span {
  /** Its place in the layout's text. */
  start: number;
  end: number;
  size: number;
  cause: Cause;
  patches: Patch[];
  ground?: Ground;
  inkBrightness?: number;
  onBox?: boolean;
}

interface Hidden extends Measured {
  cause: Cause;
}

// Shares of a glyph's ink that a reader sees.
/** A bar that stops at the baseline leaves a descender, and a bar's end cuts through a letter. */
const MOSTLY_HIDDEN = 0.55;
/** Between hidden letters, a comma that hangs out below the bar is still part of the run. */
const PARTLY_HIDDEN = 0.9;
/** Over a whole run. With more than this left, such as the upper half of each letter, it can be read. */
const UNREADABLE = 0.3;
const WHOLLY_HIDDEN = 0.1;
/** Geometry takes in the letter beside a slanted or dashed hatch, which no line crosses. */
const UNTOUCHED = 0.99;

/** Up to this share of odd pixels, a ground is plain. */
export const PLAIN_GROUND = 0.06;
/** Hatching defeats a reader when it takes this share of the text's place, and is spread over it. */
const DENSE_HATCH = 0.33;
const SPREAD_HATCH = 0.75;
/** Two rules that cross on one narrow letter are dense there, and no hatch. */
const FEWEST_HATCHED = 3;
const SPARSE_LINES = 4;
/** Behind the text, as on a map or a chart, it must be denser. */
const DENSE_HATCH_BEHIND = 0.5;
/** Patches this close, in points, are one cover. */
export const ABUTTING = 0.6;
/** From this brightness a box behind text is paper to a reader, and the text is simply white. */
const PAPER = 200;
/** A highlighter's yellow is as bright, but its channels lie this far apart. */
const VIVID = 128;
/** A box behind text that is this many times its size both ways is the page's ground, and no highlight. */
const GROUND_SIZE = 30;
/** By estimate, a glyph is under its cover from this share, and a cover has a part in hiding it from that. */
const COVERED_SHARE = 0.6;
const TOUCHED_SHARE = 0.25;
/** A line that runs this many points both ways is at a slant. A lattice's runs this many times its own width. */
const SLANTED = 0.5;
const LATTICE_LINE = 4;

const isTiled = ({ paint }: Patch): boolean => paint.kind === "fill" && paint.pattern === "tiling";
const isHatched = (glyph: Measured): boolean =>
  glyph.patches.length > 0 && (glyph.hatched > glyph.solid || glyph.patches.some(isTiled));
const isPaper = (colour: Colour): boolean =>
  brightness(colour) >= PAPER && Math.max(...colour) - Math.min(...colour) < VIVID;
const isSlanted = ({ segment }: Patch): boolean =>
  !!segment && Math.min(Math.abs(segment[2] - segment[0]), Math.abs(segment[3] - segment[1])) > SLANTED;
const isHairline = ({ paint, bbox }: Patch): boolean =>
  paint.kind === "stroke" && Math.min(width(bbox), height(bbox)) > LATTICE_LINE * paint.lineWidth;
const isMarker = (patch: Patch): boolean => !!patch.segment && thicknessOf(patch) >= MARKER;
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function withoutGround(glyph: Measured, layout: Layout): Measured {
  const size = sizeOf(paintOf(layout.content, glyph.id));
  const isGround = ({ id, paint, bbox }: Patch): boolean =>
    id < layout.content.glyphs.paint[glyph.id] &&
    ((!!paint.colour && isPaper(paint.colour)) || Math.min(width(bbox), height(bbox)) > GROUND_SIZE * size);
  return { ...glyph, patches: glyph.patches.filter((patch) => !isGround(patch)) };
}

/** Names what hides one glyph, if it is hidden. Hatched glyphs are settled later, a run at a time. */
function causeOf(glyph: Measured, layout: Layout): Cause | undefined {
  const { own, visible, patches, without, body } = glyph;
  if (!without) return own;
  // Text that is filled with a pattern is a clip, and the pattern above it is its ink.
  if (paintOf(layout.content, glyph.id).mode === "clip" && patches.every((patch) => patch.paint.masked)) {
    return visible !== undefined && visible < PARTLY_HIDDEN && patches.length === 0 ? own : undefined;
  }
  const paintId = layout.content.glyphs.paint[glyph.id];
  const estimate = patches.length > 0 ? glyph.solid + glyph.hatched : 0;
  // An annotation's mere outline, on a box in the page, is not what hides the text.
  const solid = patches.filter(
    (patch) => !isThin(patch, sizeOf(paintOf(layout.content, glyph.id)) * BODY_BAND[1]),
  );
  const main = solid.length > 0 && !isHatched(glyph) ? solid : patches;
  const cover = main.some((patch) => patch.paint.annotation !== undefined && patch.id > paintId)
    ? "annotation"
    : "box";
  // A browser draws a heading with a gradient through a mask, and sets it again with no opacity.
  const isOnItsPicture = patches.every((patch) => patch.id < paintId && patch.paint.masked);
  if (own === "transparent" && isOnItsPicture) return own;
  if (isHatched(glyph) && (!own || estimate >= TOUCHED_SHARE)) return cover === "box" ? "hatch" : cover;
  if (visible === undefined) {
    if (estimate >= COVERED_SHARE && groundOf(body, without).clutter <= PLAIN_GROUND) return cover;
    return own === "clipped" ? undefined : own;
  }
  if (visible >= PARTLY_HIDDEN) return undefined;
  return estimate >= TOUCHED_SHARE ? cover : (own ?? "background");
}

/** Whether a reader is defeated by the hatching or the cover on these glyphs, and by what ink. */
function weigh(
  glyphs: Hidden[],
  layout: Layout,
): Pick<Run, "cause" | "ground" | "inkBrightness" | "onBox"> | undefined {
  const { without, cause } = glyphs[0];
  const bodies = glyphs.map((glyph) => glyph.body);
  const places = isAslant(paintOf(layout.content, glyphs[0].id)) ? bodies : [enclose(bodies)];
  const ground = without && meanGround(places.map((place) => groundOf(place, without)));
  const shares = glyphs.flatMap((glyph) => glyph.visible ?? []);
  const visible = shares.length > 0 ? mean(shares) : undefined;
  if (!ground || !glyphs.some(isHatched) || !isCovering(cause)) {
    // Some tools mark text with a black box and draw a lattice on it.
    const isLattice =
      cause === "box" &&
      glyphs.some((glyph) => glyph.patches.some((patch) => isSlanted(patch) && isHairline(patch)));
    if ((visible ?? 0) > UNREADABLE) return undefined;
    return isLattice ? { cause: "hatch", ground, onBox: true } : { cause, ground };
  }
  const isPlain = ground.clutter <= PLAIN_GROUND;
  const estimate = mean(glyphs.map((glyph) => glyph.solid + glyph.hatched));
  if (
    visible === undefined
      ? isPlain && estimate >= COVERED_SHARE
      : visible <= (isPlain ? UNREADABLE : WHOLLY_HIDDEN)
  ) {
    // Abutting strips make a plain box.
    const isStrips =
      isPlain && !glyphs.some((glyph) => glyph.patches.some((patch) => isSlanted(patch) || isTiled(patch)));
    return { cause: cause === "hatch" && isStrips ? "box" : cause, ground };
  }
  const { paint } = layout.content.glyphs;
  const isAbove = glyphs.some((glyph) => glyph.patches.some((patch) => patch.id > paint[glyph.id]));
  const isDense =
    (glyphs.length >= FEWEST_HATCHED || glyphs.some((glyph) => glyph.patches.length > SPARSE_LINES)) &&
    ground.dark >= (isAbove ? DENSE_HATCH : DENSE_HATCH_BEHIND) &&
    ground.spread >= SPREAD_HATCH;
  if (!isDense && (visible ?? 1) > UNREADABLE) return undefined;
  const inks = glyphs.flatMap((glyph) =>
    glyph.patches.flatMap(({ paint }) =>
      paint.colour && paint.opacity === 1 ? brightness(paint.colour) : [],
    ),
  );
  return { cause, ground, inkBrightness: inks.length > 0 ? mean(inks) : ground.darkest };
}

export const isCovering = (cause: Cause): boolean =>
  cause === "box" || cause === "hatch" || cause === "annotation";

const reachOf = (glyph: Measured): Box =>
  grow(enclose(glyph.patches.map((patch) => patch.bbox)), ABUTTING / 2);

/** Joins hidden glyphs into runs: one for each line and cover. */
export function findRuns(measured: readonly Measured[], layout: Layout): Run[] {
  const hidden = new Map<number, Hidden>();
  for (const each of withHatching(measured, layout)) {
    const glyph = withoutGround(each, layout);
    const cause = causeOf(glyph, layout);
    if (cause) hidden.set(glyph.id, { ...glyph, cause });
  }
  const together = (a: number, b: number): boolean => {
    const [left, right] = [hidden.get(a), hidden.get(b)];
    if (!left || left.cause !== right?.cause) return false;
    return !isCovering(left.cause) || isHatched(left) || overlaps(reachOf(left), reachOf(right));
  };
  const isEdge = (at: number): boolean => {
    const glyph = hidden.get(layout.written.owners[at]);
    if (!glyph || !isHatched(glyph)) return !glyph || (glyph.visible ?? 0) > MOSTLY_HIDDEN;
    const isRough = isAslant(paintOf(layout.content, glyph.id)) || glyph.patches.every(isMarker);
    return isRough && (glyph.visible ?? 0) > UNTOUCHED;
  };
  return layout.rangesOf(hidden.keys(), together).flatMap(([start, end]) => {
    while (start < end && isEdge(start)) start++;
    while (end > start && isEdge(end - 1)) end--;
    const span = layout.span(start, end);
    const glyphs = span.glyphs.flatMap((id) => hidden.get(id) ?? []);
    const weighed = glyphs.length > 0 && weigh(glyphs, layout);
    if (!weighed) return [];
    const patches = [...new Set(glyphs.flatMap((glyph) => glyph.patches))];
    return [
      { ...span, ...weighed, start, end, size: sizeOf(paintOf(layout.content, glyphs[0].id)), patches },
    ];
  });
}
