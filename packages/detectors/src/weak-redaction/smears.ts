// Finds words that were blurred or pixelated: a line-shaped patch on a plain background, among sharp print.
import { type Box, boxes, ink, type Pixels } from "@redact-audit/analysis/plugin";
import { percentile } from "../measure/percentile.ts";
import { countTurns, edgesOf, GRAIN, type Texture, type Tones, textureOf, tonesOf } from "./texture.ts";

export interface Smear {
  kind: "blur" | "mosaic";
  bbox: Box;
}

/** Pixels that stand out from one background, and touch. */
interface Patch {
  window: Box;
  /** The share of its window that it fills. */
  fill: number;
  tones(): Tones;
  texture(): Texture;
}

/** A background is a gray that this share of the picture has, give or take `EVEN`. */
const BACKGROUND_SHARE = 0.08;
const EVEN = 4;
const MOST_BACKGROUNDS = 3;
/** In pixels. */
const LOWEST_PRINT = 5;
const LOWEST_SMEAR = 10;
const SHORTEST_SMEAR = 44;
const SMALLEST_CELL = 3;
/** Almost any edge is within a pixel of a grid finer than this, so such a mosaic must be one line of few rows. */
const CLEAR_CELL = 5;
const MOST_FINE_ROWS = 8;
/** Blur and mosaic close the spaces within and between letters. */
const SOLID = 0.5;
/** They turn ink and paper into many grays: at least this share of midtones, and at most this share of one gray. */
const GRADED = 0.4;
const UNEVEN = 0.45;
/** In grays. Cells as tall as the letters are all about as dark as each other, and no darker than this. */
const PALE = 110;
/** In heights of the patch: the least length of a name, and the widest space in one. */
const SHORTEST_WORDS = 2.2;
const SPACE = 0.8;
/** In grays: the least contrast of a smear, and of the print that it is compared with. */
const FAINTEST_SMEAR = 30;
const FAINTEST_PRINT = 60;
/** Blur is no steeper than this, nor than this share of the print's steepness. */
const SOFT = 0.3;
const SOFTER = 0.5;
/** A motion blur keeps the tops and feet of letters sharp. Along the line it is no steeper than this, nor than this share of them. */
const STREAKED = 0.16;
const STREAKED_SHARE = 1 / 3;
/** Blur mixes ink with paper, so it has at most this share of the print's contrast. A photograph has true blacks. */
const DILUTED = 0.8;
/** In heights. Square capitals such as "ELLE" pass for a mosaic shorter than this, but are as dark as other print. */
const FEW_CAPITALS = 3.5;
/** Apart from a speck, no edge in a blur is steeper than this. A photograph has some that are. */
const HARDEST_EDGE = 0.4;
/** Print turns by this many grays at more than this share of a row's pixels, in an overview. */
const STROKE_CONTRAST = 60;
const STROKE_TURNS = 0.28;
/** In an overview, print is steeper than this, and blur and mosaic are not. */
const SOFT_IN_OVERVIEW = 0.62;
/** Letters leave lumps along a line, of this share of its contrast. A shadow or a gradient has none. */
const LUMP = 0.06;
const FEWEST_TURNS = 3;
/** Blur fades toward its top and bottom, to this share of its middle. A photograph ends at full strength. */
const FADED = 0.6;
/** A mosaic has this many edges or more, and this share of them are on its grid. */
const FEWEST_EDGES = 3;
const ON_GRID = 0.8;
/** This share of its cells differ from the next. A banner with a heading on it is mostly even. */
const VARIED = 0.35;
/** The share of a mosaic's rows and columns that are the same as the next. */
const FLAT = 0.3;
/** Within a cell, pixels differ from the next by at most this share of the contrast, on average. */
const WITHIN_CELL = 0.03;
/** Print for comparison is within this many heights of a smear, and is at least this share of its height. */
const NEARBY = 4;
const SMALLEST_PRINT = { blur: 1 / 10, mosaic: 1 / 5 };
const TALLEST_PRINT = 1.4;
const FEWEST_LETTERS = 3;

/** The grays of the picture's plain areas. A photograph has none that is common. */
export function backgroundsOf(pixels: Pixels, box?: Box, leastShare = BACKGROUND_SHARE): number[] {
  const levels = new ink.Levels(pixels, box);
  const common: { gray: number; share: number }[] = [];
  for (let gray = 0; gray < 256; gray++) {
    const share = levels.near(gray, EVEN);
    if (share >= leastShare) common.push({ gray, share });
  }
  common.sort((a, b) => b.share - a.share || levels.near(b.gray, 0) - levels.near(a.gray, 0));
  const grays: number[] = [];
  for (const { gray } of common) if (grays.every((other) => Math.abs(other - gray) > GRAIN)) grays.push(gray);
  return grays.slice(0, MOST_BACKGROUNDS);
}

function patchesOn(pixels: Pixels, background: number): Patch[] {
  const mask = ink.maskOf(pixels, background - GRAIN, background + GRAIN, { outside: true });
  const tall = ink
    .findComponents(mask, pixels.width)
    .filter(({ window }) => boxes.height(window) >= LOWEST_PRINT);
  return tall.map(({ window, pixels: count }) => {
    let measured: Tones | undefined;
    let texture: Texture | undefined;
    const tones = (): Tones => (measured ??= tonesOf(pixels, window, background));
    return {
      window,
      fill: count / boxes.area(window),
      tones,
      texture: () => (texture ??= textureOf(pixels, window, background, tones().contrast)),
    };
  });
}

/** Whether the middle row goes from ink to paper every few pixels. This rules out small print at little cost. */
function hasStrokes({ data, width }: Pixels, [x0, y0, x1, y1]: Box): boolean {
  const start = ((y0 + y1) >> 1) * width;
  return countTurns(data.subarray(start + x0, start + x1), STROKE_CONTRAST) > STROKE_TURNS * (x1 - x0);
}

function isWordShaped(pixels: Pixels, { window, fill, tones }: Patch): boolean {
  if (fill < SOLID || boxes.width(window) < boxes.height(window) || hasStrokes(pixels, window)) return false;
  const { contrast, midtones, evenness } = tones();
  return contrast >= FAINTEST_SMEAR && (midtones >= GRADED || contrast <= PALE) && evenness <= UNEVEN;
}

const turnsOf = ({ columns, contrast }: Texture): number => countTurns(columns, LUMP * contrast);

function isBlurred({ steepness, rowSteepness, hardestEdge, rows }: Texture): boolean {
  const isSoft = hardestEdge <= HARDEST_EDGE && Math.max(steepness, rowSteepness) <= SOFT;
  const isStreaked = steepness <= STREAKED && rowSteepness >= steepness / STREAKED_SHARE;
  return (isSoft || isStreaked) && Math.max(rows[0], rows[rows.length - 1]) <= FADED * Math.max(...rows);
}

function isMosaic({ window, texture }: Patch): boolean {
  const [across, down] = [edgesOf(texture().columnSteps), edgesOf(texture().rowSteps)];
  if (across.positions.length < FEWEST_EDGES || Math.min(across.quiet, down.quiet) < FLAT) return false;
  const gapsOf = (edges: number[]): number[] => edges.slice(1).map((edge, at) => edge - edges[at]);
  const cell = percentile(gapsOf(across.positions), 1 / 3);
  const gaps = [...gapsOf(across.positions), ...gapsOf([-1, ...down.positions, boxes.height(window) - 1])];
  const onGrid = gaps.filter((gap) => Math.abs(gap - Math.round(gap / cell) * cell) <= 1);
  if (cell < SMALLEST_CELL || cell > boxes.height(window) + 1 || onGrid.length < ON_GRID * gaps.length)
    return false;
  if (cell < CLEAR_CELL && boxes.height(window) > MOST_FINE_ROWS * cell) return false;
  if (across.positions.length * cell < VARIED * boxes.width(window)) return false;
  // Stripes run from top to bottom, and a mosaic's cells are square.
  const hasRows = down.positions.length > 0 && percentile(texture().rowSteps, 1) >= GRAIN / 2;
  const { columnSteps, rowSteps, contrast } = texture();
  const unevenness = Math.max(percentile(columnSteps, FLAT), percentile(rowSteps, FLAT));
  return (hasRows || boxes.height(window) <= cell + 1) && unevenness <= WITHIN_CELL * contrast;
}

const isLevel = (a: Box, b: Box): boolean =>
  Math.min(a[3], b[3]) - Math.max(a[1], b[1]) >= Math.min(boxes.height(a), boxes.height(b)) / 2;

/** Groups the patches that follow each other on a line. */
function intoLines(patches: readonly Patch[]): { window: Box; patches: Patch[] }[] {
  const lines: { window: Box; patches: Patch[] }[] = [];
  for (const patch of patches.toSorted((a, b) => a.window[0] - b.window[0])) {
    const line = lines.find(
      ({ window }) =>
        isLevel(window, patch.window) && patch.window[0] - window[2] <= SPACE * boxes.height(window),
    );
    if (line)
      Object.assign(line, {
        window: boxes.union(line.window, patch.window),
        patches: [...line.patches, patch],
      });
    else lines.push({ window: patch.window, patches: [patch] });
  }
  return lines.filter(
    ({ window, patches }) =>
      boxes.width(window) >= SHORTEST_WORDS * boxes.height(window) &&
      patches.reduce((sum, patch) => sum + turnsOf(patch.texture()), 0) >= FEWEST_TURNS,
  );
}

/**
 * The print that shows how sharp the line should be. Text outside `picture` counts only beside it, since
 * a picture of low resolution is blurred as a whole.
 */
function printNear(window: Box, kind: Smear["kind"], patches: readonly Patch[], picture: Box): Patch[] {
  const height = boxes.height(window);
  const around = boxes.grow(window, NEARBY * height);
  const isOfPicture = (other: Box): boolean => boxes.shareIn(other, picture) === 1;
  const isNear = (other: Box): boolean =>
    isLevel(other, window)
      ? isOfPicture(other) || boxes.overlaps(other, around)
      : isOfPicture(other) && boxes.overlaps(other, around);
  return patches.filter(({ window: other, tones }) => {
    const share = boxes.height(other) / height;
    const isPrintSized = share >= SMALLEST_PRINT[kind] && share <= TALLEST_PRINT && boxes.width(other) > 1;
    return (
      isPrintSized && !boxes.overlaps(other, window) && isNear(other) && tones().contrast >= FAINTEST_PRINT
    );
  });
}

/** `picture` is the part of `pixels`, in columns and rows, that is an image and not the page around it. */
export function findSmears(pixels: Pixels, picture: Box): Smear[] {
  const smears: Smear[] = [];
  for (const background of backgroundsOf(pixels)) {
    const patches = patchesOn(pixels, background);
    const words = patches.filter(
      (patch) => boxes.overlaps(patch.window, picture) && isWordShaped(pixels, patch),
    );
    const mosaics = words.filter((patch) => isMosaic(patch));
    const blurs = words.filter(
      (patch) => !mosaics.includes(patch) && patch.tones().midtones >= GRADED && isBlurred(patch.texture()),
    );
    for (const [kind, smeared] of [
      ["mosaic", mosaics],
      ["blur", blurs],
    ] as const) {
      for (const { window, patches: parts } of intoLines(smeared)) {
        if (boxes.height(window) < LOWEST_SMEAR || boxes.width(window) < SHORTEST_SMEAR) continue;
        const contrast = Math.max(...parts.map((part) => part.texture().contrast));
        const steepest = Math.max(...parts.map((part) => part.texture().steepness));
        const least = kind === "blur" ? Math.max(SOFT, steepest / SOFTER) : SOFT;
        const mayBeCapitals = boxes.width(window) < FEW_CAPITALS * boxes.height(window);
        const sharp = printNear(window, kind, patches, picture).filter(
          (patch) =>
            patch.texture().steepness >= least &&
            ((kind === "mosaic" && !mayBeCapitals) || DILUTED * patch.texture().contrast >= contrast) &&
            !smeared.includes(patch),
        );
        const bbox = ink.placeOf(pixels, window);
        if (sharp.length >= FEWEST_LETTERS && !smears.some((other) => boxes.overlaps(other.bbox, bbox)))
          smears.push({ kind, bbox });
      }
    }
  }
  return smears;
}

/** The places in a page's overview that may be smears, and are worth a sharper look. */
export function suspectsIn(overview: Pixels): Box[] {
  return backgroundsOf(overview).flatMap((background) => {
    const soft = patchesOn(overview, background).filter(
      (patch) =>
        isWordShaped(overview, patch) && (patch.texture().steepness <= SOFT_IN_OVERVIEW || isMosaic(patch)),
    );
    return intoLines(soft).map(({ window }) => ink.placeOf(overview, window));
  });
}
