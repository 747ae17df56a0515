import type { Cause } from "@redact-audit/core/api/concealment";
import type { Span } from "@redact-audit/core/api/text";
import { type Box, enclose, grow, overlaps } from "@redact-audit/core/geometry/box";
import { brightness, type Color } from "@redact-audit/core/model/color";
import { isPlain, isWhite } from "../definitions/appearance.ts";
import { shortSide } from "../definitions/dimensions.ts";
import { BODY_BAND, paintOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Measured } from "./confirm.ts";
import { withHatching } from "./hatching.ts";
import { type Background, backgroundOf, mean, meanBackground, UNREADABLE } from "./measure.ts";
import { ABUTTING, isThin, MARKER, type Patch, thicknessOf } from "./patches.ts";
import { isSlantedText } from "./slant.ts";
import type { TriviallyHidden } from "./trivially-hidden.ts";

/** Concealed text on one line, as measured and before it is graded. */
export interface Run extends Span {
  /** Its place in the layout's text. */
  start: number;
  end: number;
  size: number;
  cause: Cause;
  patches: Patch[];
  background?: Background;
  inkBrightness?: number;
  onBox?: boolean;
  /** The share of its ink that a reader sees. Absent where it paints nothing. */
  visible?: number;
  /** Whether the page shows the shapes of its letters all the same, as outlines or in a picture. */
  isDrawn?(): boolean;
  /** Whether a bar that was drawn for it leaves part of each letter in sight. */
  isHalfCovered?: boolean;
  /** From 0 to 1, where its text was read by OCR. */
  confidence?: number;
}

interface Hidden extends Measured {
  cause: Cause;
}

// Shares of a glyph's ink that a reader sees.
/** A bar that stops at the baseline leaves a descender, and a bar's end cuts through a letter. */
const MOSTLY_HIDDEN = 0.55;
/** Between hidden letters, a comma that hangs out below the bar is still part of the run. */
const PARTLY_HIDDEN = 0.9;
const WHOLLY_HIDDEN = 0.1;
/** Geometry takes in the letter beside a slanted or dashed hatch, which no line crosses. */
const UNTOUCHED = 0.99;

/** From this likeness, a place shows the letter itself. A round dot on an "o" comes to about 0.7. */
const SAME_SHAPE = 0.8;

/** Hatching makes text unreadable when it takes this share of the text's place, and is spread over it. */
const DENSE_HATCH = 0.33;
const SPREAD_HATCH = 0.75;
/** Two rules that cross on one narrow letter are dense there, but are not a hatch. */
const FEWEST_HATCHED = 3;
const SPARSE_LINES = 4;
/** Behind the text, as on a map or a chart, it must be denser. */
const DENSE_HATCH_BEHIND = 0.5;
/** A highlighter's yellow is as bright as paper, but its channels are this far apart. */
const VIVID = 128;
/** A box behind text that is this many times its size both ways is the page's background, and not a highlight. */
const BACKGROUND_SIZE = 30;
/** By estimate, a glyph is under its cover from this share, and a cover has a part in hiding it from that. */
const COVERED_SHARE = 0.6;
const TOUCHED_SHARE = 0.25;
/** A line that runs this many points both ways is at a slant. A lattice's runs this many times its own width. */
const SLANTED = 0.5;
const LATTICE_LINE = 4;

const isTiled = ({ paint }: Patch): boolean => paint.kind === "fill" && paint.pattern === "tiling";
const isHatched = (glyph: Measured): boolean =>
  glyph.patches.length > 0 && (glyph.hatched > glyph.solid || glyph.patches.some(isTiled));
const isPaper = (color: Color): boolean => isWhite(color) && Math.max(...color) - Math.min(...color) < VIVID;
const isSlanted = ({ segment }: Patch): boolean =>
  !!segment && Math.min(Math.abs(segment[2] - segment[0]), Math.abs(segment[3] - segment[1])) > SLANTED;
const isHairline = ({ paint, bbox }: Patch): boolean =>
  paint.kind === "stroke" && shortSide(bbox) > LATTICE_LINE * paint.lineWidth;
const isMarker = (patch: Patch): boolean => !!patch.segment && thicknessOf(patch) >= MARKER;

function withoutBackground(glyph: Measured, layout: Layout): Measured {
  const size = layout.sizeOf(glyph.id);
  const isBackground = ({ id, paint, bbox }: Patch): boolean =>
    id < layout.content.glyphs.paint[glyph.id] &&
    ((!!paint.color && isPaper(paint.color)) || shortSide(bbox) > BACKGROUND_SIZE * size);
  return { ...glyph, patches: glyph.patches.filter((patch) => !isBackground(patch)) };
}

/** Names what hides one glyph, if it is hidden. Hatched glyphs are decided later, a run at a time. */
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
  const solid = patches.filter((patch) => !isThin(patch, layout.sizeOf(glyph.id) * BODY_BAND[1]));
  const main = solid.length > 0 && !isHatched(glyph) ? solid : patches;
  const cover = main.some((patch) => patch.paint.annotation !== undefined && patch.id > paintId)
    ? "annotation"
    : "box";
  // A browser draws a heading with a gradient through a mask, and sets it again with no opacity.
  const isOnItsPicture = patches.every((patch) => patch.id < paintId && patch.paint.masked);
  if (own === "transparent" && isOnItsPicture) return own;
  if (isHatched(glyph) && (!own || estimate >= TOUCHED_SHARE)) return cover === "box" ? "hatch" : cover;
  if (visible === undefined) {
    if (estimate >= COVERED_SHARE && isPlain(backgroundOf(body, without))) return cover;
    return own === "clipped" ? undefined : own;
  }
  if (visible >= PARTLY_HIDDEN) return undefined;
  return estimate >= TOUCHED_SHARE ? cover : (own ?? "background");
}

function visibleShareOf(glyphs: readonly Measured[]): number | undefined {
  const shares = glyphs.flatMap((glyph) => glyph.visible ?? []);
  return shares.length > 0 ? mean(shares) : undefined;
}

/** The cause, background and ink of a run, unless it can be read through its hatching or cover. */
function assessRun(
  glyphs: Hidden[],
  layout: Layout,
): Pick<Run, "cause" | "background" | "inkBrightness" | "onBox"> | undefined {
  const { without, cause } = glyphs[0];
  const bodies = glyphs.map((glyph) => glyph.body);
  const places = isSlantedText(paintOf(layout.content, glyphs[0].id)) ? bodies : [enclose(bodies)];
  const background = without && meanBackground(places.map((place) => backgroundOf(place, without)));
  const visible = visibleShareOf(glyphs);
  if (!background || !glyphs.some(isHatched) || !isCovering(cause)) {
    // Some tools mark text with a black box and draw a lattice on it.
    const isLattice =
      cause === "box" &&
      glyphs.some((glyph) => glyph.patches.some((patch) => isSlanted(patch) && isHairline(patch)));
    if ((visible ?? 0) > UNREADABLE) return undefined;
    return isLattice ? { cause: "hatch", background, onBox: true } : { cause, background };
  }
  const isEven = isPlain(background);
  const estimate = mean(glyphs.map((glyph) => glyph.solid + glyph.hatched));
  if (
    visible === undefined
      ? isEven && estimate >= COVERED_SHARE
      : visible <= (isEven ? UNREADABLE : WHOLLY_HIDDEN)
  ) {
    // Abutting strips make a plain box.
    const isStrips =
      isEven && !glyphs.some((glyph) => glyph.patches.some((patch) => isSlanted(patch) || isTiled(patch)));
    return { cause: cause === "hatch" && isStrips ? "box" : cause, background };
  }
  const { paint } = layout.content.glyphs;
  const isAbove = glyphs.some((glyph) => glyph.patches.some((patch) => patch.id > paint[glyph.id]));
  const isDense =
    (glyphs.length >= FEWEST_HATCHED || glyphs.some((glyph) => glyph.patches.length > SPARSE_LINES)) &&
    background.dark >= (isAbove ? DENSE_HATCH : DENSE_HATCH_BEHIND) &&
    background.spread >= SPREAD_HATCH;
  if (!isDense && (visible ?? 1) > UNREADABLE) return undefined;
  const inks = glyphs.flatMap((glyph) =>
    glyph.patches.flatMap(({ paint }) => (paint.color && paint.opacity === 1 ? brightness(paint.color) : [])),
  );
  return { cause, background, inkBrightness: inks.length > 0 ? mean(inks) : background.darkest };
}

export const isCovering = (cause: Cause): boolean =>
  cause === "box" || cause === "hatch" || cause === "annotation";

const reachOf = (glyph: Measured): Box =>
  grow(enclose(glyph.patches.map((patch) => patch.bbox)), ABUTTING / 2);

/** Joins hidden glyphs into runs: one for each line and cover. */
export function findRuns(measured: readonly Measured[], layout: Layout): Run[] {
  const hidden = new Map<number, Hidden>();
  for (const each of withHatching(
    measured.filter(({ isGrazed }) => !isGrazed),
    layout,
  )) {
    const glyph = withoutBackground(each, layout);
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
    const isRough = isSlantedText(paintOf(layout.content, glyph.id)) || glyph.patches.every(isMarker);
    return isRough && (glyph.visible ?? 0) > UNTOUCHED;
  };
  return layout.rangesOf(hidden.keys(), together).flatMap(([start, end]) => {
    while (start < end && isEdge(start)) start++;
    while (end > start && isEdge(end - 1)) end--;
    const span = layout.span(start, end);
    const glyphs = span.glyphs.flatMap((id) => hidden.get(id) ?? []);
    const assessed = glyphs.length > 0 && assessRun(glyphs, layout);
    if (!assessed) return [];
    const patches = [...new Set(glyphs.flatMap((glyph) => glyph.patches))];
    const isDrawn = (): boolean => mean(glyphs.map((glyph) => glyph.likeness?.() ?? 0)) >= SAME_SHAPE;
    const size = layout.sizeOf(glyphs[0].id);
    return { ...span, ...assessed, start, end, size, patches, visible: visibleShareOf(glyphs), isDrawn };
  });
}

export function trivialRuns(trivial: TriviallyHidden, layout: Layout): Run[] {
  return [...trivial].flatMap(([cause, ids]) =>
    layout.rangesOf(ids).map(([start, end]) => {
      const { text, bbox, boxes, glyphs } = layout.span(start, end);
      return { text, bbox, boxes, glyphs, start, end, size: layout.sizeOf(glyphs[0]), cause, patches: [] };
    }),
  );
}
