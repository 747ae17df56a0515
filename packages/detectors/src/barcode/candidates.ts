import { type Box, boxes, ink, type Pixels, windowOf } from "@redact-audit/analysis/plugin";

/** In points. A barcode is about half ink in squares of this size. Print is far less, and has blank lines. */
const CELL = 6;
const DENSE = 0.3;
/** In cells: the least size of a code that can be scanned. */
const FEWEST_ROWS = 2;
const FEWEST_CELLS = 9;
/** Of those, this many are in no bar or word. */
const FEWEST_UNKNOWN = 5;
/** A code fills this share of its box, even at a slant. Bold print that runs together does not. */
const COMPACT = 0.45;
/** A patch with more ink than this is a bar or a dark photograph. */
const DARKEST = 0.8;
/** A code changes from dark to light all the time. This is the mean step between pixels, as a share of the paper's gray. */
const BUSY = 0.09;
/** A picture of a code has at least this much ink, even in a pale color and with its blank margin. */
const PALEST = 0.12;
/** Its steps come to this share of its ink. */
const BUSY_FOR_INK = 0.16;
/** The bars of a linear code make this many times more steps in one direction than in the other. */
const STRIPED = 3;
/** In points. The wide spaces of a linear code cut it into patches, and the rest may reach this far. */
const REST_OF_CODE = 120;
/** Of a code with large squares: the cell in points, its least size in cells, its ink, its steps each way, and its share of middle grays. */
const LARGE = { cell: 18, fewestRows: 4, fromHalf: 0.15, busy: 0.02, grays: 0.15 };
const PAPER_PERCENTILE = 0.9;

/** Means over some pixels, as shares of the paper's gray. */
interface Measures {
  ink: number;
  /** The change from the pixel at the left, and from the one above. */
  across: number;
  down: number;
}

function measure({ data, width }: Pixels, [x0, y0, x1, y1]: Box, paper: number): Measures {
  let [depth, across, down] = [0, 0, 0];
  for (let y = Math.max(1, y0); y < y1; y++) {
    for (let at = y * width + Math.max(1, x0), end = y * width + x1; at < end; at++) {
      const gray = data[at];
      if (gray >= paper) continue;
      depth += paper - gray;
      across += Math.abs(gray - data[at - 1]);
      down += Math.abs(gray - data[at - width]);
    }
  }
  const full = paper * Math.max(1, (x1 - x0) * (y1 - y0));
  return { ink: depth / full, across: across / full, down: down / full };
}

/** A mask of the squares of `side` pixels that have as much ink as a barcode's. */
function denseCells({ data, width, height }: Pixels, side: number, paper: number): Uint8Array {
  const columns = Math.ceil(width / side);
  const depths = new Uint32Array(columns * Math.ceil(height / side));
  for (let y = 0, at = 0; y < height; y++) {
    for (let cell = Math.floor(y / side) * columns, rowEnd = at + width; at < rowEnd; cell++) {
      let depth = 0;
      for (const end = Math.min(rowEnd, at + side); at < end; at++)
        if (data[at] < paper) depth += paper - data[at];
      depths[cell] += depth;
    }
  }
  const dense = new Uint8Array(depths.length);
  const least = DENSE * paper * side * side;
  for (let cell = 0; cell < dense.length; cell++) if (depths[cell] >= least) dense[cell] = 1;
  return dense;
}

/** A code whose squares are as large as a cell falls apart. In larger cells it is half ink, with few middle grays. */
function findLargeCodes(survey: Pixels, unit: number, paper: number): Box[] {
  const side = Math.max(2, Math.round(LARGE.cell * unit * survey.scale));
  const patches = ink.findComponents(denseCells(survey, side, paper), Math.ceil(survey.width / side));
  return patches.flatMap(({ window: [x0, y0, x1, y1] }) => {
    if (Math.min(x1 - x0, y1 - y0) < LARGE.fewestRows) return [];
    const place = ink.placeOf(survey, [x0 * side, y0 * side, x1 * side, y1 * side]);
    const middle = boxes.grow(place, (-LARGE.cell * unit) / 2);
    const { ink: inked, across, down } = measure(survey, windowOf(survey, middle), paper);
    if (Math.abs(inked - 1 / 2) > LARGE.fromHalf || Math.min(across, down) < LARGE.busy) return [];
    return new ink.Levels(survey, middle).between(paper / 3, (2 * paper) / 3) <= LARGE.grays ? [place] : [];
  });
}

/** A mask of the squares of `side` pixels that any of `places` reaches into. */
function cellsAt(survey: Pixels, side: number, places: readonly Box[]): Uint8Array {
  const columns = Math.ceil(survey.width / side);
  const mask = new Uint8Array(columns * Math.ceil(survey.height / side));
  for (const place of places) {
    const [x0, y0, x1, y1] = windowOf(survey, place).map((edge) => edge / side);
    for (let y = Math.floor(y0); y < y1 && x0 < x1; y++)
      mask.fill(1, y * columns + Math.floor(x0), y * columns + Math.ceil(x1));
  }
  return mask;
}

function findPatches(survey: Pixels, unit: number, paper: number, otherInk: readonly Box[]): Box[] {
  const side = Math.max(2, Math.round(CELL * unit * survey.scale));
  const columns = Math.ceil(survey.width / side);
  const [dense, known] = [denseCells(survey, side, paper), cellsAt(survey, side, otherInk)];
  const countUnknown = ([y, x0, x1]: readonly number[]): number =>
    known.subarray(y * columns + x0, y * columns + x1).filter((isKnown) => !isKnown).length;
  // A code that touches a bar is compact only without it, and a large code's own squares may pass for bars.
  const masks = otherInk.length > 0 ? [dense, dense.map((isDense, cell) => isDense & ~known[cell])] : [dense];
  const patches = masks.flatMap((mask) => ink.findComponents(mask, columns));
  return patches.flatMap((patch) => {
    const { window, pixels: cells } = patch;
    if (cells < FEWEST_CELLS || Math.min(boxes.width(window), boxes.height(window)) < FEWEST_ROWS) return [];
    if (cells < COMPACT * boxes.area(window)) return [];
    if (patch.runs.reduce((sum, run) => sum + countUnknown(run), 0) < FEWEST_UNKNOWN) return [];
    const pixelsOf = ([x0, y0, x1, y1]: Box): Box => [
      x0 * side,
      y0 * side,
      Math.min(survey.width, x1 * side),
      Math.min(survey.height, y1 * side),
    ];
    const mean: Measures = { ink: 0, across: 0, down: 0 };
    for (const [y, x0, x1] of patch.runs) {
      const run = measure(survey, pixelsOf([x0, y, x1, y + 1]), paper);
      for (const key of ["ink", "across", "down"] as const) mean[key] += (run[key] * (x1 - x0)) / cells;
    }
    const { across, down } = mean;
    if (mean.ink > DARKEST || across + down < BUSY) return [];
    const reachOf = (along: number, other: number): number =>
      along > STRIPED * other ? REST_OF_CODE * unit : 0;
    return [boxes.grow(ink.placeOf(survey, pixelsOf(window)), reachOf(across, down), reachOf(down, across))];
  });
}

/**
 * The places in a gray view, of about a pixel to a point, that are dense and busy enough to be a barcode. Each of
 * `pictures` is also judged as a whole, which finds codes that are too small or too pale to stand out in a page.
 * `otherInk` is the places that are known to be something else.
 */
export function findCandidates(
  survey: Pixels,
  unit: number,
  pictures: readonly Box[],
  otherInk: readonly Box[],
): Box[] {
  const paper = Math.max(1, new ink.Levels(survey).at(PAPER_PERCENTILE));
  const isBusy = (picture: Box): boolean => {
    const mean = measure(survey, windowOf(survey, picture), paper);
    return mean.ink >= PALEST && mean.across + mean.down >= BUSY_FOR_INK * mean.ink;
  };
  return [
    ...findPatches(survey, unit, paper, otherInk),
    ...findLargeCodes(survey, unit, paper),
    ...pictures.filter(isBusy),
  ];
}
