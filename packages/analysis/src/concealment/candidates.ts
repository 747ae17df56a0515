import type { Cause } from "@redact-audit/core/api/concealment";
import { type Box, containsPoint, height, isWithin, overlaps } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import type { TextPaint } from "@redact-audit/core/model/content";
import { THICKEST_BAR } from "../definitions/appearance.ts";
import { pageBox } from "../definitions/dimensions.ts";
import { isSpace } from "../text/characters.ts";
import { BODY_BAND, glyphBox, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import { FAINT, HIGHLIGHT_HEIGHT, Overlay, type Touch } from "./overlay.ts";
import { isBlockGlyph } from "./patches.ts";
import { pageScans, type Scan } from "./scans.ts";
import { findTriviallyHidden, type TriviallyHidden } from "./trivially-hidden.ts";

/** A glyph that might be concealed. */
export interface Candidate extends Touch {
  /** A cover takes too little of it for it to join a run of hidden glyphs. */
  isGrazed?: boolean;
  id: number;
  /** From the baseline to the top of the capitals. */
  body: Box;
  /** Why its own state would hide it, whatever covers it. */
  own?: Cause;
}

export interface Candidates {
  candidates: Candidate[];
  trivial: TriviallyHidden;
  /** Glyphs that make a scan searchable, whether or not they are candidates too. */
  layer: number[];
}

/** From these shares of a glyph's body, the glyph is rendered. A strike-through paints about a tenth. */
const SOLID_SHARE = 0.4;
const HATCH_SHARE = 0.2;
/** From this share, it is rendered only to see whether a bar covers half of its word. */
const GRAZED_SHARE = 0.3;
/** A hatch is of several lines, where a rule or a strike-through is one. */
const HATCH_LINES = 2;
/** In points. Nobody reads print under this size without knowing where to zoom. */
const TINY = 1.5;

const UNTOUCHED: Touch = { patches: [], solid: 0, hatched: 0 };

function mayBeCovered({ solid, hatched, patches }: Touch): boolean {
  return solid + hatched >= SOLID_SHARE || (hatched >= HATCH_SHARE && patches.length >= HATCH_LINES);
}

function causeOfPaint(paint: TextPaint): Cause | undefined {
  if (paint.layerOff) return "layer";
  if (sizeOf(paint) < TINY) return "tiny";
  if (paint.mode === "invisible" || paint.mode === "clip") return "invisible";
  if (paint.opacity < FAINT) return "transparent";
  return Math.abs(paint.matrix[0]) + Math.abs(paint.matrix[1]) < TINY / 2 ? "tiny" : undefined;
}

/** The paint's own cause, unless the glyph is off the page. Otherwise "clipped", if a clip may cut most of it. */
function causeOfGlyph(paint: TextPaint, body: Box, page: Box): Cause | undefined {
  const x = (body[0] + body[2]) / 2;
  const y = (body[1] + body[3]) / 2;
  if (!containsPoint(page, x, y)) return "off-page";
  return causeOfPaint(paint) ?? (paint.masked || !containsPoint(paint.clip, x, y) ? "clipped" : undefined);
}

/** Finds, by geometry, the few glyphs that must be rendered to see whether they are concealed. */
export function findCandidates(layout: Layout, scans: readonly Scan[]): Candidates {
  const { content } = layout;
  const found: Candidates = { candidates: [], trivial: findTriviallyHidden(layout, TINY), layer: [] };
  if (content.glyphs.count === 0) return found;
  const { touches, blendsIn, behindScan, marked } = new Overlay(
    layout,
    new Set(pageScans(scans, content).map((scan) => scan.id)),
  );
  const page = pageBox(content);
  const scanIndex = new BoxIndex(scans);
  const isTrivial = new Uint8Array(found.trivial.size > 0 ? content.glyphs.count : 0);
  for (const ids of found.trivial.values()) for (const id of ids) isTrivial[id] = 1;
  content.paints.forEach((paint, paintId) => {
    if (paint.kind !== "text") return;
    const cause = causeOfPaint(paint);
    const isOdd =
      cause !== undefined || paint.masked || !isWithin(paint.bbox, paint.clip) || !isWithin(paint.bbox, page);
    if (!isOdd && !marked[paintId]) return;
    const isUnpainted = (cause === "invisible" && paint.mode !== "clip") || cause === "transparent";
    // A browser fills a heading with a gradient by masking a picture with its letters, and blurs text with a picture too.
    const pictures = isUnpainted
      ? scanIndex
          .near(paint.bbox)
          .filter(
            (scan) =>
              !scan.masked ||
              height(scan.bbox) > (cause === "transparent" ? HIGHLIGHT_HEIGHT : THICKEST_BAR) * sizeOf(paint),
          )
      : [];
    for (let id = paint.first, end = id + paint.count; id < end; id++) {
      if (id < isTrivial.length && isTrivial[id]) continue;
      const touch = (touches.size > 0 && touches.get(id)) || UNTOUCHED;
      const isCovered = touch !== UNTOUCHED && mayBeCovered(touch);
      const isGrazed = !isCovered && touch.solid + touch.hatched >= GRAZED_SHARE;
      if (!(isOdd || isCovered || isGrazed || blendsIn[id] || behindScan[id])) continue;
      if (isSpace(content.glyphs.code[id]) || isBlockGlyph(content, id)) continue;
      const body = glyphBox(content, id, BODY_BAND);
      const own = causeOfGlyph(paint, body, page);
      if (own !== "off-page" && (behindScan[id] || pictures.some((scan) => overlaps(scan.bbox, body)))) {
        found.layer.push(id);
        // What is painted below a text layer's word was there when OCR read the page, so it is part of the scan.
        const patches = touch.patches.filter(
          (patch) => patch.id > paintId && !pictures.some((scan) => scan.id === patch.id),
        );
        if (isCovered && patches.length > 0)
          found.candidates.push({ ...touch, patches, id, body, own: "invisible" });
      } else if (own || isCovered || blendsIn[id]) {
        found.candidates.push({ ...touch, id, body, own });
      } else if (isGrazed) {
        found.candidates.push({ ...touch, id, body, own, isGrazed });
      }
    }
  });
  return found;
}
