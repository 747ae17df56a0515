import type { Cover } from "@redact-audit/core/api/concealment";
import {
  area,
  type Box,
  enclose,
  grow,
  intersection,
  isWithin,
  overlaps,
} from "@redact-audit/core/geometry/box";
import type { BoxIndex } from "@redact-audit/core/geometry/box-index";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import type { PageContent, Paint } from "@redact-audit/core/model/content";
import { type Patch, thicknessOf } from "../concealment/patches.ts";
import type { Run } from "../concealment/runs.ts";
import { findScans } from "../concealment/scans.ts";
import { isCurved } from "../definitions/appearance.ts";
import { pageBox, shortSide } from "../definitions/dimensions.ts";

/** The measurements that tell a redaction from a part of the page's design. */
export interface CoverContext {
  /** The share of its cover that the text under it takes up. */
  fit: number;
  /** The same for the whole of the few pen strokes that cross it. Absent for any other cover. */
  strokeFit?: number;
  /** Whether its cover is one or two rules along its line. */
  isStruckThrough: boolean;
  /** Whether its cover is an image with transparent parts. */
  isCutOut: boolean;
  /** Whether its cover reaches two or more edges of the page. */
  bleeds: boolean;
  /** Whether its cover has an image in it with detail enough for a photograph. */
  isUnderPhoto(): boolean;
  hasLogoOnCover(): boolean;
  /** Whether its cover is not a rectangle, and is among many other curves, as on a map. */
  isInDrawing(): boolean;
}

/** Lines of text fill at least this share of the box around them. Two far corners of a panel do not. */
const SPARSEST_TEXT = 0.25;
/** A logo takes at most this share of its banner. */
const LOGO = 0.25;
/** In points. */
const AT_EDGE = 2;
const FEWEST_BLEEDING_EDGES = 2;
/** A signature crosses a word with a few strokes. A hatch has more lines than this. */
const MOST_PEN_STROKES = 4;
/** In ems: a double rule, or a thick single one. */
const THICKEST_STRIKE = 0.36;
/** A drawing has this many other curves within this many ems of each of its labels. */
const FEWEST_CURVES = 6;
const CURVE_REACH = 3;
/** In points, both ways. */
const SLANTED = 0.5;
/** A shape that fills this share of its box is a rectangle, with or without round corners. */
const RECTANGULAR = 0.9;

function fitIn(region: Box, runs: BoxIndex<Run>): number {
  const under = runs.near(region).map((run) => run.bbox);
  const inked = under.reduce((sum, box) => sum + area(box), 0);
  return Math.min(area(enclose(under)), inked / SPARSEST_TEXT) / area(region);
}

/** The box around the whole of each pen stroke that these patches are part of, unless they are something else. */
function extentOfStrokes(patches: readonly Patch[]): Box | undefined {
  const strokes = new Map(patches.map((patch) => [patch.stroke ?? patch.points, patch.paint]));
  if (strokes.size > MOST_PEN_STROKES || strokes.has(undefined)) return undefined;
  return enclose([...strokes].map(([points = [], paint]) => intersection(boundsOf([points]), paint.clip)));
}

function hasLogoOn({ bbox, paints: own }: Cover, paints: readonly Paint[]): boolean {
  const isLogo = (paint: Paint): boolean =>
    (paint.kind === "image" || (paint.kind === "fill" && paint.outline.some(isCurved))) &&
    isWithin(paint.bbox, bbox) &&
    area(paint.bbox) <= LOGO * area(bbox);
  return paints.slice(own.reduce((a, b) => Math.min(a, b)) + 1).some(isLogo);
}

const isRectangle = (patch: Patch): boolean =>
  !patch.segment && thicknessOf(patch) >= RECTANGULAR * shortSide(patch.bbox);

/** Unlike a table's rules and cells, it has a stretch that is neither level nor upright. */
const hasSlant = (points: readonly number[]): boolean =>
  points.some(
    (x, at) =>
      at % 2 === 0 &&
      Math.min(Math.abs(points[at + 2] - x), Math.abs(points[at + 3] - points[at + 1])) > SLANTED,
  );

function isAmongCurves({ bbox, size }: Run, cover: Cover, paints: readonly Paint[]): boolean {
  const around = grow(bbox, CURVE_REACH * size);
  const isCurve = (paint: Paint, id: number): boolean =>
    (paint.kind === "fill" || paint.kind === "stroke") &&
    paint.annotation === undefined &&
    overlaps(paint.bbox, around) &&
    paint.outline.some(hasSlant) &&
    !cover.paints.includes(id);
  return paints.filter(isCurve).length >= FEWEST_CURVES;
}

const no = (): boolean => false;
const UNCOVERED: CoverContext = {
  fit: 0,
  isStruckThrough: false,
  isCutOut: false,
  bleeds: false,
  isUnderPhoto: no,
  hasLogoOnCover: no,
  isInDrawing: no,
};

/** Gives a function that measures the cover of any of `runs`. */
export function coverMeasurer(
  runs: BoxIndex<Run>,
  content: PageContent,
): (run: Run, cover?: Cover) => CoverContext {
  const page = pageBox(content);
  const fits = new Map<string, number>();
  const fitOf = (region: Box): number => {
    const fit = fits.get(String(region)) ?? fitIn(region, runs);
    fits.set(String(region), fit);
    return fit;
  };
  let photos: Set<number> | undefined;
  const isPhoto = (id: number): boolean => {
    photos ??= new Set(findScans(content).flatMap((scan) => (scan.masked || scan.stencil ? [] : scan.id)));
    return photos.has(id);
  };
  return (run, cover) => {
    if (!cover) return UNCOVERED;
    const strokes = extentOfStrokes(run.patches);
    const onPage = intersection(cover.bbox, page);
    const edges = page.filter((edge, side) => Math.abs(onPage[side] - edge) <= AT_EDGE);
    return {
      fit: fitOf(cover.bbox),
      strokeFit: strokes && fitOf(strokes),
      isStruckThrough: run.inkBrightness !== undefined && shortSide(cover.bbox) <= THICKEST_STRIKE * run.size,
      isCutOut: run.patches.some((patch) => patch.paint.kind === "image" && patch.paint.masked),
      bleeds: edges.length >= FEWEST_BLEEDING_EDGES,
      isUnderPhoto: () => cover.paints.some(isPhoto),
      hasLogoOnCover: () => hasLogoOn(cover, content.paints),
      isInDrawing: () =>
        cover.annotation === undefined &&
        !run.patches.some(isRectangle) &&
        isAmongCurves(run, cover, content.paints),
    };
  };
}
