// Decides what must go from a page, so that each finding on it is gone.
import type { ConcealedRun, Cover } from "../api/concealment.ts";
import type { Page } from "../api/page.ts";
import { type Box, enclose, grow, shareIn } from "../geometry/box.ts";
import { isUprightRectangle, outlineOf } from "../geometry/outline.ts";
import type { PageContent } from "../model/content.ts";
import type { Finding } from "../model/finding.ts";
import { foldText } from "../text/fold.ts";
import { glyphBox } from "../text/glyph-box.ts";
import { Draft } from "./draft.ts";
import { isSameBox, type PageEdit, SLACK } from "./edits.ts";
import { partsOf, topOf } from "./footprints.ts";
import { inkReach } from "./ink-reach.ts";
import { isMarked, marksOf } from "./marks.ts";
import { mendPixels } from "./plan-pixels.ts";
import { barsOver } from "./text-bars.ts";

/** What is to go, and where it is. */
export type Target = Pick<Finding, "detector" | "text" | "boxes" | "confidence"> & { bbox: Box };

/** A cover has a part in hiding a run from this share of either. */
const TOUCHING = 0.25;

/** Removes the glyphs that lie in a region, and the letters that its edge cuts from the same words. */
function removeWithin(draft: Draft, region: Box, ids: number[], text: string, below?: number): void {
  const all = [...ids, ...draft.glyphs.clippedBy(region, ids)];
  draft.remove(all, text, below);
  if (all.length > 0) draft.changed.push(enclose(all.map((id) => glyphBox(draft.content, id))));
}

function applyMark(draft: Draft, index: number, region: Box): void {
  const ids = draft.glyphs.centredIn(region);
  removeWithin(
    draft,
    region,
    ids,
    draft.page
      .textIn(region)
      .map(({ text }) => text)
      .join(" "),
  );
  // With no text under it, a mark is for a picture, even one in a pattern that the page model does not show.
  draft.bar(outlineOf(region), { isPicture: ids.length === 0 || draft.isPictured(ids, region) });
  draft.drop(index);
  draft.sink(region);
}

function mendRun(draft: Draft, { glyphs: ids, cover, cause, bbox, text }: ConcealedRun): void {
  const { page, content, glyphs } = draft;
  draft.changed.push(bbox);
  if (!cover) {
    draft.remove(ids, text);
    return;
  }
  removeWithin(draft, cover.bbox, ids, text, topOf(cover));
  if (page.annotations[cover.annotation ?? -1]?.subtype === "Redact") return;
  const isPicture = draft.isPictured(ids, bbox);
  const bars = barsOver(content, ids);
  const isUpright = bars.every(isUprightRectangle);
  const isPart = (solid: Cover): boolean =>
    solid.paints.some((id) => cover.paints.includes(id)) &&
    Math.max(shareIn(bbox, solid.bbox), shareIn(solid.bbox, bbox)) >= TOUCHING;
  const solids = isUpright && cause !== "hatch" ? page.covers().filter(isPart) : [];
  for (const solid of solids) draft.lift(solid, isPicture);
  if (solids.length > 0) return;
  // Hatching and scribble give way to a bar of their own size, unless that would hide other words.
  const isAlone = glyphs.centredIn(cover.bbox).every((id) => draft.unseen.has(id));
  const outlines = isUpright && cause !== "box" && isAlone ? [outlineOf(cover.bbox)] : bars;
  for (const outline of outlines) draft.bar(outline, { isPicture, spared: partsOf(cover, page) });
  draft.flatten(cover);
}

/** Words that a reader can see, as type or in a scan. */
async function mendWords(draft: Draft, ids: number[], { text = "", boxes, bbox }: Target): Promise<void> {
  const { page, content } = draft;
  draft.remove(ids, text);
  for (const box of boxes ?? [bbox]) draft.changed.push(box);
  if (isMarked(page, bbox)) return;
  if (!draft.isPictured(ids, bbox)) {
    for (const outline of barsOver(content, ids)) draft.bar(outline, {});
    return;
  }
  for (const box of boxes ?? [bbox])
    draft.bar(outlineOf(draft.glyphs.stopShort(await inkReach(page, box), box)), { isPicture: true });
}

/** A secret in the text of a comment or the value of a field, or in a row of fields. Says whether it was. */
function mendValues(draft: Draft, { bbox, text = "" }: Target): boolean {
  const secret = foldText(text);
  const holders = [...draft.page.annotations.entries()].filter(([, { field, contents, bbox: own }]) => {
    const values = [field?.value, contents].map((value) => foldText(value ?? "")).filter(Boolean);
    if (isSameBox(own, bbox)) return values.some((value) => value.includes(secret));
    return field && shareIn(own, grow(bbox, SLACK)) === 1 && values.some((value) => secret.includes(value));
  });
  for (const [index, { field, bbox: own }] of holders) {
    draft.strike(index, text);
    if (!field) continue;
    // The field shows its value in some other format, or the page's text would have had the secret.
    const { paints, glyphs } = draft.content;
    draft.remove(
      draft.glyphs.centredIn(own).filter((id) => paints[glyphs.paint[id]].annotation === index),
      text,
    );
  }
  return holders.length > 0;
}

async function mendTarget(draft: Draft, target: Target, runs: readonly ConcealedRun[]): Promise<void> {
  const { detector, bbox, boxes = [bbox], text = "", confidence } = target;
  const run = runs.find((candidate) => isSameBox(candidate.bbox, bbox));
  if (run) return mendRun(draft, run);
  const span = draft.glyphs.spelling(text, bbox);
  if (!span && confidence === undefined && mendValues(draft, target)) return;
  const ids = span?.glyphs ?? boxes.flatMap((box) => draft.glyphs.centredIn(box));
  const holders = runs.filter(({ glyphs }) => glyphs.some((id) => ids.includes(id)));
  // The scan shows no more of these words than it should, so only its text layer needs mending.
  const isInLayerAlone = detector === "ocr-under-box" && confidence === 1 && ids.length > 0;
  if (isInLayerAlone)
    draft.remove(
      ids.filter((id) => draft.unseen.has(id)),
      text,
    );
  else if (confidence !== undefined) for (const box of boxes) await mendPixels(draft, box, detector);
  else if (ids.length > 0 && ids.every((id) => holders.some(({ glyphs }) => glyphs.includes(id)))) {
    for (const holder of holders) mendRun(draft, holder.cover ? holder : { ...holder, glyphs: ids, text });
  } else if (span) await mendWords(draft, ids, target);
  else if (!isMarked(draft.page, bbox)) {
    draft.remove(ids, text);
    for (const box of boxes) draft.bar(outlineOf(box), { isPicture: draft.isPictured(ids, box) });
  }
}

/** Gives nothing for a page with no target and no Redact mark. Marks are applied whatever is under them. */
export async function planPage(
  page: Page,
  content: PageContent,
  targets: readonly Target[],
): Promise<PageEdit | undefined> {
  const marks = marksOf(page);
  if (targets.length + marks.length === 0) return undefined;
  const runs = await page.concealed({ darkInk: Infinity });
  const unseen = new Set([...runs, ...(await page.scanLayer())].flatMap(({ glyphs }) => glyphs));
  const draft = new Draft(page, content, unseen);
  for (const { index, region } of marks) applyMark(draft, index, region);
  for (const target of targets) await mendTarget(draft, target, runs);
  return draft.finish();
}
