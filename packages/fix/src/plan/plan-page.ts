// Decides what to remove from a page for each finding on it.

import { glyphBox } from "@redact-audit/analysis/text/glyph-box";
import type { ConcealedRun, Cover } from "@redact-audit/core/api/concealment";
import type { Page } from "@redact-audit/core/api/page";
import { type Box, enclose, grow, shareIn } from "@redact-audit/core/geometry/box";
import { isUprightRectangle, outlineOf } from "@redact-audit/core/geometry/outline";
import type { PageContent } from "@redact-audit/core/model/content";
import type { Finding } from "@redact-audit/core/model/finding";
import { foldText } from "@redact-audit/core/text/fold";
import { isSameBox, type PageEdit, TOLERANCE } from "../model/edits.ts";
import type { FixFileOptions, Traits } from "../model/result.ts";
import { MARKED_REGION } from "./chosen-marks.ts";
import { type ConcealedWarning, planConcealedWarning } from "./concealed-warnings.ts";
import { unplacedValuesIn } from "./field-values.ts";
import { partsOf, topOf } from "./footprints.ts";
import { inkBounds } from "./ink-bounds.ts";
import { isMarked, marksOf } from "./marks.ts";
import { itemsNear, positionsNear } from "./nearby.ts";
import { PageEditBuilder } from "./page-edit-builder.ts";
import { planBlur } from "./plan-blur.ts";
import { planPixels } from "./plan-pixels.ts";
import { hasAnythingToSanitize, planSanitize } from "./plan-sanitize.ts";
import { barsOver } from "./text-bars.ts";

/** What to remove, where it is, and the traits of the detector that found it. */
type Target = Pick<Finding, "code" | "text" | "boxes" | "confidence" | "label"> & {
  bbox: Box;
  traits?: Traits;
};

/** A cover helps to hide a run when they overlap by this share of either. */
const TOUCHING = 0.25;

/** Removes the glyphs in a region, and the letters of the same words that its edge cuts through. */
function removeWithin(
  builder: PageEditBuilder,
  region: Box,
  ids: number[],
  text: string,
  below?: number,
): void {
  const all = [...ids, ...builder.glyphs.clippedBy(region, ids)];
  builder.remove(all, text, below);
  if (all.length > 0) builder.changed.push(enclose(all.map((id) => glyphBox(builder.content, id))));
}

/** `index` is that of a Redact annotation. A region that the user chose has none. */
function applyMark(builder: PageEditBuilder, region: Box, index?: number): void {
  const ids = builder.glyphs.centeredIn(region);
  const words = builder.page.textIn(region).map(({ text }) => text);
  removeWithin(builder, region, ids, words.join(" "));
  for (const field of unplacedValuesIn(builder.page, region)) builder.redact(field.index, field.value);
  // A mark with no text under it is for an image, even one in a pattern that the page model omits.
  builder.bar(outlineOf(region), { inImage: ids.length === 0 || builder.isShownByScan(ids, region) });
  if (index !== undefined) builder.drop(index);
  builder.flattenAnnotations(region);
}

function planRun(builder: PageEditBuilder, run: ConcealedRun): void {
  const { glyphs: ids, cover, cause, bbox, text, verdict } = run;
  const { page, content, glyphs } = builder;
  builder.changed.push(bbox);
  if (!cover) {
    builder.remove(ids, text);
    if (verdict.code === "blurred-text") planBlur(builder, run);
    return;
  }
  removeWithin(builder, cover.bbox, ids, text, topOf(cover));
  if (page.annotations[cover.annotation ?? -1]?.subtype === "Redact") return;
  const inImage = builder.isShownByScan(ids, bbox);
  const bars = barsOver(content, ids);
  const isUpright = bars.every(isUprightRectangle);
  const isPart = (solid: Cover): boolean =>
    solid.paints.some((id) => cover.paints.includes(id)) &&
    Math.max(shareIn(bbox, solid.bbox), shareIn(solid.bbox, bbox)) >= TOUCHING;
  const solids = isUpright && cause !== "hatch" ? itemsNear(page.covers(), bbox).filter(isPart) : [];
  for (const solid of solids) builder.clearCover(solid, inImage);
  if (solids.length > 0) return;
  // A bar of the same size replaces hatching or a scribble, unless it would hide other words.
  const isAlone = glyphs.centeredIn(cover.bbox).every((id) => builder.unseen.has(id));
  const outlines = isUpright && cause !== "box" && isAlone ? [outlineOf(cover.bbox)] : bars;
  for (const outline of outlines) builder.bar(outline, { inImage, kept: partsOf(cover, page) });
  builder.flatten(cover);
}

/** Text that a reader can see, as glyphs or in a scan. */
async function planVisibleText(
  builder: PageEditBuilder,
  ids: number[],
  { text = "", boxes, bbox }: Target,
): Promise<void> {
  const { page, content } = builder;
  builder.remove(ids, text);
  for (const box of boxes ?? [bbox]) builder.changed.push(box);
  if (isMarked(page, bbox)) return;
  if (!builder.isShownByScan(ids, bbox)) {
    for (const outline of barsOver(content, ids)) builder.bar(outline, {});
    return;
  }
  for (const box of boxes ?? [bbox])
    builder.bar(outlineOf(builder.glyphs.trimToNeighbors(await inkBounds(page, box), box)), {
      inImage: true,
    });
}

/** Plans for a secret in a comment, a field's value or a row of fields. Returns whether it was in one. */
function planValues(builder: PageEditBuilder, { bbox, text = "" }: Target): boolean {
  const secret = foldText(text);
  const { annotations } = builder.page;
  const holders = positionsNear(annotations, grow(bbox, TOLERANCE)).filter((index) => {
    const { field, contents, bbox: own } = annotations[index];
    const values = [field?.value, contents].map((value) => foldText(value ?? "")).filter(Boolean);
    if (isSameBox(own, bbox)) return values.some((value) => value.includes(secret));
    return (
      field && shareIn(own, grow(bbox, TOLERANCE)) === 1 && values.some((value) => secret.includes(value))
    );
  });
  for (const index of holders) {
    const { field, bbox: own } = annotations[index];
    builder.redact(index, text);
    if (!field) continue;
    // The field displays its value in another format, or the secret would be in the page's text.
    const { paints, glyphs } = builder.content;
    const shown = builder.glyphs
      .centeredIn(own)
      .filter((id) => paints[glyphs.paint[id]].annotation === index);
    builder.remove(shown, text);
  }
  return holders.length > 0;
}

async function planTarget(
  builder: PageEditBuilder,
  target: Target,
  runs: readonly ConcealedRun[],
): Promise<void> {
  const { traits, bbox, boxes = [bbox], text = "", confidence } = target;
  builder.drawsBars = traits?.removal !== "erase";
  builder.style = { label: target.label };
  if (target.code === MARKED_REGION) return applyMark(builder, bbox);
  const run = itemsNear(runs, grow(bbox, TOLERANCE)).find((candidate) => isSameBox(candidate.bbox, bbox));
  if (run) return planRun(builder, run);
  const span = builder.glyphs.findSpan(text, bbox);
  if (!span && confidence === undefined && planValues(builder, target)) return;
  const ids = span?.glyphs ?? boxes.flatMap((box) => builder.glyphs.centeredIn(box));
  const isUnseen = ids.some((id) => builder.unseen.has(id));
  const holders = isUnseen ? runs.filter(({ glyphs }) => glyphs.some((id) => ids.includes(id))) : [];
  // The scanned image is already redacted here, so only its text layer needs fixing.
  const isInLayerAlone = traits?.concealed === "covered" && confidence === 1 && ids.length > 0;
  const unseen = ids.filter((id) => builder.unseen.has(id));
  if (isInLayerAlone) builder.remove(unseen, text);
  else if (confidence !== undefined) for (const box of boxes) await planPixels(builder, box, traits);
  else if (ids.length > 0 && ids.every((id) => holders.some(({ glyphs }) => glyphs.includes(id)))) {
    // The rest of a run stays unless it is a finding itself. A scan's words can only go with its pixels.
    const isInScan = builder.isShownByScan(ids, bbox);
    for (const holder of holders)
      planRun(
        builder,
        holder.cover && isInScan ? holder : { ...holder, cover: undefined, glyphs: ids, text },
      );
  } else if (span) await planVisibleText(builder, ids, target);
  else if (!isMarked(builder.page, bbox)) {
    builder.remove(ids, text);
    for (const box of boxes) builder.bar(outlineOf(box), { inImage: builder.isShownByScan(ids, box) });
  }
}

/** Returns nothing for a page with nothing to remove. Marks are always applied. */
export async function planPage(
  page: Page,
  content: PageContent,
  targets: readonly Target[],
  { label, sanitize }: Pick<FixFileOptions, "label" | "sanitize"> = {},
  warnings: readonly ConcealedWarning[] = [],
): Promise<PageEdit | undefined> {
  const marks = marksOf(page);
  const sanitizes = sanitize && hasAnythingToSanitize(content);
  if (targets.length + marks.length + warnings.length === 0 && !sanitizes) return undefined;
  const runs = await page.concealed({ darkInk: Infinity });
  const unseen = new Set([...runs, ...(await page.scanLayer())].flatMap(({ glyphs }) => glyphs));
  const builder = new PageEditBuilder(page, content, unseen);
  for (const { index, region } of marks) {
    builder.style = { label, mark: index };
    applyMark(builder, region, index);
  }
  for (const target of targets) await planTarget(builder, target, runs);
  for (const warning of warnings) planConcealedWarning(builder, warning);
  builder.style = { label };
  const clearsOffPage = sanitizes && planSanitize(builder);
  return { ...builder.finish(), clearsOffPage };
}
