import { area, type Box, enclose, grow, intersection, isEmpty, overlaps, shareIn } from "../geometry/box.ts";
import { BoxIndex } from "../geometry/box-index.ts";
import type { BackendPage } from "../model/backend.ts";
import type { PageContent } from "../model/content.ts";
import type { Pixels, View } from "../model/pixels.ts";
import { type Band, glyphBox, paintOf, sizeOf } from "../text/glyph-box.ts";
import { visibleShare } from "./measure.ts";
import type { Suspect } from "./propose.ts";
import type { Group } from "./twins.ts";

export interface Measured extends Suspect {
  /** The share of its ink that a reader sees. Absent where it paints nothing anyway. */
  visible?: number;
  /** The page round it, without it. Absent where no picture was needed. */
  without?: Pixels;
}

/** Enough to give the thinnest stem a pixel of its own. */
const PIXELS_PER_EM = 16;
const SCALES = [0.5, 4];
/** A poster's small print must not make a picture of gigabytes. */
const MOST_PIXELS = 12e6;
/** Nearly all of a glyph's own ink, and none of the lines above and below. */
const INK_BAND: Band = [-0.2, 0.74];
/** Words that share this much of their place would be taken for each other, so they go in separate batches. */
const PILED = 0.1;
const MOST_BATCHES = 4;
/** Suspects this far apart, in points, get pictures of their own, up to a few: each decodes the images anew. */
const BAND_GAP = 72;
const MOST_BANDS = 4;
/** Several patches that paint this share of a glyph between them may meet on it. */
const TILED = 0.9;

/** The others are settled by geometry alone. */
function needsPixels({ id, own, body }: Suspect, content: PageContent): boolean {
  if (own === "off-page" || own === "layer" || own === "tiny") return false;
  return own !== "clipped" || overlaps(body, paintOf(content, id).clip);
}

const paintsNothing = ({ own, id }: Suspect, content: PageContent): boolean =>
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

/** Batches in which no word lies on another. */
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
  const ids = band.flatMap((group) => group.suspects.map((suspect) => suspect.id));
  const page: Box = [0, 0, content.width, content.height];
  const inked = intersection(grow(enclose(ids.map((id) => glyphBox(content, id))), 1), page);
  const bbox = isEmpty(inked) ? ([0, 0, 1, 1] as const) : inked;
  const smallest = ids.reduce((size, id) => Math.min(size, sizeOf(paintOf(content, id))), Infinity);
  const wanted = Math.min(SCALES[1], Math.max(SCALES[0], PIXELS_PER_EM / smallest));
  return { bbox, scale: Math.min(wanted, Math.sqrt(MOST_PIXELS / area(bbox))) };
}

/** Pixels confirm: renders the suspects' places with and without them, all in one run of the page. */
export async function confirm(groups: readonly Group[], page: BackendPage): Promise<Measured[]> {
  const { content } = page;
  const isAsked = (group: Group): boolean => group.suspects.some((suspect) => needsPixels(suspect, content));
  const measured: Measured[] = groups.filter((group) => !isAsked(group)).flatMap((group) => group.suspects);
  const asked = groups.filter(isAsked);
  if (asked.length === 0) return measured;

  const views: View[] = [];
  const trials = bandsOf(asked).flatMap((band) => {
    const frame = frameOf(band, content);
    const seen = views.push(frame) - 1;
    return batchesOf(band).map((batch) => {
      const suspects = batch.flatMap((group) => group.suspects);
      const inkOf = suspects
        .filter((suspect) => !paintsNothing(suspect, content))
        .map((suspect) => suspect.id);
      if (inkOf.length === 0) return { suspects, seen, without: seen, ink: seen };
      const without =
        views.push({ ...frame, withoutGlyphs: [...inkOf, ...batch.flatMap((group) => group.twins)] }) - 1;
      return { suspects, seen, without, ink: views.push({ ...frame, grey: true, inkOf }) - 1 };
    });
  });
  const pictures = await page.render(views);
  for (const { suspects, seen, without, ink } of trials) {
    for (const suspect of suspects) {
      if (!needsPixels(suspect, content)) {
        measured.push(suspect);
        continue;
      }
      const box = glyphBox(content, suspect.id, INK_BAND);
      const hasSeams = suspect.patches.length > 1 && suspect.solid + suspect.hatched >= TILED;
      const visible = paintsNothing(suspect, content)
        ? undefined
        : visibleShare(box, [pictures[seen], pictures[without], pictures[ink]], hasSeams);
      measured.push({ ...suspect, visible, without: pictures[without] });
    }
  }
  return measured;
}
