import {
  type Box,
  BoxIndex,
  boxes,
  type Cover,
  ink,
  isRedactionLabel,
  looksLikeRedaction,
  type Page,
  type Paint,
  type Pixels,
  regionsToRedact,
} from "@redact-audit/core/plugin";
import { scribblesOf } from "./scribbles.ts";

/** A cover, or a Redact mark, that lies on something which only pixels can tell about. */
export interface Lid extends Cover {
  kind: "box" | "image" | "annotation" | "mark";
  /** Whether its look says that it is a redaction. */
  evident: boolean;
  /** The images under it. Where there are none, it lies on a drawing. */
  pictures: Box[];
}

interface Placed {
  id: number;
  bbox: Box;
}

/** A cover lies on a picture from this share of either. A caption's panel often just overlaps one. */
const ON_PICTURE = 0.3;
/** An image on another is a patch up to this share of its size. A larger one is a layer of the same scan. */
const PATCH = 0.5;
/** A drawing is under a cover from this share of its box. */
const UNDER = 0.6;
/** Numbers in a flattened subpath. A rectangle has 10, and a letter or a pen's stroke far more. */
const CURVED = 20;
/** A cover that is not black hides outlines only where there are several, as in a word. */
const FEWEST_OUTLINES = 4;
const WHOLE_SHEET = 0.85;
/** An image is a cover when this share of it is one grey, or that share is black: a label takes the rest. */
const BLANK = 0.97;
const LABELLED = 0.7;
const GRAIN = 16;
const BLACK = 80;

/** The curved subpaths of a shape: letters drawn as outlines, or a signature. */
function curvesOf(paint: Paint): Box[] {
  if ((paint.kind !== "fill" && paint.kind !== "stroke") || paint.annotation !== undefined) return [];
  const curves = paint.outline.filter((points) => points.length >= CURVED);
  return curves.map((points) => {
    let [x0, y0, x1, y1] = boxes.EMPTY_BOX;
    for (let i = 0; i < points.length; i += 2) {
      [x0, x1] = [Math.min(x0, points[i]), Math.max(x1, points[i])];
      [y0, y1] = [Math.min(y0, points[i + 1]), Math.max(y1, points[i + 1])];
    }
    return [x0, y0, x1, y1];
  });
}

/** A black image can be fine enough to pass for a scan, and is then not among the page's covers. */
function patchesOn(scans: Placed[], index: BoxIndex<Placed>): Cover[] {
  const isPatch = (scan: Placed): boolean =>
    index
      .near(scan.bbox)
      .some(
        (under) =>
          under.id < scan.id &&
          boxes.area(scan.bbox) <= PATCH * boxes.area(under.bbox) &&
          boxes.shareIn(scan.bbox, under.bbox) >= UNDER,
      );
  return scans.filter(isPatch).map(({ id, bbox }) => ({ bbox, paints: [id], label: "" }));
}

function marksOf(page: Page): Cover[] {
  return page.annotations.flatMap(regionsToRedact).map((bbox) => ({ bbox, paints: [], label: "" }));
}

function kindOf(cover: Cover, page: Page): Lid["kind"] {
  if (cover.paints.length === 0) return "mark";
  if (cover.annotation !== undefined) return "annotation";
  return page.paints[cover.paints[0]].kind === "image" ? "image" : "box";
}

const firstOf = (cover: Cover): number => cover.paints[0] ?? Infinity;

/** Whether the drawings under a cover could be writing. Under one that is not black, they must stand in a row. */
function isOnWriting(cover: Cover, evident: boolean, drawings: Placed[], page: Page): boolean {
  const curves = drawings
    .flatMap(({ id }) => curvesOf(page.paints[id]))
    .filter((bbox) => boxes.shareIn(bbox, cover.bbox) >= UNDER);
  if (evident || curves.length < FEWEST_OUTLINES) return evident && curves.length > 0;
  return cover.label === "" && ink.directionOfPrint(outermost(curves), FEWEST_OUTLINES) !== undefined;
}

/** The counter of an "o" is a subpath too. */
function outermost(curves: Box[]): Box[] {
  const isInside = (box: Box, other?: Box): boolean => !!other && boxes.shareIn(box, other) >= BLANK;
  return curves.filter((box, at) => ![-2, -1, 1, 2].some((step) => isInside(box, curves[at + step])));
}

/** A panel with words on it is a caption or a legend, unless it lies on a picture of the whole sheet. */
function mayHide(cover: Cover, page: Page): boolean {
  if (cover.label === "") return cover.colour !== undefined || page.paints[cover.paints[0]].kind === "image";
  const sheet: Box = [0, 0, page.width, page.height];
  return (
    ink.isScanned(page) &&
    boxes.shareIn(sheet, boxes.enclose(page.scans().map(({ bbox }) => bbox))) >= WHOLE_SHEET
  );
}

/** A shape on a panel hides the panel, and not what is under both: a scale bar, say, on a map's legend. */
function withoutRiders(covers: Cover[]): Cover[] {
  const index = new BoxIndex(covers);
  const ridesOn = (cover: Cover, panel: Cover): boolean =>
    firstOf(panel) < firstOf(cover) &&
    panel.colour !== undefined &&
    boxes.shareIn(cover.bbox, panel.bbox) >= BLANK &&
    boxes.area(cover.bbox) < PATCH * boxes.area(panel.bbox);
  return covers.filter((cover) => !index.near(cover.bbox).some((panel) => ridesOn(cover, panel)));
}

/** Geometry proposes: the covers that have a picture or a drawing under them. */
function propose(page: Page): Lid[] {
  const scans = page.scans();
  const pictureIndex = new BoxIndex<Placed>(scans);
  const onScans = scans.length > 0 ? [...patchesOn(scans, pictureIndex), ...scribblesOf(page)] : [];
  const covers = [...marksOf(page), ...page.covers(), ...onScans];
  if (covers.length === 0) return [];
  const drawings = new BoxIndex(
    page.paints.flatMap((paint, id) => (isDrawing(paint) ? { id, bbox: paint.bbox } : [])),
  );
  const under = (cover: Cover, index: BoxIndex<Placed>): Placed[] =>
    index.near(cover.bbox).filter(({ id }) => id < firstOf(cover));
  const onSomething = covers.filter(
    (cover) => under(cover, pictureIndex).length + under(cover, drawings).length > 0,
  );
  return withoutRiders(onSomething).flatMap((cover) => {
    const pictures = under(cover, pictureIndex)
      .map(({ bbox }) => bbox)
      .filter(
        (bbox) => Math.max(boxes.shareIn(cover.bbox, bbox), boxes.shareIn(bbox, cover.bbox)) >= ON_PICTURE,
      );
    const kind = kindOf(cover, page);
    const evident = kind === "mark" || looksLikeRedaction(cover, page.unit) || isRedactionLabel(cover.label);
    const isLid =
      pictures.length > 0
        ? evident || mayHide(cover, page)
        : isOnWriting(cover, evident, under(cover, drawings), page);
    return isLid ? { ...cover, kind, evident, pictures } : [];
  });
}

function isDrawing(paint: Paint): boolean {
  return (
    (paint.kind === "fill" || paint.kind === "stroke") &&
    paint.outline.some((points) => points.length >= CURVED)
  );
}

/** An image has no one colour, so pixels say whether it is a plain patch, or a logo or a part of the scan. */
function asPatch(lid: Lid, picture: Pixels, page: Page): Lid[] {
  const levels = new ink.Levels(picture, boxes.grow(lid.bbox, -page.unit));
  const grey = levels.median;
  const isStencil = lid.colour !== undefined;
  if (grey >= BLACK && isStencil) return [];
  if (levels.near(grey, GRAIN) < (grey < BLACK ? LABELLED : BLANK)) return [];
  return [
    { ...lid, evident: lid.evident || looksLikeRedaction({ ...lid, colour: [grey, grey, grey] }, page.unit) },
  ];
}

/** The covers that are worth lifting. Most pages have none, and cost no render. */
export async function findLids(page: Page): Promise<Lid[]> {
  const lids = propose(page);
  const images = lids.filter(({ paints }) => page.paints[paints[0]]?.kind === "image");
  if (images.length === 0) return lids;
  const isInOverview =
    ink.isScanned(page) && images.every(({ kind, pictures }) => kind === "image" && pictures.length > 0);
  const bbox = boxes.intersection(boxes.enclose(images.map((lid) => lid.bbox)), [
    0,
    0,
    page.width,
    page.height,
  ]);
  const picture = isInOverview
    ? await page.overview()
    : await page.render({ bbox, scale: 1 / page.unit, grey: true });
  const isImage = new Set(images);
  return lids.flatMap((lid) => (isImage.has(lid) ? asPatch(lid, picture, page) : lid));
}
