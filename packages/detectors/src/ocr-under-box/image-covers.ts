import {
  type Box,
  BoxIndex,
  BRIGHTNESS,
  boxes,
  type Cover,
  ink,
  isRedactionLabel,
  looksLikeRedaction,
  type Page,
  type Pixels,
  regionsToRedact,
} from "@redact-audit/analysis/plugin";
import { pageBox } from "../measure/extents.ts";
import { indexArtwork, isHighlight, isOnWriting, type Placed } from "./drawings.ts";
import { isWholeScan, WHOLE_PAGE } from "./scanned-page.ts";
import { scribblesOf } from "./scribbles.ts";

/** A cover or redaction mark on an image or a drawing, which must be rendered to be checked. */
export interface ImageCover extends Cover {
  kind: "box" | "image" | "annotation" | "mark";
  /** Whether it looks like a redaction. */
  looksRedacted: boolean;
  /** The images under it. If there are none, it is on a drawing. */
  pictures: Box[];
  /** Whether what it hides is drawn on top of it, in its own color. */
  isHighlight?: boolean;
}

/** A cover is on an image when they overlap by this share of either. A caption often overlaps one slightly. */
const ON_PICTURE = 0.3;
/** An image on another is a patch up to this share of its size. A larger one is a layer of the same scan. */
const PATCH = 0.5;
/** A patch is on an image when this share of it is. */
const UNDER = 0.6;
/** An image is a cover when this share of it is one gray. A black one needs less, since it may have a label. */
const BLANK = 0.97;
const LABELED = 0.7;
const NOISE = 16;

/** A high-resolution black image is classed as a scan, so it is not among the page's covers. */
function patchesOn(scans: Placed[], index: BoxIndex<Placed>): Cover[] {
  const isPatchOn = ({ id, bbox }: Placed, under: Placed): boolean =>
    under.id < id &&
    boxes.area(bbox) <= PATCH * boxes.area(under.bbox) &&
    boxes.shareIn(bbox, under.bbox) >= UNDER;
  const isPatch = (scan: Placed): boolean => index.near(scan.bbox).some((under) => isPatchOn(scan, under));
  return scans.filter(isPatch).map(({ id, bbox }) => ({ bbox, paints: [id], label: "" }));
}

function marksOf(page: Page): Cover[] {
  return page.annotations.flatMap(regionsToRedact).map((bbox) => ({ bbox, paints: [], label: "" }));
}

function kindOf(cover: Cover, page: Page): ImageCover["kind"] {
  if (cover.paints.length === 0) return "mark";
  if (cover.annotation !== undefined) return "annotation";
  return page.paints[cover.paints[0]].kind === "image" ? "image" : "box";
}

const firstOf = (cover: Cover): number => cover.paints[0] ?? Infinity;

/** A panel with words on it is a caption or a legend, unless it is on a scan of the whole page. */
function mayHide(cover: Cover, page: Page): boolean {
  if (cover.label === "") return cover.color !== undefined || page.paints[cover.paints[0]].kind === "image";
  return isWholeScan(page);
}

/** A shape on a panel, such as the scale on a map's legend, hides only the panel. */
function withoutShapesOnPanels(covers: Cover[]): Cover[] {
  const index = new BoxIndex(covers);
  const isOnPanel = (cover: Cover, panel: Cover): boolean =>
    firstOf(panel) < firstOf(cover) &&
    panel.color !== undefined &&
    boxes.shareIn(cover.bbox, panel.bbox) >= BLANK &&
    boxes.area(cover.bbox) < PATCH * boxes.area(panel.bbox);
  return covers.filter((cover) => !index.near(cover.bbox).some((panel) => isOnPanel(cover, panel)));
}

/** The covers that have an image or a drawing under them, by geometry alone. */
function findCandidates(page: Page): ImageCover[] {
  const scans = page.scans();
  const pictureIndex = new BoxIndex<Placed>(scans);
  const onScans = scans.length > 0 ? [...patchesOn(scans, pictureIndex), ...scribblesOf(page)] : [];
  const covers = [...marksOf(page), ...page.covers(), ...onScans];
  if (covers.length === 0) return [];
  const artwork = indexArtwork(page);
  const under = (cover: Cover, index: BoxIndex<Placed>): Placed[] =>
    index.near(cover.bbox).filter(({ id }) => id < firstOf(cover));
  const onSomething = covers.filter((cover) => under(cover, artwork).length > 0);
  const hiding = withoutShapesOnPanels(onSomething).flatMap((cover) => {
    const pictures = under(cover, pictureIndex)
      .map(({ bbox }) => bbox)
      .filter(
        (bbox) => Math.max(boxes.shareIn(cover.bbox, bbox), boxes.shareIn(bbox, cover.bbox)) >= ON_PICTURE,
      );
    const kind = kindOf(cover, page);
    const looksRedacted =
      kind === "mark" || looksLikeRedaction(cover, page.unit) || isRedactionLabel(cover.label);
    const isCandidate =
      pictures.length > 0
        ? looksRedacted || mayHide(cover, page)
        : isOnWriting(cover, looksRedacted, under(cover, artwork), page);
    return isCandidate ? { ...cover, kind, looksRedacted, pictures } : [];
  });
  const known = new Set(hiding.map(firstOf));
  const highlights = page
    .covers()
    .filter((cover) => !known.has(firstOf(cover)) && isHighlight(cover, artwork, page))
    .map((cover): ImageCover => {
      const looksRedacted = looksLikeRedaction(cover, page.unit);
      return { ...cover, kind: "box", looksRedacted, pictures: [], isHighlight: true };
    });
  return [...hiding, ...highlights];
}

/** An image has no single color, so its pixels decide whether it is a plain patch, or a logo or part of the scan. */
function asPatch(cover: ImageCover, picture: Pixels, page: Page): ImageCover[] {
  const levels = new ink.Levels(picture, boxes.grow(cover.bbox, -page.unit));
  const gray = levels.median;
  const isStencil = cover.color !== undefined;
  if (gray >= BRIGHTNESS.black && isStencil) return [];
  if (levels.near(gray, NOISE) < (gray < BRIGHTNESS.black ? LABELED : BLANK)) return [];
  const isBar = looksLikeRedaction({ ...cover, color: [gray, gray, gray] }, page.unit);
  return [{ ...cover, looksRedacted: cover.looksRedacted || isBar }];
}

/** An editor may lay the redacted copy of a scan over the original. Then each bar in the copy covers the original. */
export async function findBarsOnCopy(page: Page): Promise<ImageCover[]> {
  const scans = page.scans().filter(({ stencil }) => !stencil);
  // The layers of a compressed scan are stacked too, but the upper ones have masks.
  const top = scans.findLast(({ masked, opacity, blend }) => !masked && opacity === 1 && blend === "Normal");
  if (!top || !ink.isScanned(page)) return [];
  const isCopyOf = ({ id, bbox }: Placed): boolean =>
    id < top.id && Math.min(boxes.shareIn(bbox, top.bbox), boxes.shareIn(top.bbox, bbox)) >= WHOLE_PAGE;
  const pictures = scans.filter(isCopyOf).map(({ bbox }) => bbox);
  if (pictures.length === 0) return [];
  const bars = (await page.bars()).filter(
    ({ bbox, plain, brightness }) =>
      plain && brightness < BRIGHTNESS.black && boxes.shareIn(bbox, top.bbox) >= BLANK,
  );
  return bars.map(({ bbox }) => ({
    bbox,
    paints: [top.id],
    label: "",
    kind: "image",
    looksRedacted: false,
    pictures,
  }));
}

/** The covers that are worth looking under. Most pages have none, and are not rendered. */
export async function findImageCovers(page: Page): Promise<ImageCover[]> {
  const covers = findCandidates(page);
  const images = covers.filter(({ paints }) => page.paints[paints[0]]?.kind === "image");
  if (images.length === 0) return covers;
  const isInOverview =
    ink.isScanned(page) && images.every(({ kind, pictures }) => kind === "image" && pictures.length > 0);
  const bbox = boxes.intersection(boxes.enclose(images.map((cover) => cover.bbox)), pageBox(page));
  const picture = isInOverview
    ? await page.overview()
    : await page.render({ bbox, scale: 1 / page.unit, gray: true });
  const isImage = new Set(images);
  return covers.flatMap((cover) => (isImage.has(cover) ? asPatch(cover, picture, page) : cover));
}
