// A box in an image file is exact to the pixel, so it moves with the scale at which the image is read. Findings are
// decided at the scale of the print, which no dpi tag can change. Their fingerprints must match those of earlier
// releases, so they come from the box that the same finding has at the scale that the file states: its anchor.
import { type Box, shareIn } from "../geometry/box.ts";
import type { Finding } from "../model/finding.ts";

export type Anchor = Pick<Finding, "detector" | "bbox">;

/** Two boxes are around the same words when each has this share in the other. */
const SAME_WORDS = 0.5;

/** The box that a finding's fingerprint is made from: that of its anchor, or else its own. */
export function anchoredBox({ detector, bbox }: Anchor, anchors: readonly Anchor[]): Box | undefined {
  let best = { bbox, share: SAME_WORDS };
  for (const anchor of anchors) {
    if (!bbox || !anchor.bbox || anchor.detector !== detector) continue;
    const share = Math.min(shareIn(bbox, anchor.bbox), shareIn(anchor.bbox, bbox));
    if (share > best.share) best = { bbox: anchor.bbox, share };
  }
  return best.bbox;
}
