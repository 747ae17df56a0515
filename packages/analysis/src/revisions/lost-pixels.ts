import type { Loss } from "@redact-audit/core/api/document";
import type { Page } from "@redact-audit/core/api/page";
import {
  area,
  type Box,
  grow,
  height,
  intersection,
  overlaps,
  shareIn,
  width,
} from "@redact-audit/core/geometry/box";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { foldText } from "@redact-audit/core/text/fold";
import { SIMILAR_COLOR } from "../definitions/appearance.ts";
import { shortSide } from "../definitions/dimensions.ts";
import { isDecoration } from "../redactions/decoration.ts";
import { findComponents } from "../scan/connected-components.ts";
import { Levels } from "../scan/levels.ts";
import { fateOf, LEAST_INK, measureBox, type Pair } from "./pixel-diff.ts";

/** In pixels. Means over cells this large agree between two encodings, or two renderers, of one picture. */
const CELL = 6;
/** Print that is wiped from a cell changes its mean by more than this, and compression by less. */
const CHANGED = 28;
/** Changed cells this far apart along a row are one region, as the words of a name are. */
const CELLS_APART = 3;
/** In points: about two letters of small print. */
const SMALLEST_REGION = 8;
/** In points. A thinner strip with no words is a rule or the edge of a picture that was moved or resized. */
const THINNEST_LOSS = 5;
/** With more regions of other content than this, one reading of the whole picture is quicker. */
const MOST_REGIONS = 12;
/** In points. Letters that touch a picture's edge are misread. */
const MARGIN = 1;
/** OCR makes words of a signature or a photograph too, with less confidence than this. */
const LEGIBLE = 0.4;
/** Where a banner now lies, only words that are read with this confidence show that it hides something. */
const CERTAIN = 0.7;
const MOSTLY = 0.5;
/** This far into the pixels of a region, from the darkest, is the gray of what was painted there. */
const DARKEST = 0.2;
/** What OCR makes of the edge of a neighboring letter. */
const SLIVER = /^['‘’`|.,:;\s]+/;

type Found = Omit<Loss, "location">;

function cellMeans({ data, width: columns, height: rows }: Pixels): Float32Array {
  const across = Math.ceil(columns / CELL);
  const means = new Float32Array(across * Math.ceil(rows / CELL));
  for (let y = 0; y < rows; y++) {
    const row = Math.floor(y / CELL) * across;
    for (let x = 0; x < columns; x++) means[row + Math.floor(x / CELL)] += data[y * columns + x] / CELL ** 2;
  }
  return means;
}

/** The boxes on the page within which the two pictures differ. */
function changedRegions({ before, now }: Pair): Box[] {
  const across = Math.ceil(now.width / CELL);
  const old = cellMeans(before);
  // Each changed cell is widened to the right, so that it touches those up to CELLS_APART away.
  const columns = across + CELLS_APART - 1;
  const changed = new Uint8Array((old.length / across) * columns);
  cellMeans(now).forEach((mean, cell) => {
    const at = Math.floor(cell / across) * columns + (cell % across);
    if (Math.abs(mean - old[cell]) > CHANGED) changed.fill(1, at, at + CELLS_APART);
  });
  const side = CELL / now.scale;
  const unwidened = ([x0, y0, x1, y1]: Box): Box => [
    x0 * side,
    y0 * side,
    (x1 - CELLS_APART + 1) * side,
    y1 * side,
  ];
  return findComponents(changed, columns).map(({ window }) => unwidened(window));
}

const isOnDecoration = (region: Box, page: Page): boolean => {
  const top = page.covers().findLast(({ bbox }) => shareIn(region, bbox) >= MOSTLY);
  return (
    !!top && shortSide(top.bbox) < MOSTLY * Math.min(page.width, page.height) && isDecoration(page, top.bbox)
  );
};

/** How thick a strip was wiped or painted over. A rule that has moved darkens only part of the cells that it changes. */
function thicknessOfLoss({ bbox, fate }: Pick<Loss, "fate"> & { bbox: Box }, { now }: Pair): number {
  if (fate !== "covered") return fate === "erased" ? shortSide(bbox) : Infinity;
  const levels = new Levels(now, bbox);
  return shortSide(bbox) * levels.near(levels.at(DARKEST), SIMILAR_COLOR);
}

/** The legible words in a region of a picture, or in all of it. */
export async function readRegion(page: Page, region?: Box): Promise<Pick<Loss, "text" | "confidence">> {
  const { lines } = await page.ocr(region, { layout: region ? "block" : "page" });
  const words = lines.flat().filter((word) => foldText(word.text));
  const confidence = words.reduce((sum, word) => sum + word.confidence, 0) / words.length;
  if (words.length === 0 || (region && confidence < LEGIBLE)) return { text: "" };
  const text = lines.map((line) => line.map((word) => word.text).join(" ")).join("\n");
  return { text: text.replace(SLIVER, ""), confidence };
}

/**
 * What the old page's pictures and drawings show within `frame`, where the present page shows something else.
 * With `onlyRemoved`, what was only replaced by other content is not read.
 */
export async function describeLostPixels(
  before: Page,
  now: Page,
  pair: Pair,
  { frame, onlyRemoved }: { frame: Box; onlyRemoved: boolean },
): Promise<Found[]> {
  const words = before.words();
  const inner = (region: Box): Box =>
    grow(region, -Math.min(CELL / pair.now.scale, height(region) / 4, width(region) / 4));
  const regions = changedRegions(pair)
    .map((region) => intersection(region, frame))
    .filter((region) => width(region) >= SMALLEST_REGION && area(region) >= SMALLEST_REGION ** 2)
    .filter((region) => measureBox(pair.before, inner(region)).ink >= LEAST_INK)
    .filter((region) => !words.some((word) => overlaps(word.bbox, inner(region))))
    .map((bbox) => ({ bbox, fate: fateOf(pair, inner(bbox)), page: now.number }));
  const scans = before.scans();
  const inPicture = regions.filter(({ bbox }) => scans.some((scan) => overlaps(scan.bbox, bbox)));
  const replaced = onlyRemoved ? [] : inPicture.filter(({ fate }) => fate === "replaced");
  const toRead = [
    ...regions.filter(({ fate }) => fate === "covered"),
    ...inPicture.filter(({ fate }) => fate === "erased"),
    ...(replaced.length > MOST_REGIONS ? [{ ...replaced[0], bbox: frame }] : replaced),
  ];
  const found: Found[] = [];
  for (const region of toRead) {
    // A bar is larger than its words. The cells that wiped words leave are smaller than they were.
    const margin = region.fate === "covered" ? MARGIN : CELL / pair.now.scale;
    const read = await readRegion(before, grow(region.bbox, margin));
    const isEdge = read.text === "" && thicknessOfLoss(region, pair) < THINNEST_LOSS * now.unit;
    const isRedesigned =
      region.fate === "covered" && (read.confidence ?? 0) < CERTAIN && isOnDecoration(region.bbox, now);
    if (!isEdge) found.push({ ...region, ...read, ...(isRedesigned && { fate: "replaced" }) });
  }
  return found;
}
