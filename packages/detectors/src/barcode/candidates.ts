import { type Box, boxes, ink, type Pixels } from "@redact-audit/analysis/plugin";

/** In points. A barcode is about half ink in squares of this size. Print is far less, and has blank lines. */
const CELL = 6;
const DENSE = 0.3;
/** In cells: the least size of a code that can be scanned. */
const FEWEST_ROWS = 2;
const FEWEST_CELLS = 9;
/** A code fills this share of its box, even at a slant. Bold print that runs together does not. */
const COMPACT = 0.45;
/** A patch with more ink than this is a bar or a dark photograph. */
const DARKEST = 0.8;
/** A code changes from dark to light all the time. This is the mean step between pixels, as a share of the paper's gray. */
const BUSY = 0.09;
const PAPER_PERCENTILE = 0.9;

/** The places in a gray picture, of about a pixel to a point, that are dense and busy enough to be a barcode. */
export function findCandidates(picture: Pixels, unit: number): Box[] {
  const { data, width, height } = picture;
  const paper = Math.max(1, new ink.Levels(picture).at(PAPER_PERCENTILE));
  const side = Math.max(2, Math.round(CELL * unit * picture.scale));
  const columns = Math.ceil(width / side);
  const inked = new Float32Array(columns * Math.ceil(height / side));
  const steps = new Float32Array(inked.length);
  const weight = 1 / (paper * side * side);
  for (let y = 1; y < height; y++) {
    const row = Math.floor(y / side) * columns;
    for (let column = 0, at = y * width + 1; column < columns; column++) {
      let depth = 0;
      let change = 0;
      for (const end = y * width + Math.min(width, (column + 1) * side); at < end; at++) {
        const gray = data[at];
        if (gray >= paper) continue;
        depth += paper - gray;
        change += Math.abs(gray - data[at - 1]) + Math.abs(gray - data[at - width]);
      }
      if (depth === 0) continue;
      inked[row + column] += depth * weight;
      steps[row + column] += change * weight;
    }
  }
  const dense = new Uint8Array(inked.length);
  for (let cell = 0; cell < dense.length; cell++) if (inked[cell] >= DENSE) dense[cell] = 1;
  return ink.findComponents(dense, columns).flatMap((patch) => {
    const { window, pixels: cells } = patch;
    if (cells < FEWEST_CELLS || Math.min(boxes.width(window), boxes.height(window)) < FEWEST_ROWS) return [];
    if (cells < COMPACT * boxes.area(window)) return [];
    const meanOf = (values: Float32Array): number =>
      patch.runs.reduce(
        (sum, [y, x0, x1]) =>
          values.subarray(y * columns + x0, y * columns + x1).reduce((a, b) => a + b, sum),
        0,
      ) / cells;
    if (meanOf(inked) > DARKEST || meanOf(steps) < BUSY) return [];
    const [x0, y0, x1, y1] = window;
    return [ink.placeOf(picture, [x0 * side, y0 * side, x1 * side, y1 * side])];
  });
}
