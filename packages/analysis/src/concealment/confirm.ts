import {
  area,
  type Box,
  enclose,
  grow,
  intersection,
  isEmpty,
  overlaps,
  shareIn,
} from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { PageContent } from "@redact-audit/core/model/content";
import { inBatches, type Pixels, type View } from "@redact-audit/core/model/pixels";
import { pageBox } from "../definitions/dimensions.ts";
import { type Band, glyphBox, paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Candidate } from "./candidates.ts";
import { likenessOf, visibleShare } from "./measure.ts";
import type { Group } from "./overprints.ts";
import { type PictureRows, rowsThrough } from "./picture-rows.ts";

export interface Measured extends Candidate {
  /** The share of its ink that a reader sees. Absent where it paints nothing anyway. */
  visible?: number;
  /** The page around it, without it. Absent where no picture was needed. */
  without?: Pixels;
  /** How clearly the page shows its shape all the same, from 0 to 1. Absent where it paints nothing. */
  likeness?(): number;
}

/** Enough to give the thinnest stem a pixel of its own. */
const PIXELS_PER_EM = 16;
const SCALES = [0.5, 4];
/** A poster's small print must not lead to a picture that takes gigabytes. */
const MOST_PIXELS = 12e6;
/** Nearly all of a glyph's own ink, and none of the lines above and below. */
const INK_BAND: Band = [-0.2, 0.74];
/** Words that share this much of their place would be taken for each other, so they go in separate batches. */
const PILED = 0.1;
const MOST_BATCHES = 4;
/** Candidates this far apart, in points, get pictures of their own, up to a few: each decodes the images again. */
const BAND_GAP = 72;
const MOST_BANDS = 4;
/** Several patches that paint this share of a glyph between them may meet on it. */
const TILED = 0.9;

/** The others are decided by geometry alone. */
function needsPixels({ id, own, body }: Candidate, content: PageContent): boolean {
  if (own === "off-page" || own === "layer" || own === "tiny") return false;
  return own !== "clipped" || overlaps(body, paintOf(content, id).clip);
}

const paintsNothing = ({ own, id }: Candidate, content: PageContent): boolean =>
  own === "invisible" && paintOf(content, id).mode !== "clip";

/** Cuts the groups at the widest gaps down the page. */
function bandsOf(groups: Group[]): Group[][] {
  const sorted = groups.toSorted((a, b) => a.bbox[1] - b.bbox[1]);
  let reached = sorted[0].bbox[3];
  const gaps = sorted.map(({ bbox }, index) => {
    const gap = bbox[1] - reached;
    reached = Math.max(reached, bbox[3]);
    return { index, gap };
  });
  const widest = gaps.filter(({ gap }) => gap > BAND_GAP).sort((a, b) => b.gap - a.gap);
  const cuts = [0, ...widest.slice(0, MOST_BANDS - 1).map(({ index }) => index)].sort((a, b) => a - b);
  return cuts.map((cut, index) => sorted.slice(cut, cuts[index + 1]));
}

/** Batches in which no word is on another. */
function batchesOf(groups: Group[]): Group[][] {
  const index = new BoxIndex(groups);
  const batchOf = new Map<Group, number>();
  const batches: Group[][] = [];
  for (const group of groups) {
    const piled = index
      .near(group.bbox)
      .filter((other) => Math.max(shareIn(group.bbox, other.bbox), shareIn(other.bbox, group.bbox)) > PILED);
    const taken = new Set(piled.map((other) => batchOf.get(other)));
    let batch = 0;
    while (taken.has(batch) && batch < MOST_BATCHES - 1) batch++;
    batchOf.set(group, batch);
    batches[batch] ??= [];
    batches[batch].push(group);
  }
  return batches;
}

function frameOf(band: Group[], content: PageContent): Pick<View, "bbox" | "scale"> {
  const ids = band.flatMap((group) => group.candidates.map((candidate) => candidate.id));
  const page = pageBox(content);
  const inked = intersection(grow(enclose(ids.map((id) => glyphBox(content, id))), 1), page);
  const bbox = isEmpty(inked) ? ([0, 0, 1, 1] as const) : inked;
  const smallest = ids.reduce((size, id) => Math.min(size, sizeOf(paintOf(content, id))), Infinity);
  const wanted = Math.min(SCALES[1], Math.max(SCALES[0], PIXELS_PER_EM / smallest));
  return { bbox, scale: Math.min(wanted, Math.sqrt(MOST_PIXELS / area(bbox))) };
}

/** The views that measure some candidates: the page, the page without them, and their ink alone. */
interface Trial {
  candidates: Candidate[];
  seen: View;
  without: View;
  ink: View;
}

function trialsOf(band: Group[], content: PageContent): Trial[] {
  const seen = frameOf(band, content);
  return batchesOf(band).map((batch) => {
    const candidates = batch.flatMap((group) => group.candidates);
    const inkOf = candidates
      .filter((candidate) => !paintsNothing(candidate, content))
      .map((candidate) => candidate.id);
    if (inkOf.length === 0) return { candidates, seen, without: seen, ink: seen };
    const withoutGlyphs = [...inkOf, ...batch.flatMap((group) => group.overprints)];
    return { candidates, seen, without: { ...seen, withoutGlyphs }, ink: { ...seen, gray: true, inkOf } };
  });
}

/** Most pages take one run. Of a large sheet's pictures, it keeps only what will be read. */
async function render(trials: Trial[], page: BackendPage): Promise<(view: View) => PictureRows> {
  const backgrounds = new Set(trials.map(({ without }) => without));
  const batches = inBatches([...new Set(trials.flatMap(({ seen, ink, without }) => [seen, ink, without]))]);
  const boxesIn = (view: View): Box[] =>
    trials
      .flatMap(({ candidates, seen, ink }) => (view === seen || view === ink ? candidates : []))
      .map(({ id }) => glyphBox(page.content, id, INK_BAND));
  const pictures = new Map<View, PictureRows>();
  const keep = (view: View, picture: Pixels): void => {
    const isWhole = batches.length === 1 || backgrounds.has(view);
    pictures.set(view, isWhole ? picture : rowsThrough(picture, boxesIn(view)));
  };
  // In a function of its own, so that nothing refers to a batch's pictures while the next is drawn.
  const draw = async (views: View[]): Promise<void> => {
    for (const [at, picture] of (await page.render(views)).entries()) keep(views[at], picture);
  };
  for (const views of batches) await draw(views);
  return (view) => pictures.get(view) as PictureRows;
}

/** Renders the candidates' places with and without them. */
export async function confirm(groups: readonly Group[], page: BackendPage): Promise<Measured[]> {
  const { content } = page;
  const isAsked = (group: Group): boolean =>
    group.candidates.some((candidate) => needsPixels(candidate, content));
  const measured: Measured[] = groups.filter((group) => !isAsked(group)).flatMap((group) => group.candidates);
  const asked = groups.filter(isAsked);
  if (asked.length === 0) return measured;

  const trials = bandsOf(asked).flatMap((band) => trialsOf(band, content));
  const pictureOf = await render(trials, page);
  for (const { candidates, ...views } of trials) {
    const [seen, without, ink] = [views.seen, views.without, views.ink].map(pictureOf);
    for (const candidate of candidates) {
      if (!needsPixels(candidate, content)) {
        measured.push(candidate);
        continue;
      }
      const box = glyphBox(content, candidate.id, INK_BAND);
      const hasSeams = candidate.patches.length > 1 && candidate.solid + candidate.hatched >= TILED;
      const visible = paintsNothing(candidate, content)
        ? undefined
        : visibleShare(box, [seen, without, ink], hasSeams);
      const likeness = visible === undefined ? undefined : () => likenessOf(box, seen, ink);
      measured.push({ ...candidate, visible, likeness, without });
    }
  }
  return measured;
}
