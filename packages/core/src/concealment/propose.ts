import type { Cause } from "../api/concealment.ts";
import { type Box, containsPoint, height, isWithin, overlaps } from "../geometry/box.ts";
import { BoxIndex } from "../geometry/box-index.ts";
import type { TextPaint } from "../model/content.ts";
import { isSpace } from "../text/characters.ts";
import { BODY_BAND, glyphBox, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import { type Evident, findEvident } from "./evident.ts";
import { BAR } from "./hatching.ts";
import { FAINT, Overlay, type Touch } from "./overlay.ts";
import { isBlockGlyph } from "./patches.ts";
import { pageScans, type Scan } from "./scans.ts";

/** A glyph that might be concealed. */
export interface Suspect extends Touch {
  id: number;
  /** From the baseline to the top of the capitals. */
  body: Box;
  /** What of its own state would hide it, whatever lies on it. */
  own?: Cause;
}

export interface Proposal {
  suspects: Suspect[];
  evident: Evident;
  /** Glyphs that make a scan searchable, whether or not they are suspects too. */
  layer: number[];
}

/** From these shares of a glyph's body, pixels are asked. A strike-through paints about a tenth. */
const SOLID_SHARE = 0.4;
const HATCH_SHARE = 0.2;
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

/** The paint's own cause, unless the glyph is off the page. Failing both, whether a clip may take most of it. */
function causeOfGlyph(paint: TextPaint, body: Box, page: Box): Cause | undefined {
  const x = (body[0] + body[2]) / 2;
  const y = (body[1] + body[3]) / 2;
  if (!containsPoint(page, x, y)) return "off-page";
  return causeOfPaint(paint) ?? (paint.masked || !containsPoint(paint.clip, x, y) ? "clipped" : undefined);
}

/** Geometry proposes: finds the few glyphs that pixels must settle. */
export function propose(layout: Layout, scans: readonly Scan[]): Proposal {
  const { content } = layout;
  const proposal: Proposal = { suspects: [], evident: findEvident(layout, TINY), layer: [] };
  if (content.glyphs.count === 0) return proposal;
  const { touches, blendsIn, behindScan, marked } = new Overlay(
    layout,
    new Set(pageScans(scans, content).map((scan) => scan.id)),
  );
  const page: Box = [0, 0, content.width, content.height];
  const scanIndex = new BoxIndex(scans);
  const isEvident = new Uint8Array(proposal.evident.size > 0 ? content.glyphs.count : 0);
  for (const ids of proposal.evident.values()) for (const id of ids) isEvident[id] = 1;
  content.paints.forEach((paint, paintId) => {
    if (paint.kind !== "text") return;
    const cause = causeOfPaint(paint);
    const isOdd =
      cause !== undefined || paint.masked || !isWithin(paint.bbox, paint.clip) || !isWithin(paint.bbox, page);
    if (!isOdd && !marked[paintId]) return;
    const isUnpainted = (cause === "invisible" && paint.mode !== "clip") || cause === "transparent";
    // A browser fills a heading with a gradient by masking a picture with its letters.
    const pictures = isUnpainted
      ? scanIndex.near(paint.bbox).filter((scan) => !scan.masked || height(scan.bbox) > BAR * sizeOf(paint))
      : [];
    for (let id = paint.first, end = id + paint.count; id < end; id++) {
      if (id < isEvident.length && isEvident[id]) continue;
      const touch = (touches.size > 0 && touches.get(id)) || UNTOUCHED;
      const isCovered = touch !== UNTOUCHED && mayBeCovered(touch);
      if (!(isOdd || isCovered || blendsIn[id] || behindScan[id])) continue;
      if (isSpace(content.glyphs.code[id]) || isBlockGlyph(content, id)) continue;
      const body = glyphBox(content, id, BODY_BAND);
      const own = causeOfGlyph(paint, body, page);
      if (own !== "off-page" && (behindScan[id] || pictures.some((scan) => overlaps(scan.bbox, body)))) {
        proposal.layer.push(id);
        // What lies below a layer's word was there when OCR read the page, and is the scan's business.
        const patches = touch.patches.filter(
          (patch) => patch.id > paintId && !pictures.some((scan) => scan.id === patch.id),
        );
        if (isCovered && patches.length > 0)
          proposal.suspects.push({ ...touch, patches, id, body, own: "invisible" });
      } else if (own || isCovered || blendsIn[id]) {
        proposal.suspects.push({ ...touch, id, body, own });
      }
    }
  });
  return proposal;
}
