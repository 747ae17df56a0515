import type { Cover } from "@redact-audit/core/api/concealment";
import type { Page } from "@redact-audit/core/api/page";
import { type Box, grow, height, intersection, shareIn, width } from "@redact-audit/core/geometry/box";
import { outlineOf } from "@redact-audit/core/geometry/outline";
import { UNDECODABLE } from "@redact-audit/core/model/content";
import type { Traits } from "../model/result.ts";
import { eraseCroppedParts, isShownInPicture, picturesCropping } from "./cropped-parts.ts";
import { footprintOf, topOf } from "./footprints.ts";
import { inkBounds } from "./ink-bounds.ts";
import { isMarked, MOSTLY } from "./marks.ts";
import type { PageEditBuilder } from "./page-edit-builder.ts";

/** In line heights: how far ink may extend beyond the box that OCR gave it. */
const OCR_MARGIN = 0.4;

/** Erases a region in each image that has it cropped away. Returns whether there was such an image. */
function planCropped(builder: PageEditBuilder, bbox: Box): boolean {
  const cropped = picturesCropping(builder.page, bbox);
  const reach = grow(bbox, OCR_MARGIN * Math.min(width(bbox), height(bbox)));
  for (const scan of cropped) {
    builder.clear(outlineOf(reach), { only: footprintOf(scan), inImage: true });
    builder.changed.push(intersection(reach, scan.bbox));
    eraseCroppedParts(builder, scan);
  }
  return cropped.length > 0;
}

function coverOn(page: Page, bbox: Box): Cover | undefined {
  const isOver = (other: { bbox: Box }): boolean => shareIn(bbox, other.bbox) >= MOSTLY;
  const image = page.scans().find(isOver);
  const cover = page.covers().findLast(isOver);
  if (cover && topOf(cover) > (image?.id ?? -1)) return cover;
  // A black image can be detailed enough to look like a scan. A stencil on a scan is a copier's text layer.
  const patch = page
    .scans()
    .findLast((scan) => !scan.stencil && isOver(scan) && image && shareIn(image.bbox, scan.bbox) < MOSTLY);
  return patch && { bbox: patch.bbox, paints: [patch.id], label: "" };
}

/** Plans for what OCR read, or could not read, in an image or a drawing. */
export async function planPixels(builder: PageEditBuilder, bbox: Box, traits: Traits = {}): Promise<void> {
  const { page } = builder;
  // A search for terms also reads what OCR found in a cropped part.
  const mayBeCropped = traits.concealed === "hidden" || !isShownInPicture(page, bbox);
  if ((mayBeCropped && planCropped(builder, bbox)) || isMarked(page, bbox)) return;
  // A detector that does not look under covers read these pixels as a reader sees them.
  const cover = traits.concealed === "covered" ? coverOn(page, bbox) : undefined;
  if (cover) return builder.clearCover(cover, true);
  const ink = await inkBounds(page, bbox);
  // OCR also reads words whose font does not identify its letters, and those are glyphs.
  const glyphs = builder.glyphs
    .centeredIn(ink)
    .filter((id) => builder.content.glyphs.code[id] === UNDECODABLE);
  builder.remove(glyphs, "");
  builder.bar(outlineOf(ink), { inImage: true });
}
