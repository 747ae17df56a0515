// What `--sanitize` removes from a page: comments, form fields, and what is in a hidden layer or off the page.
import { looksLikeRedaction } from "@redact-audit/analysis/definitions/appearance";
import { isRedactionLabel } from "@redact-audit/analysis/definitions/wording";
import { glyphBox, paintOf } from "@redact-audit/analysis/text/glyph-box";
import type { Cover } from "@redact-audit/core/api/concealment";
import type { Page } from "@redact-audit/core/api/page";
import { type Box, enclose, grow, isWithin, overlaps } from "@redact-audit/core/geometry/box";
import { boundsOf, outlineOf } from "@redact-audit/core/geometry/outline";
import type { PageContent } from "@redact-audit/core/model/content";
import type { Finding } from "@redact-audit/core/model/finding";
import type { Footprint, PageEdit } from "../model/edits.ts";
import type { Listed } from "../model/listing.ts";
import { hasOutdatedAppearance } from "./field-values.ts";
import { footprintOf } from "./footprints.ts";
import type { PageEditBuilder } from "./page-edit-builder.ts";
import { unlistedText } from "./unlisted-text.ts";

/** In points: what is farther than this beyond the page's edge cannot show on it. */
const BLEED = 4;
/** These are part of the record as it is shown: a field's value, a signature, a clerk's stamp. */
const FLATTENED = new Set(["Widget", "Stamp", "Watermark"]);

const sheetOf = ({ width, height, unit }: PageContent): Box => grow([0, 0, width, height], BLEED * unit);

function unseenGlyphs(content: PageContent): { inLayers: number[]; offPage: number[] } {
  const [inLayers, offPage]: number[][] = [[], []];
  const sheet = sheetOf(content);
  for (let id = 0; id < content.glyphs.count; id++) {
    const { layerOff, annotation, bbox } = paintOf(content, id);
    if (annotation !== undefined) continue;
    if (layerOff) inLayers.push(id);
    else if (!isWithin(bbox, sheet) && !overlaps(grow(glyphBox(content, id), content.unit), sheet))
      offPage.push(id);
  }
  return { inLayers, offPage };
}

/** The shapes that are wholly off the page and the images that are partly off it, and the shapes that cross its edge. */
function offPageGraphics(content: PageContent): { removed: Footprint[]; crossing: Footprint[] } {
  const sheet = sheetOf(content);
  const [removed, crossing]: Footprint[][] = [[], []];
  for (const paint of content.paints) {
    if (paint.kind === "text" || paint.annotation !== undefined) continue;
    if (paint.kind === "image") {
      if (!isWithin(footprintOf(paint).bbox, sheet)) removed.push(footprintOf(paint));
      continue;
    }
    for (const bbox of paint.outline.map((points) => boundsOf([points]))) {
      // An endless outline is that of a shading with no clip.
      if (isWithin(bbox, sheet) || !bbox.every(Number.isFinite)) continue;
      (overlaps(grow(bbox, paint.lineWidth), sheet) ? crossing : removed).push({ bbox, columns: 0 });
    }
  }
  return { removed, crossing };
}

function clearOffPage(builder: PageEditBuilder): boolean {
  const { removed, crossing } = offPageGraphics(builder.content);
  if (removed.length === 0) return false;
  const sheet = sheetOf(builder.content);
  const [x0, y0, x1, y1] = grow(enclose([sheet, ...removed.map(({ bbox }) => bbox)]), 1);
  const sides: Box[] = [
    [x0, y0, sheet[0], y1],
    [x0, y0, x1, sheet[1]],
    [sheet[2], y0, x1, y1],
    [x0, sheet[3], x1, y1],
  ];
  for (const side of sides) builder.clear(outlineOf(side), { kept: crossing });
  return true;
}

/** Deleting such an annotation would show what someone hid with it. A note's icon or a text box hides nothing. */
function isRedaction(cover: Cover, page: Page): boolean {
  const { subtype } = page.annotations[cover.annotation ?? -1] ?? {};
  if (!subtype || subtype === "Redact" || subtype === "Text") return false;
  if (FLATTENED.has(subtype)) return looksLikeRedaction(cover, page.unit) && subtype !== "Widget";
  return cover.label === "" || isRedactionLabel(cover.label) || looksLikeRedaction(cover, page.unit);
}

export function hasAnythingToSanitize(content: PageContent): boolean {
  const { inLayers, offPage } = unseenGlyphs(content);
  return (
    content.annotations.some(({ subtype }) => subtype !== "Link") ||
    inLayers.length + offPage.length + offPageGraphics(content).removed.length > 0
  );
}

/** Call it after the page's findings. Returns whether anything was off the page. */
export function planSanitize(builder: PageEditBuilder): boolean {
  const { page, content } = builder;
  builder.drawsBars = true;
  for (const cover of page.covers().filter((each) => isRedaction(each, page))) {
    if (builder.isDropped(cover.annotation ?? -1)) continue;
    builder.clearCover(cover, builder.isShownByScan([], cover.bbox));
  }
  const shown = new Set(
    content.paints.map((paint) => !(paint.kind === "text" && paint.layerOff) && paint.annotation),
  );
  for (const [index, { subtype, field, bbox, hidden }] of page.annotations.entries()) {
    if (subtype === "Link" || builder.isDropped(index)) continue;
    if (!hidden && hasOutdatedAppearance(page, index)) builder.drop(index, "as-content", true);
    else if (FLATTENED.has(subtype) && shown.has(index)) builder.keepAsContent(index);
    else builder.drop(index);
    // Viewers draw an empty field's frame in their own ways, and nothing is lost if that changes.
    if (field && /^(?:Off)?$/.test(field.value)) builder.changed.push(bbox);
  }
  const { inLayers, offPage } = unseenGlyphs(content);
  builder.removeUnseen([...inLayers, ...offPage]);
  return clearOffPage(builder) || offPage.length > 0;
}

/** A finding for each line of hidden or off-page text that is removed, and that no other finding has. */
export function sanitizedText(
  page: Page,
  content: PageContent,
  edit: PageEdit,
  listed: readonly Listed[],
): Finding[] {
  const { inLayers, offPage } = unseenGlyphs(content);
  const findingsOf = (ids: number[], code: string, message: string): Finding[] => {
    const chosen = new Set(ids);
    const glyphs = new Map([...edit.glyphs].filter(([id]) => chosen.has(id)));
    return unlistedText(page, content, { ...edit, glyphs }, listed).map((finding) => ({
      ...finding,
      code,
      message,
    }));
  };
  return [
    ...findingsOf(inLayers, "sanitized-layer-text", "Text in a hidden layer is removed by --sanitize."),
    ...findingsOf(offPage, "sanitized-off-page-text", "Text outside the page is removed by --sanitize."),
  ];
}
