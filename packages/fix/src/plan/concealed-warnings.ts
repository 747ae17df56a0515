// Text that nobody can see is removed even if it is only a warning, since the page loses nothing by that.
import { paintOf } from "@redact-audit/analysis/text/glyph-box";
import type { Page } from "@redact-audit/core/api/page";
import { area, type Box, enclose, grow, intersection, isEmpty } from "@redact-audit/core/geometry/box";
import type { PageContent } from "@redact-audit/core/model/content";
import type { Finding } from "@redact-audit/core/model/finding";
import { type Pixels, windowOf } from "@redact-audit/core/model/pixels";
import { isSameBox, TOLERANCE } from "../model/edits.ts";
import type { OpenedFile } from "../model/fix-context.ts";
import { eraseCroppedParts, picturesCropping } from "./cropped-parts.ts";
import { GlyphSelection } from "./glyph-selection.ts";
import { itemsNear } from "./nearby.ts";
import type { PageEditBuilder } from "./page-edit-builder.ts";

/** Pixels per point. */
const SCALE = 2;
const MAX_PIXELS = 8e6;
/** Each shape of the page is compared with each place, so more places than this are slower than one picture. */
const MOST_APART = 64;
/** In gray levels: a smaller difference cannot be seen. */
const UNSEEN = 12;

/** A warning whose content is wholly concealed: these glyphs or, with none, the cropped part of a picture. */
export interface ConcealedWarning {
  finding: Finding;
  bbox: Box;
  glyphs: number[];
}

function isSameWithin(before: Pixels, after: Pixels, bbox: Box): boolean {
  const [x0, y0, x1, y1] = windowOf(before, bbox);
  for (let y = y0; y < y1; y++) {
    for (let at = y * before.width + x0; at < y * before.width + x1; at++)
      if (Math.abs(before.data[at] - after.data[at]) > UNSEEN) return false;
  }
  return true;
}

/** The places to render. A few words that are far apart on a large sheet get one each. */
function groupsOf(warnings: ConcealedWarning[], page: Page): { bbox: Box; members: ConcealedWarning[] }[] {
  const groupOf = (members: ConcealedWarning[]) => ({
    bbox: intersection(enclose(members.map(({ bbox }) => bbox)), [0, 0, page.width, page.height]),
    members,
  });
  const together = groupOf(warnings);
  const isLarge = area(together.bbox) * (SCALE / page.unit) ** 2 > MAX_PIXELS;
  const groups =
    isLarge && warnings.length <= MOST_APART ? warnings.map((one) => groupOf([one])) : [together];
  return groups.filter(({ bbox }) => !isEmpty(bbox));
}

/** A run may show through hatching, or above a bar that is too low. */
async function withoutVisible(page: Page, warnings: ConcealedWarning[]): Promise<ConcealedWarning[]> {
  const inText = warnings.filter(({ glyphs }) => glyphs.length > 0);
  const groups = groupsOf(inText, page);
  if (groups.length === 0) return warnings;
  const withoutGlyphs = inText.flatMap(({ glyphs }) => glyphs);
  const pictures = await page.renderAll(
    groups.flatMap(({ bbox }) => {
      const view = {
        bbox,
        scale: Math.min(SCALE / page.unit, Math.sqrt(MAX_PIXELS / area(bbox))),
        gray: true,
      };
      return [view, { ...view, withoutGlyphs }];
    }),
  );
  const visible = new Set(
    groups.flatMap(({ members }, at) =>
      members.filter(({ bbox }) => !isSameWithin(pictures[2 * at], pictures[2 * at + 1], bbox)),
    ),
  );
  return warnings.filter((warning) => !visible.has(warning));
}

/** Those of a page's warnings that can be removed with no change to how it looks. */
export async function findConcealedWarnings(
  page: Page,
  content: PageContent,
  warnings: readonly Finding[],
): Promise<ConcealedWarning[]> {
  if (warnings.length === 0) return [];
  const runs = await page.concealed();
  const layer = new Set((await page.scanLayer()).flatMap(({ glyphs }) => glyphs));
  const selection = new GlyphSelection(page, content);
  const found = warnings.flatMap((finding): ConcealedWarning[] => {
    const { bbox, boxes = bbox ? [bbox] : [], confidence, text = "" } = finding;
    if (!bbox || !text) return [];
    const run = itemsNear(runs, grow(bbox, TOLERANCE)).find((candidate) => isSameBox(candidate.bbox, bbox));
    if (!run && confidence !== undefined && boxes.every((box) => picturesCropping(page, box).length > 0))
      return [{ finding, bbox: boxes[0], glyphs: [] }];
    const inLayer = (): number[] =>
      selection.findSpan(text, bbox)?.glyphs.filter((id) => layer.has(id)) ?? [];
    const glyphs = run?.glyphs ?? inLayer();
    // A field's or a comment's text is also its value, which a reader can open.
    const isValue = glyphs.some((id) => paintOf(content, id).annotation !== undefined);
    return glyphs.length === 0 || isValue ? [] : [{ finding, bbox: grow(bbox, page.unit), glyphs }];
  });
  return withoutVisible(page, found);
}

/** The warnings about what any fixed copy lacks: old content, previews, and the unused letters of fonts. */
export async function findUnshownWarnings(
  { editor, audited }: OpenedFile,
  warnings: readonly Finding[],
): Promise<Finding[]> {
  const stored = warnings.filter(({ location, attachment, former }) => location && (former || !attachment));
  if (editor === "format" || stored.length === 0) return [];
  const previews = ((await audited.remnants?.()) ?? []).filter(({ kind }) => kind === "preview");
  const places = new Set(
    [...previews, ...((await audited.subsetFonts?.()) ?? [])].map(({ location }) => location),
  );
  return stored.filter(({ location = "", former }) => former || places.has(location));
}

/** It draws no bar and excuses no change, so verification compares the whole page. */
export function planConcealedWarning(builder: PageEditBuilder, { bbox, glyphs }: ConcealedWarning): void {
  if (glyphs.length > 0) builder.removeUnseen(glyphs);
  else for (const scan of picturesCropping(builder.page, bbox)) eraseCroppedParts(builder, scan);
}
